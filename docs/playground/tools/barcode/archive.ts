import { type BarcodeOptions, barcodeLayout, hideResidentIds, type Issue, unwrap } from "@dcp/all";
import { strToU8, Zip, ZipDeflate } from "fflate";
import { inBoth, t, type Words } from "../../ui/words.js";
import { messageOf } from "../catalogue/reading.js";
import type { Item } from "./list.js";
import type { OUTCOMES } from "./outcomes.js";
import { type Format, WRITERS } from "./writers.js";

/** A row that was not drawn, or was drawn with a warning. */
export interface Exception {
  readonly outcome: keyof typeof OUTCOMES;
  readonly where: Words;
  readonly text: string;
  readonly why: Words;
}

/** What holds for every symbol alike, and is said once. */
const ABOUT_SIZE = ["size-snapped", "bars-short"];
const LONGEST_SHOWN = 100;

/** Among ISBNs or ISSNs, eight or twelve digits are no EAN-8 or UPC-A, though one slip in ten passes as one. */
function symbolOf(text: string, { kind }: Item): BarcodeOptions["symbol"] {
  const plain = text.normalize("NFKC");
  if (/^(?:EAN|UPC)/i.test(plain) || ![8, 12].includes(plain.replace(/[^\dX]/gi, "").length))
    return undefined;
  if (kind === "isbn") return "ean-13";
  return kind === "issn" ? "issn" : undefined;
}

/** A cell may be a resident ID, which no report repeats. */
const shown = (text: string) => hideResidentIds(text).slice(0, LONGEST_SHOWN);

const guessedAddOn = (digits: string) =>
  t(
    `The digits ${digits} behind the code were drawn as its add-on. If they are a quantity or a price, take them out.`,
    `代码后面的数字 ${digits} 已按附加码生成。如果这是数量或价格，请删去后重新生成。`,
  );

const twoAddOns = (own: string, chosen: string) =>
  t(
    `The row has the add-on ${own}, but ${chosen} was chosen for all.`,
    `本行的附加码是 ${own}，而选项中的附加码是 ${chosen}。`,
  );

/** The zip that a list is drawn into. Each file is named by its digits, so no two have one name. */
export class Archive {
  readonly exceptions: Exception[] = [];
  /** Where each file's code first stands, by the file's name. */
  readonly drawn = new Map<string, Words>();
  readonly sizeWarnings = new Map<string, Issue>();
  private readonly pieces: BlobPart[] = [];
  private readonly zip = new Zip((error, piece) => {
    if (error) throw error;
    this.pieces.push(piece as BlobPart);
  });

  constructor(
    private readonly format: Format,
    private readonly options: BarcodeOptions,
  ) {}

  /** Gives the issues of any option that is wrong, since that would fail every row. */
  draw(item: Item): readonly Issue[] {
    const { text, damage, addOn } = item;
    const { addOn: chosen } = this.options;
    if (text === undefined) this.except("empty", item, [t("There is no code.", "没有代码。")]);
    else if (damage) this.except("refused", item, [damage]);
    else if (addOn && chosen && addOn !== chosen) this.except("refused", item, [twoAddOns(addOn, chosen)]);
    else return this.drawCode(text, item);
    return [];
  }

  addFile(name: string, content: string | Uint8Array): void {
    const file = new ZipDeflate(name);
    this.zip.add(file);
    file.push(typeof content === "string" ? strToU8(content) : content, true);
  }

  finish(): Blob {
    this.zip.end();
    return new Blob(this.pieces);
  }

  private drawCode(text: string, item: Item): readonly Issue[] {
    const { symbol = symbolOf(text, item), addOn: given = item.addOn } = this.options;
    const options = { ...this.options, symbol, addOn: given };
    const result = WRITERS[this.format](text, options);
    if (!result.ok) {
      this.except("refused", item, result.issues.map(messageOf));
      return result.issues.filter((issue) => this.isAboutOption(issue));
    }
    const { gtin, addOn } = unwrap(barcodeLayout(text, options));
    const name = `${[gtin, addOn].filter(Boolean).join("-")}.${this.format}`;
    const first = this.drawn.get(name);
    if (first) {
      this.except("repeated", item, [
        t(`${name} was drawn already (${first.en}).`, `与${first.zh}相同，已生成 ${name}。`),
      ]);
      return [];
    }
    this.drawn.set(name, item.where);
    this.addFile(name, result.value);
    const own = result.warnings.filter(({ code }) => !ABOUT_SIZE.includes(code));
    const doubts = [...own.map(messageOf), ...(addOn && !given ? [guessedAddOn(addOn)] : [])];
    if (doubts.length > 0) this.except("warning", item, doubts);
    for (const issue of result.warnings)
      if (!own.includes(issue)) this.sizeWarnings.set(issue.message, issue);
    return [];
  }

  /** The widths that fit depend on the row's symbol, and a conflict on its text. */
  private isAboutOption({ path, code }: Issue): boolean {
    const name = `${path}` as keyof BarcodeOptions;
    return this.options[name] !== undefined && name !== "width" && code !== "conflict";
  }

  private except(outcome: Exception["outcome"], { where, text = "" }: Item, causes: readonly Words[]): void {
    const why = inBoth((language) => hideResidentIds(causes.map((cause) => cause[language]).join(" ")));
    this.exceptions.push({ outcome, where, text: shown(text), why });
  }
}
