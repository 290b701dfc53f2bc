import type { Span } from "@dcp/core";
import { type Cleaned, pick, spanIn } from "@dcp/core/codec";
import { decoded } from "../link-text.js";

/** An AI and its value, as they were written. */
export interface Element {
  /** Empty for the bare GTIN. */
  readonly ai: string;
  readonly span: Span;
  readonly value: Cleaned;
}

// An AI, or the first character of the bare GTIN, and all up to the next AI.
const ELEMENT = /(?:\((\d{2,4})\)|.)(?:\\\(|(?!\(\d{2,4}\)).)*/gs;
/** The stem before the GTIN's AI; a pair of the path or of the query; or a key of the site's own, or the fragment. */
const LINK_PIECE = /^[^?#]*(?=\/01\/\d{8})|\/(\d+)\/[^?#]*?(?=\/\d+\/|[?#]|$)|[?&](\d+)=[^&#]*|#.*|.[^&#]*/gs;

function elementOf(body: Cleaned, { 0: whole, index }: RegExpExecArray, ai: string): Element {
  return {
    ai,
    span: spanIn(body, index + 1, index + 1 + ai.length),
    value: pick(body, ai ? index + ai.length + 2 : 0, index + whole.length),
  };
}

/** The bare GTIN, if there is one, and each AI in brackets. */
export function bracketedElements(body: Cleaned): Element[] {
  return [...body.text.matchAll(ELEMENT)].map((match) => elementOf(body, match, match[1] ?? ""));
}

/**
 * The AIs of a Digital Link to a GTIN. The reader of every link needs GS1's whole
 * dictionary, which is three times the size of this parser.
 */
export function linkedElements(link: Cleaned): Element[] {
  // In a query, a plus is a space.
  const body = { ...link, text: link.text.replaceAll("+", " ") };
  return [...body.text.matchAll(LINK_PIECE)].flatMap((match) => {
    const element = elementOf(body, match, match[1] ?? match[2] ?? "");
    return element.ai ? { ...element, value: decoded(element.value).value } : [];
  });
}
