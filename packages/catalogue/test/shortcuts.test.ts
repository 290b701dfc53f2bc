import { gs1Mod10, parseIsbn } from "@dcp/all";
import fc from "fast-check";
import { expect, test } from "vitest";
import { streamDecoder } from "../src/bytes/stream-decoder.js";
import { KnownFaults } from "../src/judge/known-faults.js";
import { PlainIsbns } from "../src/judge/plain-isbns.js";
import { SeenCodes } from "../src/judge/seen-codes.js";

// Each shortcut against its slow and obvious twin.

test("a plain ISBN is one that the parser takes without a warning", () => {
  const plain = new PlainIsbns();
  const codes = fc
    .stringMatching(/^(9787(02|506|80)|97866|9790|97910|690)[0-9]{9}$/)
    .map((text) => gs1Mod10.append(text.slice(0, 12)));
  const typed = fc
    .tuple(codes, fc.nat(13), fc.constantFrom("", "", "-", "1", "x"))
    .map(([code, at, slip]) => code.slice(0, at) + slip + code.slice(at + Number(slip === "1")));
  let settled = 0;
  fc.assert(
    fc.property(typed, (text) => {
      const [number, result] = [plain.numberOf(text), parseIsbn(text)];
      if (number !== undefined)
        expect(result).toMatchObject({ value: { isbn13: `${number}` }, warnings: [] });
      settled += Number(number !== undefined);
      if (result.ok) plain.learn(result.value);
    }),
    { numRuns: 5000 },
  );
  expect(settled).toBeGreaterThan(300);
});

test("the codes seen are those that a Map holds", () => {
  const [seen, map] = [new SeenCodes(), new Map()];
  const wrong = [];
  for (let row = 1; row <= 300_000; row++) {
    const key = ((row * 7919) % 200_003) * 2 ** 20;
    if (seen.meet(key, row, 3)?.row !== map.get(key)) wrong.push(row);
    if (!map.has(key)) map.set(key, row);
  }
  expect(wrong).toEqual([]);
});

test("UTF-8 in chunks is the same text as whole, stray bytes included", () => {
  const pieces = fc.array(
    fc.constantFrom([0x61], [0xe4, 0xb9, 0xa6], [0xf0, 0xa0, 0x80, 0x80], [0xe4], [0xa0], [0xff]),
  );
  fc.assert(
    fc.property(pieces, fc.integer({ min: 1, max: 5 }), (each, size) => {
      const bytes = Uint8Array.from(each.flat());
      const decode = streamDecoder("utf-8");
      let text = "";
      for (let at = 0; at < bytes.length; at += size) text += decode(bytes.subarray(at, at + size));
      expect(text + decode()).toBe(new TextDecoder().decode(bytes));
    }),
  );
});

test("a known fault is what the parser says", () => {
  const faults = new KnownFaults();
  const texts = fc.stringMatching(/^(97[89](-?\d){6,12}|9\.78\dE\+1[23]|978\d{9}[X-])$/);
  let settled = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const known = faults.issuesOf(text);
      const issues = parseIsbn(text).issues?.map(({ span: _, ...issue }) => issue);
      if (known) expect(known).toEqual(issues);
      else if (issues) faults.learn(text, issues);
      settled += Number(known !== undefined);
    }),
    { numRuns: 10_000 },
  );
  expect(settled).toBeGreaterThan(1000);
});
