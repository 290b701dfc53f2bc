import { type Cleaned, pick, spanIn, trim } from "@dcp/core/codec";
import { isBareGtin } from "../gtin/digits.js";
import { LINK_START } from "../link-text.js";
import { readBracketed } from "./bracketed.js";
import { readDigitalLink } from "./digital-link.js";
import { ENVELOPE_START, readEnvelope } from "./envelope.js";
import type { MessageDraft } from "./gs1.js";
import { readScanData } from "./scan-data.js";
import { addGtin, readIdentified } from "./symbologies.js";

/** Between the linear symbol and the 2D component above it. Neither `|` nor `]` can be data. */
const COMPOSITE_JOINT = /\|(?=\(\d{2,4}\))|\|?(?=\]e0)/g;

function readSymbol(body: Cleaned, separator: string, draft: MessageDraft): void {
  const { text } = body;
  if (text[0] === "(") readBracketed(body, draft);
  else if (text[0] === "]") readIdentified(body, separator, draft);
  else if (isBareGtin(text)) {
    // Read as scan data, an ISBN would pass as the internal AI 97.
    const suggestion = `(01)${text.padStart(14, "0")}`;
    const message = "This looks like a bare GTIN. In a GS1 message it is (01) and 14 digits.";
    draft.log.errors.push({ code: "bare-gtin", message, span: spanIn(body), suggestion });
  } else readScanData(body, 0, separator, draft);
}

/** Reads one symbol, or the two parts of a composite one. */
function readSymbols(body: Cleaned, separator: string, draft: MessageDraft): void {
  const { text } = body;
  COMPOSITE_JOINT.lastIndex = 1;
  const joint = text.includes("|") || text.includes("]e0") ? COMPOSITE_JOINT.exec(text) : undefined;
  if (!joint || LINK_START.test(text.slice(3))) {
    readSymbol(body, separator, draft);
    return;
  }
  const written = pick(body, 0, joint.index);
  const linear = draft.log.strict ? written : trim(written);
  if (isBareGtin(linear.text)) addGtin(linear, spanIn(linear, 0, 0), draft);
  else readSymbol(linear, separator, draft);
  readSymbol(pick(body, joint.index + joint[0].length, text.length), separator, draft);
}

/** Tells the forms apart by their first characters, and finds the elements. */
export function readAnyForm(body: Cleaned, separator: string, draft: MessageDraft): void {
  if (LINK_START.test(body.text)) readDigitalLink(body, draft);
  else if (ENVELOPE_START.test(body.text)) readEnvelope(body, separator, draft);
  else readSymbols(body, separator, draft);
}
