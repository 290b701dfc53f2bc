import { deepStrictEqual, ok } from "node:assert";
import { spawnSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { listIsbns, unwrap } from "@dcp/all";
import { utils, write } from "@e965/xlsx";
import { type Book, HEADER, TEXT_FORMATS } from "./catalogue-files.js";
import { DCP } from "./command.js";
import { peakIn, WITH_PEAK } from "./memory.js";
import { Random } from "./random.js";
import { duration, median, report, timed } from "./report.js";

const PAPAPARSE_ALONE = `let rows = 0;
require("papaparse").parse(require("fs").createReadStream(process.argv[1], "utf8"), { chunk: ({ data }) => (rows += data.length), complete: () => console.log(rows) })`;
const SHEETJS_ALONE = `const { Sheets } = require("@e965/xlsx").read(require("fs").readFileSync(process.argv[1]), { dense: true });
console.log(Object.values(Sheets)[0]["!data"].length)`;
const MOST_MEGABYTES = 300;

/** Valid rows like a wholesaler's: the hyphenated ISBNs of 500 publishers, none twice and in no order. */
function books(): Book[] {
  const random = new Random(1);
  const isbns = Array.from({ length: 500 }, (_, step) =>
    unwrap(listIsbns(`978-7-${5000 + step}`, { count: 2000 })),
  ).flat();
  return isbns.map((_, row) => {
    const title =
      row % 4 ? random.text("春夏秋冬山水花鸟的故事", 4, 12) : `${random.text("abcdefgh ", 8, 24)}, vol. 2`;
    // 7,919 shares no factor with a million.
    return [row + 1, title, isbns[(row * 7919) % isbns.length] ?? "", random.int(10, 199)];
  });
}

function writeFile(file: string, format: string, rows: readonly Book[]): void {
  const text = TEXT_FORMATS[format];
  if (!text) {
    const book = utils.book_new(utils.aoa_to_sheet([HEADER, ...rows], { dense: true }));
    writeFileSync(file, write(book, { type: "buffer", bookType: "xlsx", bookSST: true, compression: true }));
    return;
  }
  const [start, rowOf, end] = text;
  writeFileSync(file, start);
  for (let first = 0; first < rows.length; first += 10_000)
    appendFileSync(
      file,
      rows
        .slice(first, first + 10_000)
        .map(rowOf)
        .join(""),
    );
  appendFileSync(file, end);
}

function run(args: string[]) {
  let output = { stdout: "", stderr: "" };
  const options = { encoding: "utf8", cwd: fileURLToPath(new URL("..", import.meta.url)) } as const;
  const time = timed(() => (output = spawnSync(process.execPath, args, options)));
  return {
    time,
    answer: JSON.parse(output.stdout),
    megabytes: peakIn(output.stderr),
  };
}

function check(file: string, rows: number, launch: string[] = []) {
  const result = run([...launch, DCP, "check", file, "--json"]);
  deepStrictEqual(result.answer, { summary: { valid: rows, invalid: 0, empty: 0, duplicates: 0 } });
  return result;
}

/** The ways in which a whole column goes wrong. */
const DAMAGES: Readonly<Record<string, (isbn: string) => string>> = {
  "check digit": (isbn) => `${isbn.slice(0, -1)}${(Number(isbn.at(-1)) + 1) % 10}`,
  "a digit too few": (isbn) => isbn.slice(0, -2),
  rounded: (isbn) => Number(isbn.replaceAll("-", "")).toExponential(5).toUpperCase(),
  "a letter": (isbn) => isbn.replace("-5", "-S"),
};

/** A file that is all wrong against the same file all right, with the summary that a person reads. */
function allWrong(file: string, all: readonly Book[]): void {
  const timeOf = (rows: readonly Book[], expected: string) => {
    writeFile(file, "CSV", rows);
    const command = [DCP, "check", file, "--lang", "en"];
    const once = () => ok(`${spawnSync(process.execPath, command).stdout}`.includes(expected));
    return median(Array.from({ length: 3 }, () => timed(once)));
  };
  const right = timeOf(all, "1,000,000 valid");
  for (const [name, damage] of Object.entries(DAMAGES)) {
    const time = timeOf(
      all.map(([number, title, isbn, price]) => [number, title, damage(isbn), price]),
      "1,000,000 invalid",
    );
    report(
      `all wrong: ${name}`,
      `${duration(time)}; all right ${duration(right)} (${(time / right).toFixed(2)}×; target 2×)`,
      time <= 2 * right,
    );
  }
}

/** `dcp check` against a parser alone, and its memory at a million rows of each format that it streams. */
export function catalogue(folder: string): void {
  const file = join(folder, "catalogue");
  const all = books();
  const contests = [
    ["CSV", all.length, "papaparse", PAPAPARSE_ALONE, 2],
    ["xlsx", 200_000, "SheetJS", SHEETJS_ALONE, 1 / 3],
  ] as const;
  for (const [format, rows, peer, script, target] of contests) {
    writeFile(file, format, all.slice(0, rows));
    const rounds = Array.from({ length: 7 }, () => ({
      alone: run(["-e", script, file]),
      ours: check(file, rows),
    }));
    for (const { alone } of rounds) deepStrictEqual(alone.answer, rows + 1);
    const [alone = 0, time = 0] = (["alone", "ours"] as const).map((who) =>
      median(rounds.map((round) => round[who].time)),
    );
    const figures = `${duration(time)}; ${peer} alone ${duration(alone)} (${(time / alone).toFixed(2)}×; target ${target.toFixed(2)}×)`;
    report(`${format}, ${rows} rows`, figures, time <= target * alone);
  }
  allWrong(file, all);
  for (const format of [...Object.keys(TEXT_FORMATS), "xlsx"]) {
    writeFile(file, format, all);
    const { megabytes } = check(file, all.length, WITH_PEAK);
    report(`${format}, memory`, `${megabytes.toFixed(0)} MB at a million rows`, megabytes < MOST_MEGABYTES);
  }
}
