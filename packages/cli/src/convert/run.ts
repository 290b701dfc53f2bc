import {
  formatGs1,
  formatIsbn,
  formatIsbn10,
  formatProductCode,
  type Gs1,
  type IdentifyOptions,
  type Isbn,
  identify,
  type ProductCode,
  parseIsbn,
  productCodeFromGs1,
  type Result,
  toDigitalLink,
  toScanData,
} from "@dcp/all";
import { givenCodes } from "../files/codes.js";
import { t } from "../language.js";
import { type AnyReading, notValid, readingOptions, rejectFlags } from "../reading-options.js";
import { refuse, warn } from "../terminal/issues.js";
import { write } from "../terminal/output.js";
import { printable } from "../terminal/text.js";
import type { ConvertFlags } from "./flags.js";
import { andThen, asMessage, cannotConvert, otherReadings } from "./message.js";

const done = (value: string): Result<string> => ({ ok: true, value, warnings: [] });

/** The 14 digits of a message that is a GTIN and nothing else. */
function onlyGtin({ elements }: Gs1): Result<string> {
  const other = elements.find(({ ai }) => ai !== "01");
  if (!other) return done(elements[0]?.value ?? "");
  return cannotConvert(t(`This form has no place for (${other.ai}).`, `这种形式无法容纳 (${other.ai})。`));
}

function asIsbn(reading: AnyReading, options: IdentifyOptions): Result<Isbn> {
  if (reading.kind === "isbn") return reading.result;
  const result = andThen(andThen(asMessage(reading), onlyGtin), (digits) =>
    parseIsbn(digits.replace(/^0/, ""), options),
  );
  // The spans are those of the digits, not of the user's text.
  return result.ok ? result : { ok: false, issues: result.issues.map(({ span: _, ...issue }) => issue) };
}

function asProductCode(reading: AnyReading): Result<ProductCode> {
  if (reading.kind === "product-code") return reading.result;
  const message = asMessage(reading);
  if (!message.ok) return message;
  // A product code needs none of the companions that GS1 asks for.
  const warnings = message.warnings.filter(({ code }) => code !== "missing-companion");
  return andThen({ ...message, warnings }, productCodeFromGs1);
}

function writeIsbn(isbn: Isbn, { to, hyphens }: ConvertFlags): Result<string> {
  if (to === "isbn-13") return done(formatIsbn(hyphens ? isbn : { ...isbn, hyphenated: undefined }));
  if (isbn.addOn)
    return cannotConvert(
      t(`An ISBN-10 has no place for the add-on ${isbn.addOn}.`, `10 位书号无法容纳附加码 ${isbn.addOn}。`),
    );
  const text = hyphens ? formatIsbn10(isbn) : isbn.isbn10;
  return text
    ? done(text)
    : cannotConvert(t("An ISBN that begins with 979 has no ISBN-10.", "以 979 开头的书号没有 10 位形式。"));
}

function converted(reading: AnyReading, flags: ConvertFlags, options: IdentifyOptions): Result<string> {
  const { to, base, symbology, separator } = flags;
  if (to === "isbn-13" || to === "isbn-10")
    return andThen(asIsbn(reading, options), (isbn) => writeIsbn(isbn, flags));
  if (to === "product-code") return andThen(asProductCode(reading), (code) => done(formatProductCode(code)));
  return andThen(asMessage(reading), (message) => {
    if (to === "gtin-14") return onlyGtin(message);
    if (to === "scan-data") return toScanData(message, { symbology, separator });
    return to === "digital-link" ? toDigitalLink(message, { base }) : done(formatGs1(message));
  });
}

/** The converted code; empty if it was refused. */
function convertOne(input: string, flags: ConvertFlags, options: IdentifyOptions): string {
  const readings = identify(input, { ...options, related: true });
  // For an ISBN, a reading as one counts before any other: eight digits that lost zeros are no GTIN-8.
  const isbn = readings.find(({ kind }) => kind === "isbn" && flags.to.startsWith("isbn"));
  // A valid ISSN has no other form, so if it is a GTIN-8 too, that is converted, with a warning.
  const gtin =
    readings[0].result.ok && readings[0].kind === "issn" && readings.find(({ kind }) => kind === "gtin");
  const reading = isbn ?? (gtin || readings[0]);
  if (!reading.result.ok) {
    refuse(notValid(reading), input, reading.result.issues);
    return "";
  }
  const result = converted(reading, flags, options);
  if (result.ok) {
    warn([...result.warnings, ...otherReadings(reading, readings)]);
    return result.value;
  }
  rejectFlags(result.issues, { base: "--base", symbology: "--symbology" });
  const shown = printable(input.trim());
  refuse(
    t(`Cannot write ${shown} as ${flags.to}`, `无法把 ${shown} 转换为 ${flags.to}`),
    input,
    result.issues,
  );
  return "";
}

export async function convert(codes: readonly string[], flags: ConvertFlags): Promise<void> {
  const options = await readingOptions(flags);
  const isList = codes.length === 0;
  for await (const batch of givenCodes(codes, flags.encoding)) {
    const lines = batch.map((input) => (isList && !input.trim() ? "" : convertOne(input, flags, options)));
    // In a list, a blank or refused line stays as a blank one, so that the rows still match a spreadsheet's.
    const kept = isList ? lines : lines.filter(Boolean);
    await write(kept.map((line) => `${process.stdout.isTTY ? printable(line) : line}\n`).join(""));
  }
}
