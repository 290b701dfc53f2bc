import { type ReadingContext, type Row, type Table, textOf } from "../formats/table.js";
import { refusal } from "../issues.js";
import type { Repair } from "../judge/repairs.js";
import type { Source } from "../judge/source.js";
import { spliced } from "../judge/splices.js";
import type { ByteSink } from "../options.js";
import { type TextEdit, textEditFor, writeTextCopy } from "./text-copy.js";
import type { CellEdit } from "./workbook-copy.js";

/** Gathers a file's repairs. They wait until it is read whole, since its last row may show the first to be false. */
export class MendedCopy {
  private readonly waiting: {
    readonly edit: TextEdit | CellEdit;
    readonly needs: Repair["needs"];
    readonly source: Source;
  }[] = [];
  private isWorkbook = false;

  constructor(
    private readonly context: ReadingContext,
    private readonly write: ByteSink,
  ) {}

  /** Refuses a table that cannot be written back. */
  addTable({ reread, zipEntry }: Table): void {
    this.isWorkbook = zipEntry !== undefined;
    if (!reread && !this.isWorkbook)
      throw refusal(
        "cannot-mend",
        "Only delimited text, JSON Lines and .xlsx can be mended. Save the file as one of those.",
      );
  }

  add({ splices, needs }: Repair, row: Row, source: Source): void {
    const { table, column } = source;
    const cell = `${row.cells[column.index]}`;
    // The cell may have a wrapper around its text, such as ="…".
    const offset = cell.indexOf(textOf(cell));
    const inCell = splices.map((splice) => ({ ...splice, at: offset + splice.at }));
    const edit = table.zipEntry
      ? { zipEntry: table.zipEntry, row: row.number, column: column.index, text: spliced(cell, inCell) }
      : textEditFor(row, column.index, inCell, table);
    if (edit) this.waiting.push({ edit, needs, source });
  }

  /** Writes the copy with the repairs that their columns bear out, and says how many it has. */
  async finish(): Promise<number> {
    const { context, write } = this;
    const edits = this.waiting
      .filter(({ needs, source }) => source.evidence.confirms(needs))
      .map(({ edit }) => edit);
    if (!this.isWorkbook)
      return writeTextCopy(
        context,
        edits.filter((edit) => "splices" in edit),
        write,
      );
    const { writeWorkbookCopy } = await import("./workbook-copy.js");
    return writeWorkbookCopy(
      context.input,
      edits.filter((edit) => "zipEntry" in edit),
      write,
    );
  }
}
