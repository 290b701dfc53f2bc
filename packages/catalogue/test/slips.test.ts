import * as XLSX from "@e965/xlsx";
import { strFromU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { zh } from "../src/zh.js";
import { A, B, BAD, bytesOf, C, check, collector, failureOf, outline, workbook } from "./files.js";

test.each([
  [`ISBN\n${A}\n${B}\n9780439005`, "2 1 0, length@A4"],
  [`ISBN-13\n9780439005`, "0 1 0, length@A2"],
  [`ISBN\n7506654296\n9780439005\n978-043-900-5`, "3 0 0, maybe-cut@A3, duplicate@A4"],
  [`ISBN-10\n9780439005`, "1 0 0"],
  [`ISBN\n978-7-5066-5429-6\n978-7-50660-001-9`, "2 0 0, isbn-division@A3"],
  [`ISBN\n9787O20011865（上册）；${B}（下册）`, "0 1 0, character@A2"],
  [`ISBN\n${B}（上册）；978702001l865（下册）`, "0 1 0, character@A2"],
  ["1000-9826\n1194-0326", "0 2 0, check-digit@A1, check-digit@A2"],
  ["USRC1200554\nUSRC11172138\nCND141400071", "2 1 0, length@A1"],
  ["春,USRC11172138,215\n夏,GBAYE0601498,180", "2 0 0"],
  [`SKU,ISBN\nAB1234567890,${A}\nAB1234567891,${B}`, "2 0 0"],
])("%j gives %s", async (content, expected) => {
  expect(await outline(content)).toBe(expected);
});

test.each([
  ["联系电话：,010-64033424,", "2 0 0"],
  ["联系人：张三,13800135382,", "2 0 0"],
  [",Tel: (010) 6403 3424 / 400-812-3458,", "2 0 0"],
  ["发行部,（021）64033424,传真", "2 0 0"],
  ["手机,7506654297,35", "2 1 0, check-digit@B4"],
  ["冬,010-64033424,35", "2 1 0, length@B4"],
  [`电话,010-64033424 ${BAD},35`, "2 1 0, several-codes@B4"],
])("a last row %s gives %s", async (row, expected) => {
  expect(await outline(`书名,ISBN,定价\n春,${A},35\n夏,${C},35\n${row}`)).toBe(expected);
});

test.each([
  ["0000000000_ ", 262134284],
  ["[$-804]0000000000", 262134284],
  ["0000000000_);[Red]\\(0000000000\\)", 262134284],
  ["* 0000000000", 262134284],
  ['"ISBN "0\\-000\\-00000\\-0', 262134284],
  ['"978"0000000000', 262134286],
])("the format %s shows a whole ISBN", async (z, v) => {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([["ISBN"], [{ t: "n", v, z }]]));
  for (const bookType of ["xlsx", "xlsb", "biff8", "xlml"])
    expect([bookType, await outline(new Uint8Array(XLSX.write(book, { type: "buffer", bookType })))]).toEqual(
      [bookType, "1 0 0"],
    );
});

test.each(["0.0000000000", "[<10]0000000000;0", "0_ "])("the format %s adds no zeros", async (numFmt) => {
  const book = await workbook({ a: [["ISBN"], [262134284]] }, ({ worksheets: [sheet] }) => {
    sheet.getCell("A2").numFmt = numFmt;
  });
  expect(await outline(book)).toBe("0 1 0, leading-zeros@A2");
});

const PARTS = unzipSync(
  await workbook({
    书目: [
      ["书名", "ISBN"],
      ["春", A],
      ["夏", "978711153O749"],
    ],
  }),
);

test.each(["utf16le", "utf16be"])("a workbook's parts in %s are read and mended", async (encoding) => {
  const encoded = (bytes) => iconv.encode(`\ufeff${strFromU8(bytes).replace("UTF-8", "UTF-16")}`, encoding);
  const file = zipSync(
    Object.fromEntries(
      Object.entries(PARTS).map(([name, bytes]) => [name, name.endsWith("/") ? bytes : encoded(bytes)]),
    ),
  );
  const { sink, bytes } = collector();
  expect((await check(file, { mendedCopy: sink })).findings).toMatchObject([{ sheet: "书目", row: 3 }]);
  expect(await outline(bytes())).toBe("2 0 0");
  expect(strFromU8(unzipSync(bytes())["xl/worksheets/sheet1.xml"])).toContain('encoding="UTF-8"');
});

test("an escaped carriage return is one, in every type of string", async () => {
  const cells = [
    `t="str"><v>${A}_x000D_</v>`,
    `t="inlineStr"><is><t>${B}_x000d_\n</t></is>`,
    't="inlineStr"><is><t>_x000D_</t></is>',
  ];
  const sheet = `<worksheet><sheetData>${cells.map((cell) => `<row><c ${cell}</c></row>`).join("")}</sheetData></worksheet>`;
  expect(await outline(zipSync({ ...PARTS, "xl/worksheets/sheet1.xml": bytesOf(sheet) }))).toBe("2 0 0");
});

const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, bytesOf(text)])));
const manifest = (type, more = "") => ({
  "content.xml": "\x01",
  "META-INF/manifest.xml": `<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="application/vnd.oasis.opendocument.${type}"/>${more}</manifest:manifest>`,
});
function compoundFile(stream) {
  const file = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(file, stream, Buffer.from("text"));
  return new Uint8Array(XLSX.CFB.write(file, { type: "buffer" }));
}

test.each([
  [zipOf({ "_rels/.rels": "", "word/document.xml": "" }), /Word document/, /Word 文档/],
  [compoundFile("WordDocument"), /Word document/, /Word 文档/],
  [zipOf({ "_rels/.rels": "", "ppt/presentation.xml": "" }), /presentation/, /演示文稿/],
  [zipOf(manifest("text")), /OpenDocument text/, /文本文档/],
  [
    zipOf(manifest("spreadsheet", "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>")),
    /password/,
    /密码/,
  ],
  [zipOf({ "books.csv": A }), /it is zip/, /压缩包/],
  ...["89504e470d0a1a0a", "ffd8ffe0", "474946383961", "49492a00", "524946460102030457454250"].map((start) => [
    Buffer.from(start, "hex"),
    /picture/,
    /图片/,
  ]),
])("a refusal names its true cause, in case %#", async (file, english, chinese) => {
  const issue = await failureOf(file);
  expect([issue.message, zh.message(issue)]).toEqual([
    expect.stringMatching(english),
    expect.stringMatching(chinese),
  ]);
});
