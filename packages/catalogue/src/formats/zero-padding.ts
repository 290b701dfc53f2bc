import type { Cell } from "./table.js";

/** What shows nothing, or only room: a locale, a colour, and padding as wide as a character or as the cell. */
const UNSHOWN = String.raw`\[\$-[^\]]*\]|\[[a-z\u4e00-\u9fff][^\]]*\]|[_*].`;
/** ECMA-376, 18.8.31: those, or else a literal in quotes or behind a backslash, or any one character. */
const PIECE = new RegExp(String.raw`${UNSHOWN}|"([^"]*)"|[\\!](.)|(.)`, "gis");

/** The digits that a format puts before a whole number, and how many places it fills. */
interface Padding {
  readonly prefix: string;
  readonly places: number;
}

function paddingOf(format: string): Padding | undefined {
  let [prefix, places] = ["", 0];
  for (const [, quoted, escaped, mark = ""] of format.matchAll(PIECE)) {
    if (mark === ";") break;
    // A point, a date's letter or a condition makes it another kind of format.
    if (/[^\d# ()-]/.test(mark)) return undefined;
    const digits = (quoted ?? escaped ?? mark).replace(/\D/g, "");
    if (mark === "0" || (mark === "#" && places > 0)) places++;
    else if (digits && places > 0) return undefined;
    else prefix += digits;
  }
  return places > 1 ? { prefix, places } : undefined;
}

/** Gives numbers the digits that their formats show in front, such as those of `0000000000`. */
export class ZeroPadding {
  private readonly known = new Map<string, Padding | undefined>();

  /** @param format - No built-in format, which is a number, adds any. */
  cellOf(number: number, format: string | number | undefined): Cell {
    if (typeof format !== "string" || !Number.isSafeInteger(number) || number < 0) return number;
    if (!this.known.has(format)) this.known.set(format, paddingOf(format));
    const { prefix = "", places = 0 } = this.known.get(format) ?? {};
    return prefix || `${number}`.length < places ? prefix + `${number}`.padStart(places, "0") : number;
  }
}
