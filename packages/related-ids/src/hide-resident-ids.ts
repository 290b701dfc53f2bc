import { argumentError, searchable } from "@dcp/core/codec";

const PROVINCE = /^(?:1[1-5]|2[1-3]|3[1-7]|4[1-6]|5[0-4]|6[1-5]|71|8[1-3])/;
const WITH_BIRTH_DATE = /^[1-8]\d{5}(?:19|20)\d\d[01]\d[0-3]\d{4}.$/;
/** A digit was dropped, doubled or mistyped, but the century or the day still stands near its place. */
const WITH_A_SLIP = /^(?=.{17,19}$)\d{5,7}(?:19|20)|^\d{9,10}[01]\d[0-3]\d{4}.$/;

/** Digits with no other digit beside them. A letter that looks like one may stand among them. */
const NUMBER = /\d(?:[\dOoIl]*\d)?[Xx×]?/g;
/** As it is written on a form: region, date and number, or else in fours. */
const IN_GROUPS = /\d{6}[ -]\d{4}[ -]?\d\d[ -]?\d\d[ -]\d{3} ?[\dXx×]|(?:\d{4}[ -]){4}\d[\dXx×]/g;

function isLikeOne(written: string): boolean {
  const digits = written.replace(/[ -]/g, "").replace(/o/gi, "0").replace(/[Il]/g, "1");
  return WITH_BIRTH_DATE.test(digits) || (PROVINCE.test(digits) && WITH_A_SLIP.test(digits));
}

/**
 * A text in which whatever looks like a resident ID (GB 11643), be it mistyped, has stars for all but its first
 * two digits. Every character keeps its place, so spans still hold. It is for messages and logs: now and then
 * it hides another number of that length.
 *
 * @param text - Of any length.
 * @example
 * ```ts
 * import { hideResidentIds } from "@dcp/related-ids";
 *
 * hideResidentIds("张三 110105194912310021"); // => "张三 11****************"
 * ```
 */
export function hideResidentIds(text: string): string {
  if (typeof text !== "string") throw argumentError("a text", text);
  if (text.length < 17) return text;
  const plain = searchable(text);
  let hidden = text;
  for (const pattern of [NUMBER, IN_GROUPS])
    for (const { 0: written, index } of plain.matchAll(pattern)) {
      if (written.length < 17 || !isLikeOne(written)) continue;
      const [start, end] = [index + 2, index + written.length];
      hidden = hidden.slice(0, start) + plain.slice(start, end).replace(/[^ -]/g, "*") + hidden.slice(end);
    }
  return hidden;
}
