import { readMetadata } from "@dcp/metadata-schemas";
import { accepted, codesOf } from "@dcp/testing";
import { describe, expect, test } from "vitest";
import { createResolver } from "../../src/index.js";
import { grant, issueFamily, type NewLocation, product, said, useRegistry, WORK } from "../open-registry.js";

const FORMS = ["application/json", "application/xml", "text/html", "application/linkset+json"];

export function describeAnswers(newLocation: NewLocation): void {
  describe("every form of an answer", () => {
    const open = useRegistry(newLocation);
    const { issue } = open;
    const ask = (path, accept) =>
      createResolver(open.registry)(
        new Request(`http://localhost/${path}`, { headers: { accept, "accept-language": "en" } }),
      );
    const bodyOf = async (path, accept) =>
      (await (await ask(path, accept)).text()).replace(/<!--.*?-->/g, "");

    test.each(["", "?linkType=gs1:pip", "?linkType=linkset", "?8012=V1", "?8012=V9"])(
      "says that a product is retired, and sends no one on: %s",
      async (query) => {
        const gtin = await issue(product("春"));
        await issue({ kind: "variant", gtin, version: "V1" });
        accepted(await open.registry.link(gtin, "https://example.com/spring"));
        accepted(await open.registry.retire(gtin));
        for (const accept of FORMS) {
          const answer = await ask(`01/0${gtin}${query}`, accept);
          expect([answer.status, await answer.text()]).toEqual([
            200,
            expect.stringMatching(/retiredAt|was retired/i),
          ]);
        }
      },
    );

    test("a retired variant does not borrow its product's link", async () => {
      const gtin = await issue(product("春"));
      accepted(await open.registry.link(gtin, "https://example.com/spring"));
      accepted(await open.registry.retire(await issue({ kind: "variant", gtin, version: "V1" })));
      expect([
        (await ask(`01/0${gtin}?8012=V1`, "*/*")).status,
        (await ask(`01/0${gtin}`, "*/*")).status,
      ]).toEqual([200, 307]);
    });

    test("says that a code is withdrawn, and its XML can still be read", async () => {
      const family = await issueFamily(issue);
      const cri = await issue(grant());
      for (const code of [family.work, cri]) accepted(await open.registry.withdraw(code, '合同"解除"\n<--&'));
      for (const code of [...Object.values(family), cri]) {
        for (const accept of FORMS) expect(await bodyOf(code, accept)).toMatch(/withdrawn/);
        expect(codesOf(readMetadata(await bodyOf(code, "application/xml")))).toEqual(["record-status"]);
      }
      const { registry } = open;
      const others = [
        registry.locate(family.anchor),
        registry.content(family.work),
        registry.amend(family.work, WORK),
      ];
      expect((await Promise.all(others)).map(said)).toEqual(["withdrawn", "withdrawn", "withdrawn"]);
    });

    test("says that it is of another grant than the one asked for", async () => {
      const own = await issue(grant());
      const foreign = own.replace(/^CRI00(.{15})00(.{15})01A/, "CRI01A$101A$201C");
      expect(said(await open.registry.resolve(foreign))).toBe("other-grant");
      expect(await bodyOf(foreign, "text/html")).toContain("another grant");
      expect(await bodyOf(foreign, "application/xml")).toContain(`askedFor="${foreign}" otherGrant="true"`);
      const reissued = await issue({ kind: "reissue", issuer: "B", original: own });
      expect(said(await open.registry.resolve(reissued))).toBe("");
      expect(await bodyOf(reissued, "application/xml")).toContain(`askedFor="${reissued}">`);
    });

    test("changes within one second keep their order in the history", async () => {
      const gtin = await issue(product("春"));
      const variant = await issue({ kind: "variant", gtin, version: "V1" });
      await open.registry.amend(gtin, { name: "春晓" });
      await open.registry.retire(gtin);
      await open.registry.retire(gtin);
      await open.registry.link(gtin, "https://example.com/");
      const actions = async (code) => accepted(await open.registry.history(code)).map(({ action }) => action);
      expect(await actions(gtin)).toEqual(["registered", "amended", "retired", "linked"]);
      expect(await actions(variant)).toEqual(["registered", "retired"]);
    });
  });
}
