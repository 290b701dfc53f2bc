import { accepted, codesOf, refused } from "@dcp/testing";
import fc from "fast-check";
import isbn3 from "isbn3";
import { expect, test } from "vitest";
import { barcodeSvg, createIsbn, findIsbns, formatIsbn, isIsbn, parseIsbn } from "../src/index.js";

const warningsOf = (text, options?) => codesOf(parseIsbn(text, options));

test("an ISBN-13 that is cut after ten digits never passes without a word", () => {
  let refusals = 0;
  const blocks = ["9787", "9780", "9783", "97888", "978957", "978602", "9789937", "9798", "97910"];
  fc.assert(
    fc.property(fc.constantFrom(...blocks), fc.stringMatching(/^\d{9}$/), (block, rest) => {
      const made = createIsbn({ payload: (block + rest).slice(0, 12) });
      if (!made.ok) return;
      const [cut] = /^(?:-?\d){10}/.exec(made.value.hyphenated);
      for (const text of [cut, cut.replaceAll("-", " "), cut.replaceAll("-", "")]) {
        const result = parseIsbn(text);
        expect(isIsbn(text)).toBe(result.ok);
        if (result.ok) expect(codesOf(result)).toEqual(["maybe-cut"]);
      }
      if (made.value.group.length > 2) return;
      expect(refused(parseIsbn(cut))).toMatchObject([{ code: "length", expected: "13", received: "10" }]);
      expect(findIsbns(`ISBN ${cut}`)).toEqual([]);
      refusals += Number(isIsbn(cut.replaceAll("-", "")));
    }),
    { numRuns: 3000 },
  );
  expect(refusals).toBeGreaterThan(50);
});

test("every ISBN-10 of Nigeria and Indonesia passes, as isbn3 hyphenates it", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^97897[89]\d{6}$/), (payload) => {
      const made = createIsbn({ payload });
      const printed = made.ok && isbn3.parse(made.value.isbn13)?.isbn10h;
      if (!printed) return;
      expect(accepted(parseIsbn(printed, { strict: true })).isbn13).toBe(made.value.isbn13);
      if (!/^978-9[5-8]/.test(printed)) expect(warningsOf(printed)).toEqual([]);
    }),
    { numRuns: 2000 },
  );
});

test("ten bare digits under 978 get a caution, unless an ISBN-10 was asked for", () => {
  expect(warningsOf("9780439005")).toEqual(["maybe-cut"]);
  expect(warningsOf("9780439005", { strict: true })).toEqual(["maybe-cut"]);
  expect(warningsOf("9780439005", { version: 10 })).toEqual([]);
  expect(codesOf(barcodeSvg("9780439005"))).toContain("maybe-cut");
});

test.each([
  ["978-7-50665-429-6", "978-7-5066-5429-6"],
  ["ISBN 978－7－506－65429－6（精装）", "978-7-5066-5429-6"],
  ["9787-5066-5429-6", undefined],
  ["978-75066-5429-6", undefined],
  ["978-7506654296", undefined],
  ["978 7 50665 429 6", undefined],
  ["978-7-5066-5429-6-02", undefined],
  ["978-7-5066-542-96 02", "978-7-5066-5429-6 02"],
  ["7-506-65429-6", "7-5066-5429-6"],
  ["0-80442-957-X", "0-8044-2957-X"],
  ["--ISBN7-5066-5429-6", undefined],
])("%s is hyphenated wrongly if it has the suggestion %s", (text, suggestion) => {
  expect(parseIsbn(text).warnings).toMatchObject(suggestion ? [{ code: "isbn-division", suggestion }] : []);
});

test("a stray hyphen stays a warning in strict mode, and is judged by the given ranges", () => {
  expect(warningsOf("978-7-50665-429-6", { strict: true })).toEqual(["isbn-division"]);
  const ranges = { 9787: { agency: "China", starts: [0], lengths: [5] } };
  expect(warningsOf("978-7-50665-429-6", { ranges })).toEqual([]);
});

test.each([
  ["7-5066-5429-6", 10, 13],
  ["9787506654296", 13, 10],
  ["]E3978750665429602", 13, 10],
])("%s is of the version %d, and is written so again", (text, version, other) => {
  const written = formatIsbn(accepted(parseIsbn(text, { version })));
  expect([text, written].map((each) => isIsbn(each, { version }))).toEqual([true, true]);
  expect([isIsbn(text, { version: other }), isIsbn(text, { version: `${other}` })]).toEqual([false, false]);
  expect(refused(parseIsbn(text, { version: other }))).toMatchObject([
    { code: "length", expected: `${other}` },
  ]);
});

test("the index that filter passes is no version", () => {
  expect(Array(15).fill("7506654296").filter(isIsbn)).toHaveLength(15);
});
