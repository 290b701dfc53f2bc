import { once } from "node:events";
import { hideResidentIds } from "@dcp/all";
import { t } from "../language.js";
import { printable } from "./text.js";

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [94, 39],
  magenta: [35, 39],
  cyan: [36, 39],
} as const;

export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

function painterFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const hasColour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY && TERM !== "dumb");
  return (style, text) =>
    hasColour && text ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text;
}

/** Colours text for standard output. */
export const paint = painterFor(process.stdout);
/** Colours text for standard error. */
export const paintNote = painterFor(process.stderr);

/** Writes results to standard output, and waits while the reader is behind. */
export async function write(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** Writes a line that is no result to standard error. Whatever it quotes, it repeats no resident ID. */
export function note(line: string): void {
  process.stderr.write(`${hideResidentIds(line)}\n`);
}

/** Says what was wrong with the usage or a file, and sets exit status 2. */
export function reportUsageError({ message }: Error): void {
  process.exitCode = 2;
  note(paintNote("red", t("error: ", "错误：")) + printable(message));
}
