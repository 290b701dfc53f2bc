import { accepted, refused } from "@dcp/testing";
import { describe, expect, test } from "vitest";
import {
  grant,
  issueFamily,
  LICENSEE,
  type NewLocation,
  product,
  RIGHTS,
  said,
  slci,
  titled,
  useRegistry,
  WORK,
  work,
} from "../open-registry.js";

export function describeAmending(newLocation: NewLocation): void {
  describe("amending", () => {
    const open = useRegistry(newLocation);
    const { issue, count } = open;
    const get = async (code) => accepted(await open.registry.get(code));
    const history = async (code) => accepted(await open.registry.history(code));

    test("corrects a work and every copy under it, and keeps each change with its time", async () => {
      const family = await issueFamily(issue);
      const before = await get(family.anchor);
      open.now += 2000;
      accepted(await open.registry.amend(family.work, titled("春晓")));
      for (const code of Object.values(family)) {
        expect((await get(code)).metadata).toMatchObject({ slci: code, work: { worksName: "春晓" } });
        expect(await history(code)).toEqual([
          { at: "2021-09-22T23:59:59+08:00", action: "registered", changes: [] },
          {
            at: "2021-09-23T00:00:01+08:00",
            action: "amended",
            changes: [{ path: ["metadata", "work", "worksName"], before: "示例作品", after: "春晓" }],
          },
        ]);
      }
      expect((await get(family.anchor)).metadata.anchors).toEqual(before.metadata.anchors);
      expect((await get(family.licence)).metadata.product).toBeUndefined();
      accepted(await open.registry.amend(family.work.slice(0, 36), JSON.stringify(titled("春晓"))));
      expect([await count(), (await history(family.work)).length]).toEqual([4, 2]);
    });

    test("the first request and the corrected one both give the one code", async () => {
      const codes = [await issue(work()), await issue(grant()), await issue(product("春小"))];
      const corrected = [work({ metadata: titled("春晓") }), grant({}, { title: "春晓" }), product("春晓")];
      for (const [at, { metadata, traits }] of corrected.entries())
        accepted(await open.registry.amend(codes[at], metadata ?? traits));
      const again = await open.registry.registerAll([work(), grant(), product("春小"), ...corrected]);
      expect(again.map((result) => accepted(result).code)).toEqual([...codes, ...codes]);
      expect(again.map(said)).toEqual(["amended", "amended", "amended", "", "", ""]);
      expect(await issue({ ...corrected[0], requestId: "another" })).not.toBe(codes[0]);
    });

    test.each([
      ["the type", { work: { ...WORK.work, worksType: ["11"] } }, "work.worksType"],
      ["the form", { work: { ...WORK.work, worksForm: ["02"] } }, "work.worksForm"],
      ["the owner", { ownerId: LICENSEE }, "ownerId"],
      ["the only author's ID", { authors: [{ authorId: LICENSEE, authorName: "甲" }] }, "authors.0.authorId"],
      ["the code itself", { slci: "202612201561422458635730476100100012" }, "slci"],
    ])("refuses to change %s", async (_, change, path) => {
      const code = await issue(work());
      const issues = refused(await open.registry.amend(code, { ...WORK, ...change }));
      expect(issues.map((each) => [each.code, each.path.join(".")])).toEqual([["code-mismatch", path]]);
      expect((await get(code)).revision).toBeUndefined();
    });

    test("a CRI keeps its code and content ID, and gets no end before its start", async () => {
      const code = await issue(grant());
      const { copyright } = await get(code);
      const amending = async (change) => said(await open.registry.amend(code, { ...copyright, ...change }));
      expect(await amending({ contentId: "B" })).toBe("code-mismatch");
      expect(await amending({ cri: "CRI0002B10002P704ACME20210115100238" })).toBe("code-mismatch");
      expect(await amending({ startTime: "2026.5", endTime: "2021.3" })).toBe("date-order");
      expect(await amending({ territory: "全球" })).toBe("");
      expect((await get(code)).copyright).toEqual({ ...copyright, territory: "全球" });
      const reissued = await issue({ kind: "reissue", issuer: "B", original: code });
      expect(said(await open.registry.amend(reissued, RIGHTS))).toBe("inherited");
    });

    test("a licence has its own publisher and product, and says that the rest is its work's", async () => {
      const { licence, version } = await issueFamily(issue);
      const publisher = { ...WORK.publisher, publisherName: "新社" };
      expect(said(await open.registry.amend(licence, titled("别的", { publisher })))).toBe("other-work");
      const ownerName = "别人";
      expect(said(await open.registry.amend(licence, { ...WORK, ownerName, publisher }))).toBe("inherited");
      expect((await get(version)).metadata).toMatchObject({ publisher, work: WORK.work });
      expect(said(await open.registry.amend(version, WORK))).toBe("wrong-kind");
    });

    test("a product may get its right name, but neither another's nor other traits", async () => {
      const code = await issue(product("春", { traits: { name: "春", format: "epub" } }));
      await issue(product("夏", { traits: { name: "夏", format: "epub" } }));
      const amending = async (traits) => said(await open.registry.amend(code, traits));
      expect(await amending({ name: "春", format: "PDF" })).toBe("other-product");
      expect(await amending({ name: "夏", format: "epub" })).toBe("already-registered");
      expect(await amending({ name: "春", fromat: "epub" })).toBe("request");
      expect(await amending({ name: "春晓", format: "EPUB" })).toBe("");
      expect((await get(code)).traits).toEqual({ name: "春晓", format: "EPUB" });
    });

    test("an owner who is no author goes into the code, and stays through a licence and a correction", async () => {
      const code = await issue(work({ owner: "0000 0001 2103 2683" }));
      const licence = await issue({ kind: "licence", parent: code, licensee: WORK.authors[0].authorId });
      accepted(await open.registry.amend(code, titled("春晓")));
      expect([slci(code).main.identity, (await get(licence)).metadata.ownerId]).toEqual([LICENSEE, LICENSEE]);
      expect(await issue(work({ metadata: { ...WORK, ownerId: LICENSEE } }))).toBe(code);
      expect(await issue(work({ owner: WORK.authors[0].authorId }))).toBe(await issue(work()));
      expect(
        await open.refusal(work({ owner: "1422458635730476", metadata: { ...WORK, ownerId: LICENSEE } })),
      ).toBe("conflict");
    });

    test("an identity that fails the ISNI's check only warns, for all that is issued under it", async () => {
      const result = await open.registry.register(work({ owner: "1422458635730477" }));
      const parent = accepted(result).code;
      const below = await open.registry.registerAll([
        { kind: "licence", parent, licensee: "0000000121032684" },
        { kind: "version", parent, version: 1, audience: "user" },
        { kind: "anchor", parent, selector: { type: "FragmentSelector", value: "page=3" } },
      ]);
      expect([result, ...below].map(said)).toEqual(["identity-check,new-store", "identity-check", "", ""]);
      accepted(await open.registry.verify());
    });
  });
}
