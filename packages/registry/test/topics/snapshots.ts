import { accepted } from "@dcp/testing";
import { describe, expect, test } from "vitest";
import { openRegistry } from "../../src/index.js";
import { openStore } from "../../src/store/open.js";
import { allRows } from "../../src/store/records.js";
import {
  gathered,
  issueFamily,
  type NewLocation,
  product,
  titled,
  useRegistry,
  WORK,
  work,
} from "../open-registry.js";

export function describeSnapshots(newLocation: NewLocation): void {
  describe("beside writers", () => {
    const open = useRegistry(newLocation);
    const { issue } = open;
    const fill = () => open.registry.registerAll(Array.from({ length: 600 }, (_, at) => product(`${at}`)));

    test.each(["export", "list"])("%s gives the store as it was when it began", async (reading) => {
      await fill();
      const family = await issueFamily(issue);
      const gtin = await issue(product("春"));
      await issue({ kind: "variant", gtin, version: "V1" });
      const whole = async (items) =>
        (await gathered(items)).map((item) => (reading === "list" ? item : JSON.parse(item)));
      const before = await whole(open.registry[reading]());
      async function* disturbed() {
        let count = 0;
        for await (const item of open.registry[reading]()) {
          yield item;
          if (++count !== 3) continue;
          await issue(product("夏"));
          accepted(await open.registry.amend(family.work, titled("春晓")));
          accepted(await open.registry.withdraw(family.licence, "解约"));
          accepted(await open.registry.link(gtin, "https://example.com/"));
          accepted(await open.registry.retire(gtin));
        }
      }
      expect(await whole(disturbed())).toEqual(before);
      expect(await whole(open.registry[reading]())).not.toEqual(before);
    });

    test("verify raises no alarm", async () => {
      const gtins = (await fill()).map((result) => accepted(result).code);
      const code = await issue(work({ content: Buffer.from("春") }));
      const other = await openRegistry(open.location);
      const verified = open.registry.verify();
      for (const gtin of gtins.slice(-120).reverse())
        accepted(await other.amend(gtin, { name: `新${gtin}` }));
      accepted(await other.eraseFile(code));
      expect(accepted(await verified).records).toBe(601);
      await other.close();
    });

    test("a list that is never read to its end does not keep the store from closing", async () => {
      await issue(product("春"));
      const registry = await openRegistry(open.location);
      expect((await registry.list()[Symbol.asyncIterator]().next()).value.kind).toBe("product");
      await registry.close();
    });

    test("large records are read a few at a time, and all of them", async () => {
      const metadata = (at) => ({
        ...WORK,
        work: { ...titled(`${at}`).work, worksIntroduction: "春".repeat(300_000) },
      });
      for (const result of await open.registry.registerAll(
        [1, 2, 3, 4, 5].map((at) => work({ metadata: metadata(at) })),
      ))
        accepted(result);
      const store = await openStore(open.location, false);
      let pages = 0;
      const rows = await gathered(allRows(store.db, {}, async () => void pages++));
      expect([rows.length, pages]).toEqual([5, 3]);
      await store.close();
    });
  });
}
