import {
  type BarcodeOptions,
  type IdentifyOptions,
  type Issue,
  identify,
  parseGtin,
  type Reading,
  type Result,
} from "@dcp/all";
import { andThen, asMessage, cannotConvert, otherReadings } from "../convert/message.js";
import { UsageError } from "../exit.js";
import { spaced, t } from "../language.js";
import { KIND_NAMES, rejectFlags } from "../reading-options.js";
import { flagOf, flagsFor, withFlags } from "../terminal/flag-issues.js";
import type { Artwork } from "./artwork.js";
import type { BarcodeFlags, Format } from "./flags.js";
import { drawLinear } from "./linear.js";

export const SIZE_FLAGS = flagsFor(
  "magnification",
  "barWidthReduction",
  "addOn",
  "dpi",
  "margin",
  "barColor",
  "background",
  "base",
  "moduleSize",
  "width",
  "height",
  "rotate",
  "variant",
);

type SymbolName = NonNullable<BarcodeFlags["symbol"]>;

const EAN_FLAGS = [
  "magnification",
  "width",
  "height",
  "rotate",
  "addOn",
  "variant",
  "barWidthReduction",
  "quietZoneMark",
  "margin",
] as const;
const CARTON_FLAGS = ["moduleSize", "height", "barWidthReduction"] as const;
const MATRIX_FLAGS = ["moduleSize", "base", "gtinText"] as const;

const isMatrix = (symbol?: SymbolName) => symbol === "qr" || symbol === "datamatrix";
const isCarton = (symbol?: SymbolName) => symbol === "itf-14" || symbol === "gs1-128";

function rejectUnused(flags: BarcodeFlags, used: readonly string[], symbol = "ean-13"): void {
  const unused = [...EAN_FLAGS, ...MATRIX_FLAGS].find(
    (name) => flags[name] !== undefined && !used.includes(name),
  );
  if (!unused) return;
  const flag = flagOf(unused);
  throw new UsageError(
    t(`${flag} does not apply to the symbol ${symbol}.`, `${flag} 不适用于 ${symbol} 码制。`),
  );
}

/** The digits of an EAN symbol as a scanner sends them, behind ]E0 or ]E4; any other text as it is. */
function withoutEanIdentifier(code: string): string {
  return code.replace(/^\s*[\]］][EＥ][04０４]/, "");
}

/** Why a code has no EAN symbol, where its kind says that better than the library does. */
function withCause(result: Result<Artwork>, { kind, result: read }: Reading, code: string): Result<Artwork> {
  const isExplained = ({ code: cause, path }: Issue) =>
    cause === "symbol-unclear" || Object.hasOwn(SIZE_FLAGS, `${path}`);
  if (result.ok || result.issues.every(isExplained)) return result;
  if (kind === "gtin" && read.ok && !read.value.gtin13)
    return cannotConvert(
      t(
        "A GTIN-14 is a carton's. Give --symbol itf-14 or gs1-128.",
        "14 位 GTIN 用于包装箱，请给出 --symbol itf-14 或 gs1-128。",
      ),
    );
  const [best] = identify(code, { related: true });
  if ([kind, best.kind].some((each) => ["isbn", "gtin", "issn", "ismn"].includes(each))) return result;
  if (!read.ok) return read;
  return cannotConvert(
    t(
      "An EAN symbol holds an ISBN, ISSN, ISMN or GTIN, and nothing else.",
      "EAN 条码只能表示书号、刊号、乐谱号或 GTIN。",
    ),
  );
}

function drawEan(
  code: string,
  reading: Reading,
  format: Format,
  flags: BarcodeFlags,
  { ranges }: IdentifyOptions,
): Result<Artwork> {
  const { symbol, variant, addOn, magnification, width, height, rotate, barWidthReduction, dpi, margin } =
    flags;
  const { quietZoneMark, isbnLine, digits, barColor, background, strict } = flags;
  const sizes = { magnification, width, height, rotate, barWidthReduction, dpi, margin };
  const looks = { quietZoneMark, isbnLine, digits, barColor, background };
  const options = { ...sizes, ...looks, symbol, variant, addOn, strict, ranges } as BarcodeOptions;
  const bare = withoutEanIdentifier(code);
  // A flag or a scanner may have said what eight or twelve digits are.
  const isTold = flags.kind === "gtin" || flags.upcE || bare !== code;
  if (!isTold || ![8, 12].includes(bare.replace(/\D/g, "").length))
    return withCause(drawLinear(bare, format, options), reading, code);
  const told = parseGtin(code, { upcE: flags.upcE, strict });
  return andThen(told, (gtin) => drawLinear(gtin, format, options));
}

