import { hideResidentIds, type Issue } from "@dcp/all";
import type { CatalogueFinding } from "../events.js";
import { type Row, type Table, textOf } from "../formats/table.js";
import type { Kind } from "../options.js";
import type { Column } from "../planner/columns.js";
import { placeOf } from "../planner/walk.js";

const LONGEST_SHOWN = 300;

/** A cell's text for a finding: cut short, and without a person's identity number. */
export function shownValue(text: string, kind: Kind): string {
  // Hidden first, since what is cut in two would not be known.
  const start = text.slice(0, LONGEST_SHOWN + 30);
  const hidden =
    kind === "resident-id"
      ? start.slice(0, 2) + start.slice(2).replace(/[\p{Nd}X]/giu, "*")
      : hideResidentIds(start);
  return text.length > LONGEST_SHOWN ? `${hidden.slice(0, LONGEST_SHOWN)}…` : hidden;
}

export function findingOf(
  severity: CatalogueFinding["severity"],
  issues: readonly Issue[],
  kind: Kind,
  row: Row,
  { table, column }: { readonly table: Table; readonly column: Pick<Column, "index" | "name" | "letter"> },
): CatalogueFinding {
  const value = shownValue(textOf(row.cells[column.index]), kind);
  return { severity, ...placeOf(table, row.number, column, row.record), kind, value, issues };
}
