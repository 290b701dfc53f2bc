import * as XLSX from "@e965/xlsx";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { DelimitedReader } from "../src/formats/delimited.js";
import { checkCatalogue } from "../src/index.js";
import { zh } from "../src/zh.js";
import {
  A,
  B,
  BAD,
  bytesOf,
  C,
  check,
  failureOf,
  identifier,
  inPieces,
  marcRecord,
  outline,
  workbook,
} from "./files.js";

const TABLE = [
  ["书名", "ISBN", "定价"],
  ["春天", A, 35],
  ["夏天", "0262134284", 35],
  ["秋天", BAD, 35],
];
const CSV = TABLE.map((row) => `${row}\r\n`).join("");
const BOOKS = TABLE.slice(1).map(([title, isbn]) => ({ title, isbn }));

function bySheetJs(bookType, sheet = XLSX.utils.aoa_to_sheet(TABLE)) {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, sheet, "书目");
  return new Uint8Array(XLSX.write(book, { type: "buffer", bookType }));
}

const cnmarc = (isbn) =>
  marcRecord(
    [
      ["001", "01"],
      ["010", `  $a${isbn}$b精装$dCNY35.00`],
      ["020", "  $aCN$b12"],
      ["200", "1 $a春天的故事"],
    ],
    "450 ",
    "gbk",
  );
const marc21 = (isbn) =>
  marcRecord(
    [
      ["010", "  $a2019977559"],
      ["020", `  $a${isbn} (pbk.) :$z${BAD}`],
      ["245", "10$aTides"],
    ],
    "4500",
  );
const marcXml = (isbn) =>
  `<m:record><m:leader>00000nam</m:leader><m:datafield tag="020" ind1=" " ind2=" "><m:subfield code="a">${isbn}</m:subfield><m:subfield code="z">${BAD}</m:subfield></m:datafield></m:record>`;
const each = (write, between = "") => BOOKS.map(({ isbn }) => write(isbn)).join(between);
const page = (head) =>
  `<html><head>${head}</head><body><TABLE>${TABLE.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("\n")}</TABLE></body></html>`;

const FILES = {
  CSV,
  "Chinese commas": CSV.replaceAll(",", "，"),
  GBK: iconv.encode(CSV, "gbk"),
  "UTF-16 without a mark": iconv.encode(CSV, "utf16be"),
  "mixed line ends": CSV.replace("\r\n", "\n"),
  ".xlsx": await workbook({ 书目: TABLE }),
  ".xls and .et": bySheetJs("biff8"),
  ".xlsb": bySheetJs("xlsb"),
  ".ods": bySheetJs("ods"),
  "a flat .ods": bySheetJs("fods"),
  "an XML spreadsheet": bySheetJs("xlml"),
  "an XML spreadsheet without a declaration": new TextDecoder()
    .decode(bySheetJs("xlml"))
    .replace(/^<\?xml.*?>/, ""),
  "a web page": page(""),
  "a web page in GBK": iconv.encode(
    page('<meta http-equiv="Content-Type" content="text/html; charset=gb2312">'),
    "gbk",
  ),
  "a web page without end tags": `<table><tr><td rowspan=2 colspan=2>丛书<th>书号<tr><td>&nbsp;${A}<tr><td><td><td x:num="${B}">9.78711E+12<tr><td colspan=2><td><b>978</b>${BAD.slice(3)}</table>`,
  "a web page of nested tables": `<table><tr><td><table><tr><td>${A}</td></tr></table></td></tr><tr><td>${BAD}</td></tr></table><p>ISBN ${B}</p>`,
  "words between commas, in a file of semicolons": `title;details\n${each((isbn) => `a;Format: paperback, ISBN: ${isbn}, 200 pages`, "\n")}`,
  "MARC as text": each((isbn) => `=LDR  00000nam\n=001  12345678\n=020  \\\\$a${isbn}\n`, "\n"),
  "a JSON array": JSON.stringify(BOOKS, null, 2),
  "wrapped JSON": JSON.stringify({ time: 1709203390527, data: { total: 3, items: BOOKS } }),
  "JSON in a fence, with a comment": `\`\`\`json\n// exported\n${JSON.stringify(BOOKS)}\n\`\`\``,
  "JSON Lines with a comment": `// exported\n${each((isbn) => JSON.stringify({ isbn }), "\n")}`,
  "JSON by ID": JSON.stringify({ a: BOOKS[0], b: BOOKS[1], c: BOOKS[2] }),
  "JSON rows": JSON.stringify(TABLE),
  "JSON strings": JSON.stringify(BOOKS.map(({ isbn }) => isbn)),
  "one JSON record": JSON.stringify({ title: "春", isbn: A, ebook: { isbn: B }, audio: { isbn: BAD } }),
  "nested JSON Lines": `${JSON.stringify({ isbn: A, editions: [{ isbn: B }, { isbn: BAD }] })}\n{}\n`,
  "ONIX 3": `<?xml version="1.0"?><ONIXMessage release="3.0"><Header/>${each((isbn) => `<Product>${identifier("01", BAD)}${identifier(isbn.length === 13 ? 15 : "02", isbn)}</Product>`)}</ONIXMessage>`,
  "ONIX 3, short tags": `<ONIXmessage>${each((isbn) => `<product><productidentifier><b221>${isbn.length === 13 ? 15 : "02"}</b221><b244>${isbn}</b244></productidentifier></product>`)}</ONIXmessage>`,
  "ONIX 2.1": iconv.encode(
    `<?xml version="1.0" encoding="ISO-8859-1"?>\n<!DOCTYPE ONIXMessage SYSTEM "onix.dtd">\n<ONIXMessage>${each((isbn) => `<Product><ISBN>${isbn}</ISBN><Title>Café &eacute;</Title></Product>`)}</ONIXMessage>`,
    "latin1",
  ),
  "CNMARC in GBK": Buffer.concat(BOOKS.flatMap(({ isbn }) => [cnmarc(isbn), Buffer.from("\r\n")])),
  "CNMARC converted without its lengths": iconv.decode(
    Buffer.concat(BOOKS.map(({ isbn }) => cnmarc(isbn))),
    "gbk",
  ),
  "MARC 21": Buffer.concat(BOOKS.map(({ isbn }) => marc21(isbn))),
  "harvested MARCXML": `<OAI-PMH xmlns:m="m">${each((isbn) => `<record><metadata>${marcXml(isbn)}</metadata></record>`)}</OAI-PMH>`,
  BibTeX: each((isbn) => `@book{k,\n  year = 2021,\n  isbn = {${isbn}},\n}`, "\n\n"),
  RIS: each((isbn) => `TY  - BOOK\nSN  - ${isbn}\nER  - `, "\n"),
  "other XML": `<books>${each((isbn) => `<book><isbn>${isbn}</isbn><sold>1250000</sold></book>`)}</books>`,
  "a page without a table": `<!doctype html><html>${each((isbn) => `<p><b>ISBN:</b>&nbsp;${isbn}</p>`)}</html>`,
  "copyright pages": each(
    (isbn) => `图书在版编目数据\n春天／林某著\nISBN ${isbn}\n电话：010-66779236\n定价：35.00元`,
    "\n\n",
  ),
};

