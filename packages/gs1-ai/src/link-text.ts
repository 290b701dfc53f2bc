import { type Cleaned, spanIn } from "@dcp/core/codec";

export const LINK_START = /^https?:\/\//i;

/** A link's value with its percent-escapes undone, byte by byte, and where those stood. */
export function decoded(written: Cleaned): { value: Cleaned; escapes?: number[] } {
  if (!written.text.includes("%")) return { value: written };
  const offsets: number[] = [];
  const escapes: number[] = [];
  const text = written.text.replace(/%[\da-f]{2}|./gis, (piece, at: number) => {
    const { start } = spanIn(written, at);
    offsets.push(start);
    if (piece.length === 1) return piece;
    escapes.push(start);
    return String.fromCharCode(Number.parseInt(piece.slice(1), 16));
  });
  return { value: { text, base: written.base, offsets }, escapes };
}
