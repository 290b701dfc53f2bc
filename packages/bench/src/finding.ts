import { strictEqual } from "node:assert";
import { findCodes, findIsbns, parseIsbn, unwrap } from "@dcp/all";
import { Random } from "./random.js";
import { median, report, timed } from "./report.js";
import * as valid from "./valid-inputs.js";

const MEGABYTE = 1e6;
const TARGET = 50;
/** Eight times the length takes 8 times as long if growth is linear, and 64 if quadratic. */
const MOST_RATIO = 22;

/** In each, a # is a digit. */
const SENTENCES = {
  English: [
    "The second edition of 19## added ## plates, and corrected the tables on pages ###-###.",
    "Reviewers praised its plain style, but few libraries bought it before the price fell to $##.95.",
    "It is now chiefly read for the chapter on tide mills, which no later survey has replaced.",
    "The author’s papers — letters, for the most part — are held by the county record office.",
  ],
  Chinese: [
    "本书第２版于20##年#月出版，增加了##幅插图，并订正了第###页的表格。",
    "作者长期在水利部门工作，书中的材料大多来自实地调查，文字平实，适合一般读者阅读。",
    "全书分为上、下两编：上编叙述河道的变迁，下编介绍沿岸的村镇、物产与风俗。",
    "如有印装质量问题，请与发行部联系调换，电话：010-########。",
  ],
};
const SENTENCES_PER_BOOK = 25;

const HOSTILE = [
  "1 ",
  "978-",
  "9",
  "ISBN ",
  "ISBN 0262134284\n",
  "ISSN 1000-982",
  "ISSN,ISBN\n",
  "9787506654297,",
  "<",
  "&#",
  "９",
  "(01)",
  "https://",
  "CRI00",
  "\n",
];

function prose(sentences: readonly string[], books: number): string {
  const random = new Random(1);
  const paragraph = () => {
    const words = Array.from({ length: SENTENCES_PER_BOOK }, () => random.pick(sentences)).join(" ");
    const { hyphenated } = unwrap(parseIsbn(valid.isbn(random)));
    return `${words.replace(/#/g, () => random.digits(1))} ISBN ${hyphenated}.`;
  };
  return Array.from({ length: books }, paragraph).join("\n");
}

const costOf = (find: (text: string) => unknown, text: string) =>
  median(Array.from({ length: 5 }, () => timed(() => find(text))));
const speedOf = (text: string, nanoseconds: number) =>
  Buffer.byteLength(text) / MEGABYTE / (nanoseconds / 1e9);

/** How fast codes are found in prose, and how time grows with hostile text. */
export function finding(): void {
  for (const [name, find] of Object.entries({ findIsbns, findCodes })) {
    for (const [language, sentences] of Object.entries(SENTENCES)) {
      const text = prose(sentences, 4000);
      strictEqual(find(text).length, 4000);
      const speed = speedOf(text, costOf(find, text));
      report(`${name}, ${language}`, `${speed.toFixed(0)} MB/s`, speed >= TARGET);
    }
    const rows = HOSTILE.map((run) => {
      const [short = "", long = ""] = [25_000, 200_000].map((length) => run.repeat(length / run.length));
      const cost = costOf(find, long);
      return { ratio: cost / costOf(find, short), speed: speedOf(long, cost), run };
    });
    const steepest = Math.max(...rows.map(({ ratio }) => ratio));
    const slowest = rows.reduce((worst, row) => (row.speed < worst.speed ? row : worst));
    const figures = `8× the length takes at most ${steepest.toFixed(1)}× the time; slowest ${slowest.speed.toFixed(2)} MB/s (${JSON.stringify(slowest.run)}…)`;
    report(`${name}, hostile`, figures, steepest <= MOST_RATIO);
  }
}
