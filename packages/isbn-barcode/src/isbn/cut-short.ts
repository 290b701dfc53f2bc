/**
 * 978 and 979 are also the ISBN-10 groups of Nigeria and Indonesia. None of their publishers has the number of
 * one of these short groups of the ISBN-13, and behind a longer one their check digit stands alone.
 */
const START_OF_ISBN_13 = /^9(?:\W+7[89]|78\W+[89]?\d\W|79\W+1?\d\W|78\W+[69]\d+\W.*\d\d$)/;

/** Whether the separators of ten digits show them to be the start of an ISBN-13. */
export const isCutShort = (digits: string, written: string) =>
  digits.length === 10 && START_OF_ISBN_13.test(written);
