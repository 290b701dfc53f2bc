import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readCatalogue } from "../src/index.js";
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
} from "./files.js";

describe("ONIX", () => {
  const product = (...parts) => `<ONIXMessage><Product>${parts.join("")}</Product></ONIXMessage>`;
  const collection = (type, value) =>
    `<DescriptiveDetail><Collection><CollectionIdentifier><CollectionIDType>${type}</CollectionIDType><IDValue>${value}</IDValue></CollectionIdentifier></Collection></DescriptiveDetail>`;

  test.each([
    ["15", "7506654296", "declared-type"],
    ["02", A, "declared-type"],
    ["03", "036000291452", "declared-type"],
    ["04", A, "declared-type"],
    ["14", A, "declared-type"],
    ["15", `${A}02`, "declared-type"],
    ["15", `${A} (pbk.)`, "declared-type"],
    ["15", "1000-9825", "issn"],
    ["15", `${A}; ${B}`, "several-codes"],
    ["25", "M260000438", "declared-type"],
  ])("under the type %s, %s is wrong", async (type, value, code) => {
    const { summary, findings } = await check(product(identifier(type, value)));
    expect([summary.invalid, findings[0].code]).toEqual([1, code]);
    expect(zh.message(findings[0].issues[0])).toMatch(/\p{sc=Han}/u);
  });

  test.each([
    [
      [
        ["15", A],
        ["03", A],
        ["02", "7506654296"],
        ["26", "10.978.75066/54296"],
      ],
      "4 0 0",
    ],
    [
      [
        ["15", A],
        ["04", "036000291452"],
        ["24", B],
      ],
      "3 0 0",
    ],
    [[["02", "9780439005"]], "1 0 0"],
    [
      [
        ["15", A],
        ["03", B],
      ],
      "1 1 0, identifiers-disagree@1",
    ],
    [
      [
        ["15", B],
        ["02", "7506654296"],
      ],
      "1 1 0, identifiers-disagree@1",
    ],
    [
      [
        ["15", A],
        ["15", B],
      ],
      "1 1 0, identifiers-disagree@1",
    ],
  ])("a product's identifiers %j give %s", async (identifiers, expected) => {
    expect(await outline(product(...identifiers.map(([type, value]) => identifier(type, value))))).toBe(
      expected,
    );
  });

  test("a valid code of the wrong type makes no other wrong", async () => {
    const products = [identifier("02", A), identifier(15, A)].map((each) => `<Product>${each}</Product>`);
    expect(await outline(`<ONIXMessage>${products.join("")}</ONIXMessage>`)).toBe("1 1 0, declared-type@1");
  });

  test.each([
    [collection(15, B), "2 0 0"],
    [collection(15, BAD), "1 1 0, check-digit@1"],
    [collection(38, "10009826"), "1 1 0, check-digit@1"],
    [collection("01", BAD), "1 0 0"],
    ["<Series><SeriesISSN>10009826</SeriesISSN></Series>", "1 1 0, check-digit@1"],
    ["<set><b021>7506654297</b021></set>", "1 1 0, check-digit@1"],
  ])("a collection is checked, and is another product, in case %#", async (part, expected) => {
    expect(await outline(product(identifier(15, A), part))).toBe(expected);
  });
});

