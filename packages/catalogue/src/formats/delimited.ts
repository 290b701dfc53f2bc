import Papa from "papaparse";
import { overLimit } from "../issues.js";
import type { Notices } from "../notices.js";
import { resemblesCode } from "../planner/values.js";
import { LONGEST_CELL, MOST_COLUMNS, type Row, WIDE } from "./table.js";

export interface Dialect {
  /** Empty for a plain list. */
  readonly delimiter: string;
  readonly quotes: boolean;
  /** A line feed, with any carriage return before it; or the carriage return of a file that has only those. */
  readonly newline: "\n" | "\r";
}

/** No text has these, so they stand for "no delimiter" and for a quotation mark that is ordinary text. */
const NEVER = "\uffff";
const MASKED_QUOTE = "\ufffe";
/** Behind a stray quote the parser may search all that it has, so it then gets little, and then twice that. */
const SMALLEST_WINDOW = 256;
const MOST_STRAYS_IN_LINE = 20;

/** One row as the parser read it. */
interface Parsed {
  readonly cells: string[];
  readonly end: number;
  /** Where a quotation mark opens a cell that does not close as it should. */
  readonly badQuote?: number;
  readonly isUnclosed: boolean;
  /** Whether such a cell has a lone quotation mark within it. */
  readonly isMalformed: boolean;
}

const configOf = ({ delimiter, quotes, newline }: Dialect) => ({
  delimiter: delimiter || NEVER,
  newline,
  fastMode: quotes ? undefined : true,
});

function withoutReturn(cells: string[]): string[] {
  const last = cells[cells.length - 1];
  if (last?.endsWith("\r")) cells[cells.length - 1] = last.slice(0, -1);
  return cells;
}

/** The cells of whole lines, if each is one sound row. That is the usual case, and half the work of a row at a time. */
function parsePlain(lines: string, dialect: Dialect): string[][] | undefined {
  const { data, errors }: Papa.ParseResult<string[]> = new Papa.Parser(configOf(dialect)).parse(
    lines,
    0,
    true,
  );
  let count = 0;
  for (let at = lines.indexOf(dialect.newline); at >= 0; at = lines.indexOf(dialect.newline, at + 1)) count++;
  return errors.length === 0 && data.length === count ? data : undefined;
}

function parse(text: string, dialect: Dialect, take: (row: Parsed) => boolean): void {
  const parser = new Papa.Parser({
    ...configOf(dialect),
    step({ data, errors, meta }: Papa.ParseStepResult<string[][]>) {
      const cells = withoutReturn(data[0] ?? []);
      const index = errors[0]?.index;
      const isMalformed = errors[0]?.code === "InvalidQuotes";
      const isUnclosed = errors.at(-1)?.code === "MissingQuotes";
      if (!take({ cells, end: meta.cursor, badQuote: index && index - 1, isUnclosed, isMalformed }))
        parser.abort();
    },
  });
  parser.parse(text, 0, false);
}

function parseFirst(text: string, dialect: Dialect): Parsed | undefined {
  let first: Parsed | undefined;
  parse(text, dialect, (row) => {
    first = row;
    return false;
  });
  return first;
}

/** The cells of a text that is one row. A quotation mark that closes no cell properly is ordinary text. */
export function cellsOf(text: string, dialect: Dialect): string[] {
  let masked = text;
  for (let strays = 0; strays < MOST_STRAYS_IN_LINE; strays++) {
    const { cells = [], badQuote } = parseFirst(masked, dialect) ?? {};
    if (badQuote === undefined)
      return strays > 0 ? cells.map((cell) => cell.replaceAll(MASKED_QUOTE, '"')) : cells;
    masked = masked.slice(0, badQuote) + MASKED_QUOTE + masked.slice(badQuote + 1);
  }
  return cellsOf(text, { ...dialect, quotes: false });
}

/** Cuts delimited text into rows as it arrives, and never lets a stray quotation mark swallow any. */
export class DelimitedReader {
  private text = "";
  private window = Number.POSITIVE_INFINITY;
  private number = 0;
  /** Of the last row that was sound and had more than one cell. */
  private width = 0;
  private rows: Row[] = [];

  /** @param start - Where in the file the unread text begins, and whether rows keep what they were read from. */
  constructor(
    private readonly dialect: Dialect,
    private readonly start: { offset: number; line: number; readonly keepsText?: boolean },
    private readonly notices?: Notices,
  ) {}

