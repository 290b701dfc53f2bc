import type { Cell, Range, Row } from "./table.js";

/** A merged cell that reaches the present row, with what its first cell holds. */
interface Open extends Range {
  readonly cell: Cell;
  readonly shown: string | undefined;
}

/** A row as its user sees it, with the merged cells that lie in it. */
export interface MergedRow extends Row {
  readonly merges: readonly Range[];
}

/** Goes down a table, and gives a merged cell's value to every row that it covers. */
export class MergedCells {
  private readonly waiting: Range[];
  private open: Open[] = [];

  /** @param width - Those beyond so many columns are passed over, so that one far to the right fills no rectangle. */
  constructor(ranges: readonly Range[], width: number) {
    this.waiting = ranges.filter(({ left }) => left < width).sort((a, b) => b.top - a.top);
  }

  /** @param row - Further down than the last. */
  spread(row: Row): MergedRow {
    const { waiting } = this;
    for (let next = waiting.at(-1); next && next.top <= row.number; next = waiting.at(-1)) {
      const first = next.top === row.number ? row : undefined;
      this.open.push({ ...next, cell: first?.cells[next.left], shown: first?.shown?.[next.left] });
      waiting.pop();
    }
    this.open = this.open.filter(({ bottom }) => bottom >= row.number);
    if (this.open.length === 0) return { ...row, merges: [] };
    const [cells, shown] = [row.cells.slice(), row.shown?.slice() ?? []];
    for (const merged of this.open) {
      // LibreOffice keeps what a merged cell hides.
      for (const list of [cells, shown]) list.fill(undefined, merged.left, merged.right + 1);
      cells[merged.left] = merged.cell;
      shown[merged.left] = merged.shown;
    }
    return { ...row, cells, shown, merges: [...this.open] };
  }
}