test.each(Object.entries(FILES))("%s is read, whole and in pieces", async (_, content) => {
  for (const source of [content, inPieces(bytesOf(content), 7)]) {
    const { summary, findings } = await check(source);
    expect([summary.valid, summary.invalid]).toEqual([2, 1]);
    expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
      { value: expect.stringContaining(BAD), code: "check-digit" },
    ]);
  }
});

test.each(["GBK", ".xls and .et", ".ods", "an XML spreadsheet", "a web page", "a web page in GBK"])(
  "in %s a finding has its row, letter and header",
  async (name) => {
    const content = FILES[name];
    expect((await check(content)).findings).toMatchObject([{ row: 4, letter: "B", column: "ISBN" }]);
    expect((await check(content, { columns: ["书名"], kind: "isbn" })).findings[0].value).toBe("春天");
  },
);

test("ONIX names the record, and a related product repeats nothing", async () => {
  const related = `<RelatedMaterial><RelatedProduct>${identifier(15, A)}${identifier(15, BAD)}</RelatedProduct></RelatedMaterial>`;
  const message = `<ONIXMessage><Product>${identifier(15, A)}${identifier("03", A)}</Product><Product><RecordReference>r2</RecordReference>${identifier(15, B)}${related}</Product></ONIXMessage>`;
  expect((await check(message)).findings).toMatchObject([
    { row: 2, record: "r2", column: "Related ISBN-13", value: BAD },
  ]);
});

