import { gs1Mod10, isbnMod11 } from "@dcp/all";
import ExcelJS from "exceljs";
import fc from "fast-check";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { A, check, collector, workbook } from "./files.js";

const digits = (length) => fc.stringMatching(new RegExp(`^[0-9]{${length}}$`));

/** Letters for some of the zeros and ones behind a code's first three characters, which tell its kind. */
const withLetters = (code) =>
  fc
    .array(fc.tuple(fc.integer({ min: 3, max: code.length - 1 }), fc.nat(2)), { minLength: 1, maxLength: 5 })
    .map((slips) =>
      slips.reduce(
        (text, [at, which]) =>
          text.slice(0, at) + ({ 0: "OoＯ", 1: "IlＩ" }[text[at]]?.[which] ?? text[at]) + text.slice(at + 1),
        code,
      ),
    );

const isbn13 = digits(3).map((number) => gs1Mod10.append(`978702001${number}`));
const hyphenated = isbn13.map((isbn) => isbn.replace(/(...)(.)(..)(......)/, "$1-$2-$3-$4-"));
const lettered = (codes) => codes.chain((sound) => withLetters(sound).map((damaged) => [damaged, sound]));
const inTrimmings = (pairs) =>
  fc
    .tuple(
      pairs,
      fc.constantFrom("", " ", "ISBN ", "书号：ISBN ", "'"),
      fc.constantFrom(
        "",
        " ",
        " ¥45.00",
        "（平装）",
        " (Vol. I, Old ed.)",
        "/I·101",
        " 定价：10.00元",
        "　精装",
      ),
    )
    .map(([pair, before, after]) => pair.map((code) => before + code + after));

/** Each kind of repair, as the damaged cell and the sound one that it was made from. */
const DAMAGE = {
  ISBN: fc.oneof(
    inTrimmings(lettered(fc.oneof(isbn13, hyphenated))),
    inTrimmings(hyphenated.map((sound) => [sound.replaceAll("-", "_"), sound])),
    inTrimmings(fc.constantFrom("×", "Х", "Ⅹ").map((mark) => [`7-5066-1006-${mark}`, "7-5066-1006-X"])),
    isbn13.filter((isbn) => !isbn.endsWith("0")).map((sound) => [`${sound}.0`, sound]),
    digits(6)
      .map((number) => isbnMod11.append(`043${number}`))
      .chain((sound) =>
        fc
          .constantFrom("#", " #", '="#"')
          .map((form) => [sound.slice(1), sound].map((code) => form.replace("#", code))),
      ),
  ),
  GTIN: lettered(
    digits(5).map((number) => gs1Mod10.append(`6901010${number}`).replace(/(.)(......)/, "$1 $2 ")),
  ),
};

const delimited =
  (delimiter, encoding, mark = "") =>
  (rows) =>
    iconv.encode(mark + Papa.unparse(rows, { delimiter }), encoding);
const TEXT_FORMATS = {
  CSV: delimited(",", "utf8"),
  "TSV in UTF-16": delimited("\t", "utf16le", "\ufeff"),
  "CSV in GB18030": delimited(";", "gb18030"),
  "JSON Lines": ([header, ...rows]) =>
    Buffer.from(
      rows
        .map((row) => `${JSON.stringify(Object.fromEntries(header.map((key, at) => [key, row[at]])))}\n`)
        .join(""),
    ),
};

/** A table of the damaged cells or of the sound ones. Its other cells repeat the damage, and must stay. */
const tableOf = (header, pairs, side) => [
  ["书名", header, "备注"],
  ["春", header === "ISBN" ? "043965548X" : "6901234567892", ""],
  ...pairs.map((pair) => [`Old "I", ${pair[0]}`, pair[side], "l0O"]),
];

async function mended(bytes, column) {
  const copy = collector();
  const { repairs } = await check(bytes, { mendedCopy: copy.sink, columns: [column] });
  return { confirmed: repairs.confirmed, copy: copy.bytes() };
}

const cases = fc
  .constantFrom(...Object.keys(DAMAGE))
  .chain((header) => fc.tuple(fc.constant(header), fc.array(DAMAGE[header], { minLength: 1, maxLength: 5 })));
const countOf = (pairs) => pairs.filter(([damaged, sound]) => damaged !== sound).length;
const load = async (bytes) => (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets[0];

test.each(Object.entries(TEXT_FORMATS))(
  "in %s, a repair gives back the file that was damaged, to the byte",
  (_, write) =>
    fc.assert(
      fc.asyncProperty(cases, async ([header, pairs]) => {
        const { confirmed, copy } = await mended(write(tableOf(header, pairs, 0)), header);
        expect([confirmed, copy.toString("latin1")]).toEqual([
          countOf(pairs),
          write(tableOf(header, pairs, 1)).toString("latin1"),
        ]);
      }),
      { numRuns: 150 },
    ),
);

test("in a workbook, a repair gives back the cells that were damaged", () =>
  fc.assert(
    fc.asyncProperty(cases, async ([header, pairs]) => {
      const { confirmed, copy } = await mended(await workbook({ 书目: tableOf(header, pairs, 0) }), header);
      const cells = (await load(copy))
        .getSheetValues()
        .slice(1)
        .map((row) => row.slice(1));
      expect([confirmed, cells]).toEqual([countOf(pairs), tableOf(header, pairs, 1)]);
    }),
    { numRuns: 60 },
  ));

test("no cell of an array formula is mended, or counted as one that could be", async () => {
  const damaged = "97875O6654296";
  const array = { formula: "C2:C3", result: damaged, shareType: "array", ref: "B2:B3" };
  const book = await workbook({
    书目: [
      ["书名", "ISBN"],
      ["春", array],
      ["夏", damaged],
      ["秋", damaged],
    ],
  });
  const sheet = await load((await mended(book, "ISBN")).copy);
  expect(sheet.getColumn(2).values.slice(2)).toMatchObject([{ formula: "C2:C3" }, damaged, A]);
  expect((await check(book)).repairs.confirmed).toBe(1);
});
