import { parse } from "csv-parse/sync";
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { openReport, readCatalogue } from "../src/index.js";
import { zh } from "../src/zh.js";
import { A, B, BAD, bytesOf, check, collector, failureOf, workbook } from "./files.js";

async function mended(content) {
  const { sink, bytes } = collector();
  const { repairs } = await check(content, { mendedCopy: sink });
  return { repairs, copy: bytes() };
}

const load = (bytes) => new ExcelJS.Workbook().xlsx.load(bytes);

describe("a mended copy", () => {
  const text = '书名,ISBN\r\n"春𠀀\r\n439023483",439023483\r\n"夏,３１６０１５８４９\r\n秋,043965548X';
  const repaired = text.replace(",439023483", ",0439023483").replace("３１６", "0３１６");

  test.each([
    [
      "UTF-8 with a stray byte",
      (each) => Buffer.concat([Buffer.from("\ufeff标题"), Buffer.from([0xff]), Buffer.from(`\n${each}`)]),
    ],
    ["UTF-16BE", (each) => iconv.encode(`\ufeff${each}`, "utf16be")],
    ["GB18030", (each) => iconv.encode(each, "gb18030")],
  ])("of %s differs in the repaired cells alone", async (_, encode) => {
    expect(await mended(encode(text))).toEqual({
      repairs: { confirmed: 2, doubtful: 0 },
      copy: encode(repaired),
    });
  });

  test("of JSON Lines reaches nested values", async () => {
    const line = (first, second) => `{"n":439023483,"editions":[{"isbn":${first}},{"isbn":${second}}]}\n{}\n`;
    expect(`${(await mended(line('"316015849"', 439023483))).copy}`).toBe(
      line('"0316015849"', '"0439023483"'),
    );
  });

  test("of a workbook has the repaired cells as text, and all else as it was", async () => {
    const rows = [
      ["书名", "ISBN", "码洋"],
      ["春", 439023483, { formula: "2*3", result: 6 }],
      ["夏", "316015849"],
      ["秋", { formula: "B2", result: 439023483 }],
      ["冬", BAD],
    ];
    const original = await workbook({ 说明: [["勿动"]], 书目: rows }, (book) => {
      book.worksheets[1].getCell("B2").font = { bold: true };
    });
    const { repairs, copy } = await mended(original);
    const sheet = (await load(copy)).worksheets[1];
    expect([repairs.confirmed, sheet.getColumn(2).values.slice(2), sheet.getCell("B2").font]).toEqual([
      2,
      ["0439023483", "0316015849", { formula: "B2", result: 439023483 }, BAD],
      { bold: true },
    ]);
    const withoutRepairs = (zip) =>
      Object.entries(unzipSync(zip))
        .filter(([name]) => !name.endsWith("/"))
        .map(([name, bytes]) => [name, strFromU8(bytes).replace(/<c r="B[23]".*?<\/c>/g, "")]);
    expect(withoutRepairs(copy)).toEqual(withoutRepairs(original));
  });

  test("of a long sheet has every repair", async () => {
    const { copy } = await mended(
      await workbook({ a: [["ISBN"], ["043965548X"], ...Array(20_000).fill([439023483])] }),
    );
    expect((await check(copy)).summary).toMatchObject({ valid: 20_001, invalid: 0 });
  });

  test("is not made of a cell with words, or of a format that cannot be written", async () => {
    expect((await mended("ISBN,x\n043965548X,1\n上册 439023483,1")).repairs.confirmed).toBe(0);
    expect((await failureOf(`[{"isbn":"${A}"}]`, { mendedCopy() {} })).code).toBe("cannot-mend");
  });
});

describe("a report", () => {
  const values = ["=1+1", "@A1", "439023483", "9.78751E+12", '<b>&"', "a_x0041_\x07b", " a "];

  async function report(format, wording?) {
    const content = `=isbn\n${values.map((value) => `"${value.replaceAll('"', '""')}"`).join("\n")}`;
    const { findings } = await check(content, { columns: ["A"], kind: "isbn", headerRow: 1 });
    const { sink, bytes } = collector();
    const writer = await openReport(format, sink, wording);
    for (const finding of findings) await writer.add(finding);
    await writer.finish();
    return bytes();
  }

  test("as a workbook keeps every value a text", async () => {
    const [sheet] = (await load(await report("xlsx", zh))).worksheets;
    expect([sheet.name, sheet.getRow(1).values.slice(1, 5), sheet.getCell("B2").value]).toEqual([
      "问题清单",
      ["工作表", "行", "列", "内容"],
      2,
    ]);
    // This reader leaves Excel's escapes in a cell's own text.
    const unescaped = (cell) =>
      cell.replace(/_x(\w{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    expect(sheet.getColumn(4).values.slice(2).map(unescaped)).toEqual(values);
    expect([sheet.getCell("H4").value, sheet.getCell("H4").numFmt]).toEqual(["0439023483", "@"]);
  });

  test("as CSV has the codes behind an apostrophe, and the column's letter", async () => {
    const rows = parse(await report("csv"), { bom: true, columns: true });
    expect(rows[2]).toMatchObject({
      Column: "'=isbn",
      Value: "'439023483",
      Suggestion: "'0439023483",
      Letter: "A",
    });
  });
});

describe("a list", () => {
  async function entries(content, options?) {
    const all = [];
    for await (const event of readCatalogue(bytesOf(content), options)) all.push(...(event.entries ?? []));
    return all.map(({ text, row, damage }) => `${row} ${text}${damage ? "!" : ""}`);
  }

  test.each([
    [`${A}\n\n6901234567892\nnonsense\n`, [`1 ${A}`, "3 6901234567892", "4 nonsense"]],
    [
      "(01)06901234567892(10)A,1\n(01)06901234567892(10)A,2\n",
      ["1 (01)06901234567892(10)A,1", "2 (01)06901234567892(10)A,2"],
    ],
    [`书名,ISBN,ISSN\n春,${A} ${B},1000-9825\n夏,无,\n合计,2,`, [`2 ${A}`, `2 ${B}`]],
    ["nonsense", ["1 nonsense"]],
  ])("%j is read", async (content, expected) => {
    expect(await entries(content)).toEqual(expected);
  });

  test("of two columns needs one named, and a rounded number is marked", async () => {
    const book = await workbook({
      a: [
        ["ISBN", "EAN"],
        [9787500000000, A],
      ],
    });
    await expect(entries(book)).rejects.toMatchObject({ issues: [{ code: "several-columns" }] });
    expect(await entries(book, { columns: ["ISBN"] })).toEqual(["2 9787500000000!"]);
  });
});
