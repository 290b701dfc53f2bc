import { accepted, codesOf, describeCodec, refused } from "@dcp/testing";
import * as cdigit from "cdigit";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as ids from "../src/index.js";
import { zh } from "../src/zh.js";

/** Payloads that are no fillers. */
const payloads = (pattern) =>
  fc.stringMatching(pattern).filter((text) => new Set(text).size > 2 && !/123/.test(text));

// The standards' own arithmetic, apart from @dcp/check-digits.
const sum = (values, weights) => values.reduce((total, value, at) => total + value * weights[at], 0);
const mod11 = (text, weights) =>
  text +
  "0X987654321"[
    sum(
      [...text].map((each) => Number.parseInt(each, 36)),
      weights,
    ) % 11
  ];
const CREDIT = "0123456789ABCDEFGHJKLMNPQRTUWXY";
const credit = (text) => {
  const weights = [...text].map((_, at) => 3 ** at % 31);
  return (
    text +
    CREDIT[
      (31 -
        (sum(
          [...text].map((each) => CREDIT.indexOf(each)),
          weights,
        ) %
          31)) %
        31
    ]
  );
};

const KINDS = {
  Issn: {
    parts: payloads(/^\d{7}$/).map((text) => mod11(text, [8, 7, 6, 5, 4, 3, 2])),
    faults: [
      ["ISSN 1000-982‹6›", "check-digit"],
      ["‹1000-982›", "length"],
      ["1‹OOO›-9825", "character"],
      ["‹978›7506654296", "barcode-prefix"],
      ["977100098224‹6› 06", "check-digit"],
      ["‹977100098224›", "length"],
    ],
  },
  CnNumber: {
    parts: fc.stringMatching(/^CN [1-6][1-3]-(0\d\d[1-9](\/\([A-Z]\))?|[1-9]\d{3}(\/[A-Z]{1,2}\d?)?)$/),
    faults: [
      ["CN ‹11-256›/TP", "length"],
      ["CN 11-2560‹TP›", "character"],
      ["CN 11-2560/‹›", "length"],
      ["CN 11-2560/‹12›", "character"],
      ["CN‹(HK)› 11-2560", "character"],
    ],
  },
  Ismn: {
    parts: payloads(/^\d{8}$/).map((text) => cdigit.gtin.generate(`9790${text}`)),
    faults: [
      ["M-2600-0043-‹9›", "check-digit"],
      ["M-‹2600-0043›", "length"],
      ["‹978-7›-5066-5429-6", "barcode-prefix"],
    ],
  },
  Isrc: {
    parts: fc.stringMatching(/^[A-Z]{2}[A-Z\d]{3}\d{7}$/),
    faults: [
      ["‹CN-D14-14-0007›", "length"],
      ["C‹1›-D14-14-0007‹A›", "character", "character"],
      ["CN-D14-14-00071‹/›B", "character"],
    ],
  },
  Isni: {
    parts: payloads(/^\d{15}$/).map((text) => cdigit.mod11_2.generate(text)),
    faults: [
      ["0000 0001 2169 104‹9›", "check-digit"],
      ["‹121691048›", "length"],
    ],
  },
  CreditCode: {
    parts: payloads(/^[0-9A-HJ-NP-RTUW-Y]{2}\d{6}[0-9A-HJ-NP-RTUW-Y]{9}$/).map(credit),
    faults: [
      ["91110000600037341‹M›", "check-digit"],
      ["9111‹O›000600037341L", "character"],
      ["‹91110000600037341›", "length"],
    ],
  },
  OrganizationCode: {
    parts: payloads(/^[0-9A-Z]{8}$/).map((text) => mod11(text, [3, 7, 9, 10, 5, 8, 4, 2])),
    faults: [
      ["60003734-‹2›", "check-digit"],
      ["‹6000373-1›", "length"],
    ],
  },
  ResidentId: {
    parts: fc
      .stringMatching(/^\d{6}19\d\d0[1-9][01][1-9]\d{3}$/)
      .map((text) => cdigit.mod11_2.generate(text)),
    faults: [
      ["11010519491231002‹1›", "check-digit"],
      ["110105‹19490231›002‹X›", "date", "check-digit"],
      ["‹110105491231002›", "length"],
    ],
  },
};

