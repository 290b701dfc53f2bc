import { accepted, codesOf } from "@dcp/testing";
import { describe, expect, test } from "vitest";
import { type NewLocation, product, said, useRegistry } from "../open-registry.js";

const [FIRST, SECOND, THIRD] = ["6901234000016", "6901234000023", "6901234000030"];

/** Lines of cells with commas between them. A row may also be given whole. */
function sheetOf(header, ...lines) {
  const rows = lines.map((line, at) => ({
    number: at + 2,
    ...(typeof line === "string" ? { cells: line.split(",") } : line),
  }));
  return { headers: header.split(","), rows };
}

export function describeSheets(newLocation: NewLocation): void {
  describe("a sheet", () => {
    const open = useRegistry(newLocation);

    /** Each row's code and warnings, or why it has none. */
    async function outcomes(sheet, columns?, more?) {
      const options = { companyPrefix: "6901234", columns: { name: 0, ...columns }, ...more };
      return accepted(await open.registry.registerSheet(sheet, options)).map(({ result }) => {
        const words = result && said(result).replace(/,?(?:first-code|new-store)/g, "");
        return result?.ok ? `${result.value.code} ${words}`.trim() : words;
      });
    }

    test("rows that differ only in a column that is not read get no code, until it is a trait or set aside", async () => {
      const sheet = sheetOf("书名,装帧,定价", "春,精装,9", "夏,精装,8", "春,平装,9");
      const [{ result }] = accepted(
        await open.registry.registerSheet(sheet, { companyPrefix: "6901234", columns: { name: 0 } }),
      );
      expect(result.issues).toMatchObject([{ code: "differing-rows", received: "装帧", line: 4 }]);
      expect(await outcomes(sheet)).toEqual(["differing-rows", FIRST, "differing-rows"]);
      expect(await open.count()).toBe(1);
      expect(await outcomes(sheet, {}, { ignore: [1] })).toEqual([SECOND, FIRST, `${SECOND} repeated-row`]);
    });

    test.each([
      ["序号,书名", ["3,春", "7,春"], true],
      ["No.,书名", ["1,春", "2,春"], true],
      [",书名", ["0,春", "1,春"], true],
      ["册,书名", ["1,春", "2,春"], false],
      ["编号,书名", ["1001,春", "1002,春"], false],
      ["序号,书名", ["上,春", "下,春"], false],
      ["甲,书名,No.", [",春,1", ",春,2"], false],
      ["甲,书名", [",春,精装", ",春"], false],
    ])("under %s, %j has a running number: %s", async (header, lines, isRunning) => {
      expect((await outcomes(sheetOf(header, ...lines), { name: 1 }))[1]).toBe(
        isRunning ? `${FIRST} repeated-row` : "differing-rows",
      );
    });

    test("two rows that meet an older record are refused, until it is amended", async () => {
      await open.issue(product("诗选"));
      const sheet = sheetOf("书名,作者", "诗选,李白", "诗选,杜甫");
      expect(await outcomes(sheet, { author: 1 })).toEqual(["shared-code", "shared-code"]);
      accepted(await open.registry.amend(FIRST, { name: "诗选", author: "杜甫" }));
      expect(await outcomes(sheet, { author: 1 })).toEqual([SECOND, FIRST]);
    });

    test("a record's own row keeps its code beside one that only meets it", async () => {
      accepted(await open.registry.amend(await open.issue(product("春小")), { name: "春晓" }));
      expect(await outcomes(sheetOf("书名,副书名", "春小,", "春晓,", "春晓,续"), { subtitle: 1 })).toEqual([
        "shared-code",
        FIRST,
        "shared-code",
      ]);
    });

    test("a book and its sequel in one sheet are two products, in either order and again", async () => {
      const sheet = sheetOf("书名,副书名", "山海,", "山海,续", "天地,续", "天地,");
      const expected = [FIRST, SECOND, THIRD, "6901234000047"];
      expect([await outcomes(sheet, { subtitle: 1 }), await outcomes(sheet, { subtitle: 1 })]).toEqual([
        expected,
        expected,
      ]);
    });

    test.each([
      [`,${FIRST},`, "doubtful-row"],
      [`#N/A,,原为 ${FIRST}`, "doubtful-row"],
      ["春,6901234000017,", "check-digit"],
      ["春,69O1234 OOOO16,", "character,character"],
      [{ cells: ["合计", "", "６９０１２３４－００００１－６"], role: "total" }, undefined],
    ])("the GTIN in %j is not allocated", async (line, outcome) => {
      expect(await outcomes(sheetOf("书名,GTIN,备注", "夏,,", line), { gtin: 1 })).toEqual([SECOND, outcome]);
    });

    test("a row whose code could not be written gets none", async () => {
      const rows = [
        { cells: ["春", ""], fixed: [1] },
        { cells: ["夏", THIRD], fixed: [1] },
      ];
      expect(await outcomes(sheetOf("书名,GTIN", ...rows), { gtin: 1 })).toEqual(["doubtful-row", THIRD]);
    });

    const versions = { version: 1, gtin: 2 };
    const shownAs = (version, gtin = "") => ({ cells: ["春", version, gtin], stored: ["春", "45292", gtin] });
    const ofVersions = (...rows) => sheetOf("书名,版本,GTIN", ...rows);
    const byStoredNumber = () => open.issue(product("春", { traits: { name: "春", version: "45292" } }));

    test("a row that was registered by its stored number keeps its code, and its GTIN corrects the record", async () => {
      await byStoredNumber();
      expect(await outcomes(ofVersions(shownAs("2024-01")), versions)).toEqual([`${FIRST} read-otherwise`]);
      expect(await outcomes(ofVersions(shownAs("2024-01", FIRST)), versions)).toEqual([
        `${FIRST} read-otherwise`,
      ]);
      expect(await outcomes(ofVersions("春,2024-01,", shownAs("2024-01-01")), versions)).toEqual([
        FIRST,
        SECOND,
      ]);
    });

    test("but not where two rows show it otherwise, or the product is said to be new", async () => {
      await byStoredNumber();
      const both = ofVersions(shownAs("2024-01", FIRST), shownAs("2024-01-01", FIRST));
      expect(await outcomes(both, versions)).toEqual(["shared-code", "shared-code"]);
      expect(accepted(await open.registry.get(FIRST)).traits.version).toBe("45292");
      const one = ofVersions(shownAs("2024-01"));
      expect(await outcomes(one, versions, { isNewProduct: true })).toEqual([`${SECOND} near-duplicate`]);
      expect(await outcomes(one, versions)).toEqual([SECOND]);
    });

    test("saying that all are new names each older record that is passed over", async () => {
      await open.issue(product("文选"));
      expect(
        await outcomes(sheetOf("书名,作者", "文选,萧统", "诗选,李白"), { author: 1 }, { isNewProduct: true }),
      ).toEqual([`${SECOND} near-duplicate`, THIRD]);
    });

    test.each([{ columns: { name: 0, auhtor: 1 } }, { ignor: [1] }, { traits: { fromat: "PDF" } }])(
      "is refused whole for %j",
      async (more) => {
        const options = { companyPrefix: "6901234", columns: { name: 0 }, ...more };
        expect([
          codesOf(await open.registry.registerSheet(sheetOf("书名", "春"), options)),
          await open.count(),
        ]).toEqual([["request"], 0]);
      },
    );
  });
}
