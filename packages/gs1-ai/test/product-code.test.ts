import { accepted, codesOf, describeCodec, refused } from "@dcp/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createProductCode,
  formatProductCode,
  isProductCode,
  parseGs1,
  parseProductCode,
  productCodeFromGs1,
  productCodeToGs1,
  toDigitalLink,
} from "../src/index.js";
import { zh } from "../src/zh.js";

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const GTIN = "6901234567892";

describeCodec("product code", {
  parse: parseProductCode,
  is: isProductCode,
  create: createProductCode,
  format: formatProductCode,
  inChinese: zh.message,
  parts: fc.record({
    companyPrefix: fc.constant("6901234"),
    itemReference: fc.nat(99_999),
    component: optional(fc.stringMatching(/^6901234[0-9A-Z#/-]{0,23}$/)),
    version: optional(
      fc.oneof(
        fc.stringMatching(/^[!"%-?A-Z_a-z]{1,20}$/),
        fc.constantFrom("(3920)5", "a(8010)", "((", "(01)"),
      ),
    ),
    price: optional(fc.stringMatching(/^[0-9]{1,6}(?:\.[0-9]{1,9})?$/)),
  }),
  faults: [
    ["690123456789‹0›(8012)V‹ ›1(3920)‹1234567890123456›", "check-digit", "character", "length"],
    [`${GTIN}(‹2921›)1234567`, "misprinted-ai"],
    [`${GTIN}(‹10›)LOT`, "foreign-ai"],
    [`${GTIN}(3920)1(‹3921›)10`, "repeated-ai"],
    [`${GTIN}(8012)‹›`, "length"],
    [`${GTIN}(8012)‹123456789012345678901›`, "length"],
    [`${GTIN}(8012)V‹\\›1`, "character"],
    [`${GTIN}(8012)V1‹\n›6901234567892`, "character"],
    [`${GTIN}(8010)6901234-‹song›`, "character"],
    [`${GTIN}(8010)‹690123-A›`, "component-prefix"],
    [`${GTIN}(3921)3‹.›5`, "character"],
    ["(01)‹1›6901234567899", "gtin-indicator"],
    [`(01)‹${GTIN}›`, "length"],
    ["(8012)V1", "missing"],
    ["‹6.90123E+12›", "spreadsheet-damage"],
  ],
  bends: [
    [`${GTIN}(3920)5(‹8012›)V1`, "ai-order"],
    [`${GTIN}(8010)‹6909999›-A`, "other-company"],
  ],
});

test.each([
  [
    { companyPrefix: "6901234", itemReference: "56789", component: "6901234-SONG001" },
    "6901234567892(8010)6901234-SONG001",
  ],
  [{ gtin: "6901234567908", version: "V-Live", price: "3.5" }, "6901234567908(8012)V-Live(3921)35"],
  [
    { companyPrefix: "69023456", itemReference: 3, version: "2025VERSION", price: "59" },
    "6902345600034(8012)2025VERSION(3920)59",
  ],
  [{ gtin: GTIN, price: "12345.67" }, `${GTIN}(3922)1234567`],
])("writes the guide's example %j", (parts, text) => {
  expect(formatProductCode(accepted(createProductCode(parts)))).toBe(text);
});

test.each([
  ["(3922)350", "3.50"],
  ["(3929)1", "0.000000001"],
  ["(3920)0", "0"],
  ["(3929)999999999999999", "999999.999999999"],
])("%s is exactly %s", (element, price) => {
  const code = accepted(parseProductCode(GTIN + element));
  expect([code.price, formatProductCode(code)]).toEqual([price, GTIN + element]);
});

test("reads GS1's form, spaced as it is printed, and writes the guide's order", () => {
  const code = accepted(parseProductCode("(01) 0 6901234 56789 2 (3921) 35 (8012) v(beta)"));
  expect(formatProductCode(code)).toBe(`${GTIN}(8012)v\\(beta)(3921)35`);
});

test("suggests the AI that table 6 meant", () => {
  expect(refused(parseProductCode(`${GTIN}(2920)12345`))[0].suggestion).toBe(`${GTIN}(3920)12345`);
});

test.each([
  [{ gtin: GTIN, price: 3.5 }, "not-text"],
  [{ gtin: GTIN, price: "-1" }, "price-format"],
  [{ gtin: GTIN, price: "1,200" }, "price-format"],
  [{ gtin: GTIN, price: "0.1234567891" }, "price-format"],
  [{ gtin: GTIN, price: "1234567.123456789" }, "length"],
  [{ gtin: GTIN, version: "" }, "empty"],
  [{ gtin: GTIN, companyPrefix: "6901234" }, "conflict"],
  [{ companyPrefix: "69023456", itemReference: 2, component: "69023457-A" }, "other-company"],
  [{}, "missing"],
])("createProductCode refuses %j", (parts, code) => {
  expect(codesOf(createProductCode(parts))).toEqual([code]);
});

test("the Digital Link of every product code reads back, as the reader of all links reads it", () => {
  const parts = fc.record({
    gtin: fc.constant(GTIN),
    component: optional(fc.stringMatching(/^6901234[0-9A-Z#/-]{0,23}$/)),
    version: optional(
      fc.oneof(fc.stringMatching(/^[!"%-?A-Z_a-z]{0,19}\d$/), fc.constantFrom("a/01/b", "%41", "(01)1")),
    ),
    price: optional(fc.constantFrom("35", "3.50")),
  });
  const base = fc.constantFrom(undefined, "http://example.com:8080/2024/01/id");
  fc.assert(
    fc.property(parts, base, fc.constantFrom("", "#8012=x&8012=y"), (given, base, fragment) => {
      const code = accepted(createProductCode(given));
      const link = accepted(toDigitalLink(accepted(productCodeToGs1(code)), { base })) + fragment;
      expect(accepted(productCodeFromGs1(accepted(parseGs1(link))))).toEqual(code);
      for (const strict of [false, true]) expect(accepted(parseProductCode(link, { strict }))).toEqual(code);
    }),
  );
});

test.each([
  ["?3921=35&8012=V&linkType=gs1:pip&from=/8010/1", undefined],
  ["/10/LOT?8012=V", "foreign-ai"],
  ["?17=271231", "foreign-ai"],
  ["?8012=V&8012=W", "repeated-ai"],
  ["?8012=V+1", "character"],
  ["?8012=", "length"],
  ["/more", "character"],
])("a link that ends in %s fails as %s", (end, code) => {
  expect(parseProductCode(`https://id.gs1.org/01/0${GTIN}${end}`).issues?.[0].code).toBe(code);
});
