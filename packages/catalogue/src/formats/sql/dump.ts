import type { Notices } from "../../notices.js";
import { Records } from "../records.js";
import { type Cell, type Key, lettersOf, type Row, type Table } from "../table.js";
import { type SqlHandler, Statements } from "./statements.js";
import { Tokens } from "./tokens.js";

/** A dump may go back and forth between its tables. So many cells of the others wait while one is read. */
const MOST_WAITING = 200_000;

interface SqlTable {
  readonly name: string;
  readonly records: Records;
  count: number;
}

/** Sorts a dump's rows by their table. */
class Dump implements SqlHandler {
  readonly waiting = new Map<SqlTable, Row[]>();
  private readonly tables = new Map<string, SqlTable>();
  private readonly statements: Statements;
  private cells = 0;
  private hasEnded = false;

  constructor(
    private readonly texts: AsyncIterator<string>,
    sample: string,
    private readonly notices: Notices,
  ) {
    this.statements = new Statements(new Tokens(sample), this);
  }

  row(name: string, given: readonly string[] | undefined, values: Cell[]): void {
    const table = this.tables.get(name) ?? { name, records: new Records(), count: 0 };
    this.tables.set(name, table);
    // Names that do not fit the values would put each under another's header.
    const names = given?.length === values.length ? given : [];
    const keyAt = (index: number): Key => ({ name: names[index] ?? lettersOf(index), isOptional: true });
    const rows = this.waiting.get(table) ?? [];
    rows.push(
      ...table.records.rowsOf(
        values.map((value, index) => [keyAt(index), value]),
        { number: ++table.count },
      ),
    );
    this.waiting.set(table, rows);
    this.cells += values.length;
  }

  skip(received: string): void {
    const message = `A statement that adds to ${received} lists no VALUES, and is not read.`;
    this.notices.add({ code: "statement-skipped", message, received });
  }

  /** Reads on, and says whether there was more. */
  async readMore(): Promise<boolean> {
    if (this.hasEnded) return false;
    const { done, value } = await this.texts.next();
    this.hasEnded = Boolean(done);
    this.statements.read(done ? undefined : value);
    return true;
  }

  /** A table's rows, until the dump ends or too many of the others wait. */
  async *rowsOf(table: SqlTable): AsyncGenerator<Row[]> {
    let others = 0;
    do {
      const rows = this.waiting.get(table) ?? [];
      this.waiting.delete(table);
      others += Math.max(0, this.cells - rows.reduce((sum, { cells }) => sum + cells.length, 0));
      this.cells = 0;
      yield rows;
    } while (others < MOST_WAITING && (await this.readMore()));
  }
}

/** A table for each that the dump fills, with its columns as keys. */
export async function* sqlTables(
  texts: AsyncIterable<string>,
  sample: string,
  notices: Notices,
): AsyncGenerator<Table> {
  const source = texts[Symbol.asyncIterator]();
  const dump = new Dump(source, sample, notices);
  try {
    while (dump.waiting.size > 0 || (await dump.readMore()))
      for (const table of [...dump.waiting.keys()]) {
        const rows = dump.rowsOf(table);
        yield { name: table.name, keys: table.records.keys, mayHoldAnything: true, rows };
        // A table that was not wanted is still to be passed.
        while (!(await rows.next()).done);
      }
  } finally {
    await source.return?.();
  }
}