describe("delimited text", () => {
  test("that is well formed gives the rows that csv-parse gives, however it arrives", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a书 ,"\n'), maxLength: 6 });
    const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 8 });
    fc.assert(
      fc.property(
        rows,
        fc.constantFrom("\n", "\r\n"),
        fc.integer({ min: 1, max: 30 }),
        (table, end, size) => {
          const quoted = (text) => (/[,"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
          const text = table.map((row) => `${row.map(quoted)},z${end}`).join("");
          const reader = new DelimitedReader(
            { delimiter: ",", quotes: true, newline: "\n" },
            { offset: 0, line: 1 },
          );
          const read = [...(text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? []), undefined].flatMap(
            (piece) => reader.read(piece),
          );
          expect(read.map(({ cells }) => cells)).toEqual(parse(text, { relax_column_count: true }));
        },
      ),
    );
  });

  test.each([
    ["that a later inch mark seems to close", `书名\tISBN\n"春\t${BAD}\n夏\t${A}\n秋 12"\t${B}\n`],
    ["that a later cell seems to close", `书名,ISBN\n"春,${BAD}\n"夏, 上",${A}\n秋,${B}\n`],
    ["that never closes", `ISBN,书名\n${BAD},"春\n${A},夏\n${B},秋`],
    ["in the last column, closed by the last row", `ISBN,书名\n${BAD},"春\n${A},夏\n${B},秋"\n`],
    ["around a word", `书名,ISBN,注\n"春" 上,${BAD},"a, b"\n夏,${A},\n秋,${B},"c"\n`],
    [
      "before a million more characters",
      `ISBN,书名\n${BAD},"春\n${A},${"夏".repeat(600_000)}\n${B},${"秋".repeat(600_000)}\n`,
    ],
  ])("keeps the rows behind a stray quote %s", async (_, content) => {
    const { summary, findings, notices } = await check(content);
    expect([summary.valid, findings, notices]).toMatchObject([
      2,
      [{ row: 2, value: BAD }],
      [{ code: "stray-quote", line: 2 }],
    ]);
  });

  test("a description that spans lines and cites a book is one cell", async () => {
    expect(
      await outline(`ISBN,简介,定价\n${A},"续作, 春, 见\n参看 ISBN ${B}",30\n${C},好,30\n无,好,30`),
    ).toBe("2 0 1, not-checked@B2");
  });

  test("with a stray quote on each of many lines, the notices end", async () => {
    const { summary, notices } = await check(`书名\tISBN\n${`"春\t${A}\n`.repeat(20_000)}`);
    expect([summary.valid, notices.length, notices.at(-1).code]).toEqual([20_000, 21, "more-notices"]);
  });
});

describe("encodings", () => {
  const withByte = (text, byte) =>
    Buffer.concat(
      text
        .split("#")
        .flatMap((part, at) => (at ? [Buffer.from([byte]), Buffer.from(part)] : Buffer.from(part))),
    );

  test.each([
    ["UTF-8", withByte(`书名,ISBN\n春,${A}\n夏#,${B}`, 0xa0), 3],
    ["ASCII", withByte(`title|ISBN\na#|${A}\nb|${B}`, 0xe9), 2],
    ["a long file", withByte(`书名,ISBN\n${"春,无\n".repeat(20_000)}#,${A}\n夏,${B}`, 0xff), 20_002],
  ])("a stray byte in %s is a notice with its line", async (_, content, line) => {
    expect(await check(content)).toMatchObject({
      summary: { valid: 2 },
      notices: [{ code: "stray-byte", line }],
    });
  });

  test("a stray byte within a code makes it invalid", async () => {
    expect(await outline(withByte(`书名,ISBN\n春,97875066#54296`, 0xff))).toBe("0 1 0, character@B2");
  });

  test.each([
    [FILES.GBK, "gb18030"],
    [iconv.encode(`isbn,title\n${"-,a\n".repeat(30_000)}${A},春天`, "gbk"), "gb18030"],
    [iconv.encode(`titre|isbn\nCafé, été|${A}`, "latin1"), "windows-1252"],
  ])("a guess is said, in case %#", async (content, received) => {
    expect((await check(content)).notices).toMatchObject([{ code: "encoding-guessed", received }]);
    expect((await check(content, { encoding: received })).notices).toEqual([]);
  });
});