  /** The rows that more text completes; without any, those that are left. */
  read(more?: string): Row[] {
    this.text += more ?? "";
    this.rows = [];
    while (this.readWindow(more === undefined));
    const { text, dialect, start } = this;
    if (text.length > LONGEST_CELL && !text.includes(dialect.newline))
      throw overLimit("row", LONGEST_CELL, start.line);
    return this.rows;
  }

  /** Reads the whole lines within the window, and says whether there may be more to read. */
  private readWindow(isLast: boolean): boolean {
    const { text, window } = this;
    const isAll = window >= text.length;
    const isFinal = isAll && isLast;
    const whole = isFinal ? text : text.slice(0, text.lastIndexOf(this.dialect.newline, window) + 1);
    const mayBePlain = !isFinal && !this.start.keepsText && whole.length <= LONGEST_CELL;
    const metStray =
      !(mayBePlain && this.readPlain(whole)) && this.readRows(whole, isFinal || whole.length > LONGEST_CELL);
    this.window = metStray ? SMALLEST_WINDOW : 2 * window;
    return metStray || !isAll;
  }

  private readPlain(whole: string): boolean {
    const rows = parsePlain(whole, this.dialect);
    if (!rows) return false;
    for (const cells of rows) {
      if (cells.length > 1) this.width = cells.length;
      this.add(withoutReturn(cells), "", 1);
    }
    this.text = this.text.slice(whole.length);
    return true;
  }

  /** Reads whole lines up to any that has a stray quote, and that one. Says whether there was one. */
  private readRows(whole: string, isFinal: boolean): boolean {
    const { newline } = this.dialect;
    let done = 0;
    let strayEnd = 0;
    parse(whole, this.dialect, (row) => {
      if (row.end === done) return false;
      const lineEnd = whole.indexOf(newline, done) + 1 || whole.length;
      // Its closing mark may be yet to come.
      if (row.isUnclosed && !row.isMalformed && !isFinal) return false;
      const isPlain = row.end === lineEnd && row.badQuote === undefined;
      if (!isPlain && this.hasStrayQuote(row, whole.slice(done, row.end))) {
        strayEnd = lineEnd;
        return false;
      }
      if (row.cells.length > 1) this.width = row.cells.length;
      const written = whole.slice(done, row.end);
      this.add(row.cells, written, isPlain ? 1 : written.split(newline).length - 1);
      done = row.end;
      return true;
    });
    if (strayEnd > 0) {
      const { line } = this.start;
      const message = `A quotation mark on line ${line} opens no cell that closes, and was read as text.`;
      this.notices?.add({ code: "stray-quote", message, line });
      const written = whole.slice(done, strayEnd);
      this.add(cellsOf(written, this.dialect), written, 1);
    }
    this.text = this.text.slice(strayEnd || done);
    return strayEnd > 0;
  }

  /** Whether a row is badly quoted, or has a cell whose lines are rows of the table with a code among them. */
  private hasStrayQuote({ cells, badQuote, isUnclosed }: Parsed, written: string): boolean {
    const { delimiter, newline } = this.dialect;
    const lines = written.split(newline).filter((line) => line.trim());
    // A title such as "12" single, red" has only failed to double its inner mark.
    if (badQuote !== undefined) return isUnclosed || lines.length > 1 || cells.length !== this.width;
    if (!delimiter) return false;
    const holdsCode = (cell: string) =>
      cell.includes(newline) &&
      cell.includes(delimiter) &&
      cell.split(newline).some((line) => line.split(delimiter).some(resemblesCode));
    const isRow = (line: string) => cellsOf(line, this.dialect).length >= (this.width || 2);
    return (
      cells.some(holdsCode) && isRow(lines[0] ?? "") && lines.filter(isRow).length * 3 > lines.length * 2
    );
  }

  private add(cells: string[], text: string, lines: number): void {
    const { start } = this;
    if (text.length > LONGEST_CELL) throw overLimit("row", LONGEST_CELL, start.line);
    if (cells.length > MOST_COLUMNS) throw overLimit("columns", MOST_COLUMNS, start.line);
    const width = cells.length;
    // Excel pads every row to the last column that was ever touched.
    while (cells.at(-1) === "") cells.pop();
    const written = start.keepsText ? { text, at: start.offset } : undefined;
    // An array keeps the room of what was popped.
    this.rows.push({ number: ++this.number, cells: width > WIDE ? cells.slice() : cells, width, written });
    start.offset += text.length;
    start.line += lines;
  }
}