describe("MARC", () => {
  const book = (isbn) =>
    marcRecord(
      [
        ["020", `  $a${isbn}`],
        ["245", "10$aTides"],
      ],
      "4500",
    ).toString();
  const chinese = (...fields) => marcRecord([...fields, ["200", "1 $a春"]], "450 ").toString();

  test("UNIMARC with a local 008 is still UNIMARC, with or without its title", async () => {
    const fields = [
      ["008", "Aax3"],
      ["010", `  $a${BAD}`],
      ["020", "  $aFR$b1"],
    ];
    for (const record of [chinese(...fields), marcRecord(fields, "450 ")])
      expect((await check(record)).findings).toMatchObject([{ column: "010 $a", value: BAD }]);
  });

  test.each([
    [0, (record) => record.replace(/^.{30}/, "?")],
    [1, (record) => record.replace("245", "24?")],
    [1, (record) => record.replace("\x1d", "")],
    [2, (record) => record.slice(0, -20)],
  ])("broken record %d is an error, and the others are read", async (at, damage) => {
    const file = [A, B, C].map((isbn, index) => (index === at ? damage(book(isbn)) : book(isbn))).join("");
    const { summary, findings } = await check(file);
    expect([summary.invalid, findings]).toMatchObject([1, [{ code: "broken-record", row: at + 1 }]]);
    expect(summary.valid).toBe(file.split("\x1d").filter(Boolean).length - 1);
    expect(zh.message(findings[0].issues[0])).toContain("目次区");
    const damaged = [];
    for await (const { entries = [] } of readCatalogue(bytesOf(file)))
      damaged.push(...entries.filter(({ damage }) => damage));
    expect(damaged).toMatchObject([{ row: at + 1 }]);
  });

  test.each([
    ["$a10019·1985$dCNY0.50", "1 0 1, unified-book-number@2"],
    ["$a155066.1-12345", "1 0 1, unified-book-number@2"],
    ["$aCN 11-2560/TP", "2 0 0"],
    ["$c11-256/TP$z11-1", "1 1 0, length@2"],
    [`$a${BAD}`, "1 1 0, check-digit@2"],
  ])("CNMARC's 091 %s gives %s", async (subfields, expected) => {
    expect(await outline(chinese(["010", `  $a${A}`]) + chinese(["091", `  ${subfields}`]))).toBe(expected);
  });

  test("a file of unified book numbers says why nothing is checked", async () => {
    expect((await failureOf(chinese(["091", "  $a10019·1985"]))).message).toContain("unified book number");
  });

  const leader = "00000nam a2200000 a 4500";
  const inJson = (isbn) => ({
    leader,
    fields: [{ "001": "r" }, { "020": { ind1: " ", subfields: [{ a: isbn }, { z: "9787111530740" }] } }],
  });
  const SPELLINGS = {
    "MARC-in-JSON": inJson,
    "MARC-JSON": (isbn) => ({
      leader,
      controlfield: [{ tag: "001", data: "r" }],
      datafield: [
        {
          tag: "020",
          ind: "  ",
          subfield: [
            { code: "a", data: isbn },
            { code: "z", data: "1" },
          ],
        },
      ],
    }),
    "MARC-HASH": (isbn) => ({
      type: "marc-hash",
      leader,
      fields: [
        ["001", "r"],
        [
          "020",
          " ",
          " ",
          [
            ["a", isbn],
            ["z", "1"],
          ],
        ],
      ],
    }),
    "a system's wrapper": (isbn) => ({ id: "r1", parsedRecord: { content: inJson(isbn) } }),
  };

  test.each(Object.keys(SPELLINGS))(
    "%s is read in a list, in lines, one behind the other and alone",
    async (name) => {
      const records = [A, BAD].map(SPELLINGS[name]);
      const files = [
        JSON.stringify(records),
        JSON.stringify({ total: 2, records }),
        records.map((record) => JSON.stringify(record)).join("\r\n"),
        records.map((record) => JSON.stringify(record, null, 2)).join("\n"),
      ];
      for (const file of files)
        expect(await check(file)).toMatchObject({
          summary: { valid: 1 },
          findings: [{ row: 2, record: "r", column: "020 $a" }],
        });
      expect((await check(JSON.stringify(records[1]))).summary).toMatchObject({ valid: 0, invalid: 1 });
    },
  );

  test("in JSON, a damaged leader hides no record", async () => {
    expect(await outline(JSON.stringify([{ ...inJson(A), leader: "" }]))).toBe("1 0 0");
  });

  test("in JSON, a code beside the record is checked too", async () => {
    expect(await outline(JSON.stringify([{ isbn: BAD, marc: inJson(A) }]))).toBe("1 1 0, check-digit@1");
  });

  test("in JSON, a line that is cut and a field of no known form are broken records", async () => {
    const lines = [inJson(A), inJson(B), { leader, fields: [{ "020": BAD }] }, inJson(C)].map((each) =>
      JSON.stringify(each),
    );
    lines[1] = lines[1].slice(0, 50);
    expect(await outline(lines.join("\n"))).toBe("2 2 0, broken-record@2, broken-record@3");
  });
});

test("DDEX has its release's ICPN checked, and a track's release repeats nothing", async () => {
  const message = `<?xml version="1.0" encoding="UTF-16"?><ern:NewReleaseMessage xmlns:ern="http://ddex.net/xml/ern/382">
    <MessageHeader><MessageId>${BAD}</MessageId></MessageHeader>
    <ResourceList>${["USRC17607839", "USRC1", "USRC17607839"].map((isrc, at) => `<SoundRecording><SoundRecordingId><ISRC>${isrc}</ISRC></SoundRecordingId><ResourceReference>A${at}</ResourceReference></SoundRecording>`).join("\r\n")}</ResourceList>
    <ReleaseList><Release><ReleaseId><ICPN IsEan="false">036000291453</ICPN></ReleaseId><ReleaseReference>R0</ReleaseReference></Release>
    <Release><ReleaseId><ISRC>USRC17607839</ISRC></ReleaseId></Release></ReleaseList></ern:NewReleaseMessage>`;
  for (const source of [message, inPieces(iconv.encode(message, "utf16"), 7)])
    expect((await check(source)).findings).toMatchObject([
      { code: "length", record: "A1" },
      { code: "duplicate", record: "A2" },
      { code: "check-digit", record: "R0", column: "ICPN" },
    ]);
});