async function drawAs(
  symbol: SymbolName | undefined,
  code: string,
  reading: Reading,
  format: Format,
  flags: BarcodeFlags,
  options: IdentifyOptions,
): Promise<Result<Artwork>> {
  if (isMatrix(symbol)) {
    rejectUnused(flags, MATRIX_FLAGS, symbol);
    const { drawMatrix } = await import("./matrix.js");
    return andThen(asMessage(reading), (message) => drawMatrix(message, symbol, format, flags));
  }
  if (isCarton(symbol)) {
    rejectUnused(flags, CARTON_FLAGS, symbol);
    const { drawCarton } = await import("./cartons.js");
    return andThen(asMessage(reading), (message) => drawCarton(message, symbol, format, flags));
  }
  rejectUnused(flags, EAN_FLAGS, symbol);
  return drawEan(code, reading, format, flags, options);
}

/** Why a text that is valid as another kind has no such symbol, which says more than its faults as an ISBN. */
function refusalOfKind(code: string, symbol: SymbolName | undefined): Result<never> | undefined {
  const [{ kind, result }] = identify(code, { related: true });
  if (!result.ok || ["isbn", "gtin", "product-code", "gs1", "ismn"].includes(kind)) return undefined;
  // One in eleven ISBNs with a mistyped add-on passes as an ISNI, and others as a credit code.
  if (kind !== "issn" && /^\s*(?:97[789]|69)/.test(code.normalize("NFKC"))) return undefined;
  if (kind === "issn" && !isMatrix(symbol) && !isCarton(symbol)) return undefined;
  if (kind === "issn")
    return cannotConvert(
      t(
        `This is an ISSN. Leave out --symbol for its own bar code, or give that code's 13 digits for ${symbol}.`,
        `这是刊号（ISSN）。生成期刊条码请去掉 --symbol；要用 ${symbol} 码制，请给出以 977 开头的 13 位数字。`,
      ),
    );
  return cannotConvert(
    t(
      `This is a valid ${KIND_NAMES[kind]}, but dcp has no bar code for it. It draws an ISBN, ISSN, ISMN, GTIN, product code or GS1 message.`,
      spaced`这是有效的${KIND_NAMES[kind]}，但无法为它生成条码。可生成条码的有书号、刊号、乐谱号、GTIN、产品代码和 GS1 数据。`,
    ),
  );
}

/** The symbol that was asked for, or QR for a code that has AIs. Nothing leaves it to the EAN family. */
function symbolFor(code: string, { kind }: Reading, { symbol }: BarcodeFlags): SymbolName | undefined {
  const hasAis =
    (kind === "gs1" && withoutEanIdentifier(code) === code) ||
    (kind === "product-code" && /[(（]/.test(code));
  return symbol ?? (hasAis ? "qr" : undefined);
}

/** Whether a code is drawn as a symbol of the EAN family, which alone has add-ons. */
export function takesAddOn(code: string, flags: BarcodeFlags, options: IdentifyOptions): boolean {
  const symbol = symbolFor(code, identify(code, options)[0], flags);
  return !isMatrix(symbol) && !isCarton(symbol);
}

/** Draws one code. A wrong flag is thrown, since it would fail every code of a list. */
export async function draw(
  code: string,
  format: Format,
  given: BarcodeFlags,
  options: IdentifyOptions,
): Promise<Result<Artwork>> {
  const flags = { ...given, background: given.transparent ? "transparent" : given.background };
  const readings = identify(code, options);
  const [reading] = readings;
  const { kind, result: read } = reading;
  // Under --kind, the line of a list that is not of that kind is refused, not drawn as something else.
  if (!read.ok && (flags.kind || kind === "gs1" || (kind === "product-code" && /[(（]/.test(code))))
    return read;
  const symbol = symbolFor(code, reading, flags);
  const result = await drawAs(symbol, code, reading, format, flags, options);
  if (!result.ok) {
    rejectFlags(
      result.issues.filter(({ code: cause }) => cause !== "conflict"),
      SIZE_FLAGS,
    );
    return refusalOfKind(code, symbol) ?? { ok: false, issues: withFlags(result.issues, SIZE_FLAGS) };
  }
  // The library has refused what an EAN symbol would leave in doubt.
  return isMatrix(symbol) || isCarton(symbol)
    ? { ...result, warnings: [...result.warnings, ...otherReadings(reading, readings)] }
    : result;
}
