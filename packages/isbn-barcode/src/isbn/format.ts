import type { WithNulls } from "@dcp/core";
import { assertShape, withoutNulls } from "@dcp/core/codec";
import type { Isbn } from "./parse.js";

export function assertIsbn(isbn: WithNulls<Isbn>): void {
  assertShape(isbn, "a value from parseIsbn", {
    isbn13: /^\d{13}$/,
    isbn10: /^(?:\d{9}[\dX])?$/,
    hyphenated: /^(?:[\d-]{17})?$/,
    addOn: /^(?:\d\d|\d{5})?$/,
  });
}

/**
 * The ISBN-13, hyphenated where its range is known, then a space and any add-on (GB/T 12906, 3.1). A value
 * that was read with `version: 10` stays an ISBN-10.
 *
 * @param isbn - From {@link parseIsbn} or {@link createIsbn}.
 * @example
 * ```ts
 * import { formatIsbn, parseIsbn, unwrap } from "@dcp/isbn-barcode";
 *
 * formatIsbn(unwrap(parseIsbn("978750665429602"))); // => "978-7-5066-5429-6 02"
 * ```
 */
export function formatIsbn(isbn: WithNulls<Isbn>): string {
  assertIsbn(isbn);
  const number = (isbn.version && formatIsbn10(isbn)) || isbn.hyphenated || isbn.isbn13;
  return isbn.addOn ? `${number} ${isbn.addOn}` : number;
}

/**
 * The ISBN-10, hyphenated where its range is known. An ISBN under the prefix 979 has none.
 *
 * @param isbn - From {@link parseIsbn} or {@link createIsbn}.
 * @example
 * ```ts
 * import { formatIsbn10, parseIsbn, unwrap } from "@dcp/isbn-barcode";
 *
 * formatIsbn10(unwrap(parseIsbn("9787506654296"))); // => "7-5066-5429-6"
 * formatIsbn10(unwrap(parseIsbn("9791090636071"))); // => undefined
 * ```
 */
export function formatIsbn10(isbn: WithNulls<Isbn>): string | undefined {
  assertIsbn(isbn);
  const { isbn10, hyphenated } = withoutNulls<Isbn>(isbn);
  return isbn10 && hyphenated ? hyphenated.slice(4, -1) + isbn10.slice(-1) : isbn10;
}
