import { hideResidentIds, type Span } from "@dcp/all";
import { printable, widthOf } from "./text.js";

/** A text that needs more than this many characters is shown only around its fault. */
const MOST_SHOWN = 240;
const CONTEXT = 40;

interface Cell {
  readonly shown: string;
  readonly isMarked: boolean;
}

function cellsOf(text: string, { start, end }: Span): Cell[] {
  const from = text.length > MOST_SHOWN ? Math.max(0, start - CONTEXT) : 0;
  const to = Math.min(text.length, from + MOST_SHOWN);
  const cells: Cell[] = from > 0 ? [{ shown: "…", isMarked: false }] : [];
  let at = from;
  for (const character of text.slice(from, to)) {
    // An empty span marks where something is missing.
    const isMarked = at + character.length > start && at < Math.max(end, start + 1);
    cells.push({ shown: printable(character) || (isMarked ? "\ufffd" : ""), isMarked });
    at += character.length;
  }
  if (to < text.length) cells.push({ shown: "…", isMarked: false });
  else if (start >= to) cells.push({ shown: " ", isMarked: true });
  return cells;
}

/** A text with carets under a span, folded into lines of at most `width` columns. */
export function underline(text: string, span: Span, width: number, mark: (text: string) => string): string[] {
  const lines: string[] = [];
  let line = "";
  let carets = "";
  const flush = () => {
    lines.push(line.trimEnd());
    if (carets.trim()) lines.push(carets.trimEnd().replace(/\^+/g, mark));
    line = carets = "";
  };
  // Once folded into lines, a resident ID could no longer be told.
  for (const { shown, isMarked } of cellsOf(hideResidentIds(text), span)) {
    const columns = widthOf(shown);
    if (carets.length + columns > width) flush();
    line += shown;
    carets += (isMarked ? "^" : " ").repeat(columns);
  }
  flush();
  return lines;
}