describe("a workbook's cells", () => {
  test("count with the zeros of their format", async () => {
    const xlsx = await workbook({ a: [["ISBN"], [262134284], [439023483]] }, (book) => {
      book.worksheets[0].getCell("A2").numFmt = "0000000000";
    });
    const sheet = XLSX.utils.aoa_to_sheet([
      ["ISBN"],
      [{ t: "n", v: 262134284, z: "0\\-000\\-00000\\-0" }],
      [439023483],
    ]);
    for (const content of [xlsx, bySheetJs("biff8", sheet)])
      expect(await outline(content)).toBe("1 1 0, leading-zeros@A3");
  });

  const withSheet = (rows, prefix = "") => {
    const parts = unzipSync(FILES[".xlsx"]);
    const xml = `<worksheet xmlns:x="x"><cols><col min="1"/></cols><sheetData>${rows}</sheetData><rowBreaks/></worksheet>`;
    return zipSync(
      { ...parts, "xl/worksheets/sheet1.xml": bytesOf(xml.replace(/<(\/?)(?=\w)/g, `<$1${prefix}`)) },
      { level: 0 },
    );
  };

  test.each([
    `<row><c/><c t="inlineStr"><is><t>${BAD}</t></is></c></row>`,
    `<row spans="1:2" r = '1'>\n<c t='str' s="0" r="B1" >\n<v>${BAD}</v>\n</c>\n</row>`,
    `<row r="1"><!-- <c r="A1"><v>${A}</v></c> --><c r="B1" t="str"><f>A1&gt;0</f><v>&#57;${BAD.slice(1)}</v></c></row><row r="2"/>`,
    `<row r="1"><c r="B1" t="inlineStr"><is><r><t><![CDATA[978]]></t></r><r><t>${BAD.slice(3)}</t></r><rPh><t>0</t></rPh></is></c></row>`,
  ])("are read from %j, with and without a prefix", async (rows) => {
    for (const prefix of ["", "x:"])
      expect(await outline(withSheet(rows, prefix))).toBe("0 1 0, check-digit@B1");
  });

  test.each([
    "<row><c><v>1</c></row>",
    `<row><c><v>${A}</v></row>`,
    '<row><c r="ZZZZ1"><v>1</v></c></row>',
    '<row><c t="s"><v>99</v></c></row>',
  ])("are refused in %j", async (rows) => {
    expect((await failureOf(withSheet(rows))).code).toBe("unreadable-file");
  });

  test("with a formula that has no saved value are called that", async () => {
    expect(await outline(await workbook({ a: [["ISBN"], [{ formula: "B2" }], [A]] }))).toBe(
      "1 1 0, no-saved-value@A2",
    );
  });
});

test.each([
  ["unreadable-file", "%PDF-1.4"],
  ["unreadable-file", FILES[".xlsx"].subarray(0, 2000)],
  ["unreadable-file", FILES[".xls and .et"].subarray(0, 700)],
  ["unreadable-file", Uint8Array.from(FILES[".xls and .et"]).fill(0, 8)],
  ["unreadable-file", FILES["ONIX 3"].slice(0, -30)],
  ["unreadable-file", FILES["a JSON array"].slice(0, -5)],
  ["unreadable-file", FILES["a web page"].slice(0, -60)],
  ["over-limit", `{"a":${"[".repeat(100)}${"]".repeat(100)}}`],
  ["over-limit", `<ONIXMessage>${"<a>".repeat(200)}`],
  ["over-limit", `ISBN\n${"9".repeat(1_100_000)}`],
  ["over-limit", '<Workbook><Cell MergeAcross="16000" MergeDown="1000000"/></Workbook>'],
  [
    "over-limit",
    zipSync({
      "content.xml": bytesOf(
        '<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="999" value-type="string"/></table-row>',
      ),
    }),
  ],
  ["unreadable-file", FILES["an XML spreadsheet"].subarray(0, -40)],
  ["no-identifiers", "Nothing but words."],
  ["all-empty", "ISBN,书名\n无,春"],
  ["ambiguous-delimiter", "a;b,c\n".repeat(3)],
])("a file is refused as %s, in both languages, in case %#", async (code, content) => {
  const issue = await failureOf(content);
  expect([issue.code, zh.message(issue)]).toEqual([
    code,
    expect.stringMatching(/^(?!.*undefined).*\p{sc=Han}/u),
  ]);
});

describe("a source", () => {
  const long = bytesOf(`ISBN\n${`${A}\n`.repeat(30_000)}`);

  test("may be bytes, a buffer, a Blob or a stream, and nothing else", async () => {
    const blob = new Blob([CSV]);
    for (const source of [blob, blob.stream(), await blob.arrayBuffer()])
      expect((await check(source)).summary.valid).toBe(2);
    await expect(checkCatalogue("books.csv").next()).rejects.toThrow(/Expected bytes, a Blob or a stream/);
  });

  test("of known size shows progress, and findings come before its end", async () => {
    const events = [];
    for await (const event of checkCatalogue(long)) events.push(event);
    const fractions = events.flatMap(({ fraction }) => fraction ?? []);
    expect([events[0].type, events.at(-1).type, fractions.at(-1)]).toEqual(["column", "summary", 1]);
    expect(fractions).toEqual([...fractions].sort());
    expect(events.findIndex(({ type }) => type === "finding")).toBeLessThan(
      events.findIndex(({ fraction }) => fraction > 0.5),
    );
  });

  test("is let go when the signal aborts", async () => {
    const controller = new AbortController();
    let isCancelled = false;
    const endless = new ReadableStream({
      pull: (stream) => stream.enqueue(bytesOf(`${A}\n`.repeat(1000))),
      cancel() {
        isCancelled = true;
      },
    });
    const run = async () => {
      for await (const event of checkCatalogue(endless, { signal: controller.signal }))
        if (event.type === "progress") controller.abort();
    };
    await expect(run()).rejects.toMatchObject({ name: "AbortError" });
    expect(isCancelled).toBe(true);
  });
});
