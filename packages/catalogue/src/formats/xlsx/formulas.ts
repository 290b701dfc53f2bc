import { type Range, rangeOf } from "../table.js";
import type { CellXml } from "./scanning.js";

const FORMULA = /<(?:\w+:)?f(\s[^<>]*)?\/?>/;
const FILLS_RANGE = /\st\s*=\s*["'](?:array|dataTable)/;

/** Goes through a sheet's cells in order, and tells those that a formula fills. Of an array's, only the first has it. */
export class Formulas {
  private arrays: Range[] = [];

  /** Takes note of the next cell, and says whether a formula fills it. */
  meet({ row, column, content }: CellXml): boolean {
    const formula = content === undefined ? null : FORMULA.exec(content);
    if (!formula) return this.arrays.length > 0 && this.covers(row, column);
    const [, attributes = ""] = formula;
    const reference = FILLS_RANGE.test(attributes) && /\sref\s*=\s*["']([^"']+)/.exec(attributes)?.[1];
    if (reference) this.arrays = [...this.arrays.filter(({ bottom }) => bottom >= row), rangeOf(reference)];
    return true;
  }

  private covers(row: number, column: number): boolean {
    return this.arrays.some(
      ({ top, bottom, left, right }) => row >= top && row <= bottom && column >= left && column <= right,
    );
  }
}