for (const [name, { parts, faults }] of Object.entries(KINDS)) {
  const parse = ids[`parse${name}`];
  const verbs = { parse, is: ids[`is${name}`], create: parse, format: ids[`format${name}`] };
  describeCodec(name, { ...verbs, inChinese: zh.message, parts, faults });

  test(`the parts of a ${name} spell it, and have Chinese labels`, () => {
    const spelled = (text) => text.replace(/^CN |[ /()-]/g, "");
    fc.assert(
      fc.property(parts, (text) => {
        const value = accepted(parse(text));
        const own = ids[`${name[0].toLowerCase()}${name.slice(1)}Parts`](value);
        expect(spelled(own.map((part) => part.text).join(""))).toBe(spelled(verbs.format(value)));
        expect(own.map(zh.part).filter(({ label }) => /^[A-Z]/.test(label))).toEqual([]);
      }),
    );
  });
}

test.each([
  ["Issn", "e-ISSN：１６７３－９４１８ (Online)", "1673-9418"],
  ["Issn", "国际标准连续出版物号 ISSN 1050-124x。", "1050-124X"],
  ["Issn", "]E3977100098224506", "1000-9825"],
  ["CnNumber", "国内统一刊号：cn11-2560/tp", "CN 11-2560/TP"],
  ["CnNumber", "CN 11-0065", "CN 11-0065"],
  ["CnNumber", "国内统一刊号：CN：44-1424/R", "CN 44-1424/R"],
  ["CnNumber", "CN 44-0803/（G）", "CN 44-0803/(G)"],
  ["CnNumber", "CN44-0803(G)", "CN 44-0803/(G)"],
  ["CnNumber", "CN 44-\n1774/G4", "CN 44-1774/G4"],
  ["Ismn", "ISMN M-2600-0043-8 (score)", "979-0-2600-0043-8"],
  ["Ismn", "9790001068604", "979-0-001-06860-4"],
  ["Isrc", "ISRC CN-A65-09-680-02/A.J6", "CN-A65-09-68002"],
  ["Isrc", "ISRCA1400071", "IS-RCA-14-00071"],
  ["Isni", "http://www.isni.org/isni/0000000121691048", "0000 0001 2169 1048"],
  ["CreditCode", "统一社会信用代码：91110000600037341l", "91110000600037341L"],
  ["OrganizationCode", "组织机构代码 600037341", "60003734-1"],
  ["ResidentId", "身份证号码：110105 19491231 002x", "11010519491231002X"],
])("%s %j is written %s", (name, text, canonical) => {
  expect(ids[`format${name}`](accepted(ids[`parse${name}`](text)))).toBe(canonical);
});

test("an ISSN's bar code gives its variant and issue", () => {
  expect(accepted(ids.parseIssn("9 771000 982245 06"))).toEqual({
    issn: "1000-9825",
    variant: "24",
    addOn: "06",
  });
});

test.each([
  ["CreditCode", "0".repeat(18)],
  ["OrganizationCode", "00000000-0"],
  ["OrganizationCode", "12345678-8"],
  ["Issn", "1234-5679"],
  ["Isni", "0000000000000001"],
])("the %s %s is doubted as a filler, in strict mode too", (name, text) => {
  const result = ids[`parse${name}`](text, { strict: true });
  expect([result.ok, codesOf(result)]).toEqual([true, ["filler"]]);
});

test.each(["110105194912310021", "11010519490231002X", "1101051949123100", "110105I9491231002X"])(
  "no issue about %s repeats its digits",
  (text) => {
    const issues = refused(ids.parseResidentId(text));
    expect(JSON.stringify([issues, issues.map(zh.message)])).not.toMatch(/\d{4}/);
    expect(() => ids.formatResidentId(text)).toThrow(/^\D+$/);
  },
);

test.each([
  ["CnNumber", "CN 99-2560/TP", ["unknown-region"]],
  ["CnNumber", "CN 11-0000", ["zero-serial"]],
  ["CnNumber", "CN 00-0000", ["unknown-region", "zero-serial"]],
  ["CnNumber", "CN 10-1108/TP", []],
  ["CnNumber", "CN 81-0001/(J)", []],
  ["CreditCode", credit("911A0000600037341"), ["unknown-region"]],
])("%s %s has the doubts %j, in strict mode too", (name, text, codes) => {
  for (const strict of [false, true]) {
    const { warnings } = ids[`parse${name}`](text, { strict });
    expect(warnings.map(({ code }) => code)).toEqual(codes);
    for (const warning of warnings) expect(zh.message(warning)).toMatch(/\p{sc=Han}/u);
  }
});
