import type { Issue } from "@dcp/core";
import { spanIn } from "@dcp/core/codec";
import type { IsbnIssueCode } from "./diagnosis.js";
import type { WrittenIsbn } from "./written-form.js";

/** How many digits stand before each hyphen. */
const hyphensIn = (text: string) =>
  [...text.matchAll(/\d *-(?=[ -]*\w)/g)].map(
    ({ index }) => text.slice(0, index + 1).replace(/\D/g, "").length,
  );

/** Hyphens may be left out, as in 978-7506654296, and one may stand before an add-on. */
function hasStrayHyphen(written: string, right: string): boolean {
  if (written === right || !written.includes("-")) return false;
  return hyphensIn(written).some((at) => at !== 13 && !hyphensIn(right).includes(at));
}

/**
 * What is doubtful about a valid ISBN. It rests on the range table, so strict mode refuses none of it.
 *
 * @param hyphenated - Its ISBN-13 as the table divides it.
 * @param mayBeCut - Whether an ISBN-13 could have been meant.
 */
export function doubtsOf(
  { body, number, addOn }: WrittenIsbn,
  hyphenated: string | undefined,
  mayBeCut: boolean,
): Issue<IsbnIssueCode>[] {
  const { text } = number;
  const received = body.text;
  const span = spanIn(number);
  const expected = hyphenated && text.length === 10 ? hyphenated.slice(4, -1) + text.slice(-1) : hyphenated;
  // Nigeria's publishers from 950 are divided as the groups of Taiwan, Hong Kong and others are.
  if (mayBeCut && /^97[89]\d{7}$/.test(text) && (received !== expected || /^9789[5-8]/.test(text)))
    return [{ code: "maybe-cut", message: "This is valid as an ISBN-10, but may be a cut ISBN-13.", span }];
  if (!expected) {
    const message = "The range table does not have this ISBN's range: it is new, or not assigned.";
    return [{ code: "unknown-range", message, span }];
  }
  if (!hasStrayHyphen(received, expected)) return [];
  const message = `The range table divides these digits as ${expected}, not ${received}.`;
  const suggestion = addOn ? `${expected} ${addOn}` : expected;
  return [{ code: "isbn-division", message, span, expected, received, suggestion }];
}
