import type { CatalogueFinding, CatalogueSummary } from "@dcp/catalogue";
import { sheetName } from "../files/catalogue.js";
import { count, t } from "../language.js";
import { paint } from "../terminal/output.js";
import { padded, printable, widthOf } from "../terminal/text.js";
import { type Finding, flatFinding } from "./finding.js";

const EXAMPLES = 3;
const WIDEST_VALUE = 40;

/** Headings for the usual causes. Any other is headed by its first message. */
const CAUSES: Readonly<Record<string, string>> = {
  "leading-zeros": t("Leading zeros lost", "开头的 0 丢失"),
  "spreadsheet-damage": t("Turned into a number by a spreadsheet", "被电子表格转成了数值"),
  "check-digit": t("Wrong check digit", "校验码不符"),
  length: t("Wrong length", "位数不对"),
  character: t("Foreign characters", "含有不应出现的字符"),
  "isbn-division": t("Hyphens in the wrong places", "连字符位置不对"),
  "declared-type": t("Not of the declared type", "与声明的类型不符"),
  "identifiers-disagree": t("Identifiers of one product that disagree", "同一产品的代码互不一致"),
  "unknown-region": t("No such region", "没有这个地区"),
  "not-checked": t("Codes outside the checked columns", "校验范围之外的代码"),
  duplicate: t("Duplicates", "重复"),
};

/** For these the heading says all, and an example needs no message. */
const SELF_EXPLAINING = ["leading-zeros", "spreadsheet-damage"];

interface Group {
  size: number;
  readonly examples: [Finding, ...Finding[]];
}

function remarkOn({ suggestion, code, message }: Finding, heading: string): string {
  if (suggestion) return `→ ${suggestion}`;
  return SELF_EXPLAINING.includes(code) || message === heading ? "" : message;
}

function groupLines({ size, examples }: Group): string[] {
  const [{ code, severity, message }] = examples;
  const mark = severity === "error" ? paint("red", "✗") : paint("yellow", "!");
  const heading = CAUSES[code] ?? printable(message);
  const shown = examples.map((finding) => ({
    place: printable(
      (finding.sheet ? `${sheetName(finding)}  ` : "") + t(`row ${finding.row}`, `第 ${finding.row} 行`),
    ),
    column: printable(
      finding.letter && finding.letter !== finding.column
        ? `${finding.column} (${finding.letter})`
        : finding.column,
    ),
    value: printable(
      finding.value.length > WIDEST_VALUE ? `${finding.value.slice(0, WIDEST_VALUE)}…` : finding.value,
    ),
    remark: remarkOn(finding, heading),
  }));
  const widest = (key: "place" | "column" | "value") => Math.max(...shown.map((each) => widthOf(each[key])));
  const more = count(size - examples.length);
  return [
    `${mark} ${paint("bold", `${count(size)}  ${heading}`)} ${paint("dim", `[${code}]`)}`,
    ...shown.map(({ place, column, value, remark }) =>
      `    ${padded(place, widest("place"))}  ${padded(column, widest("column"))}  ${padded(value, widest("value"))}  ${printable(remark)}`.trimEnd(),
    ),
    ...(size > examples.length ? [paint("dim", t(`    and ${more} more`, `    另有 ${more} 处`))] : []),
    "",
  ];
}

/** Findings grouped by cause, with a few examples of each. */
export class Summary {
  /** By severity, then by the first issue's code. */
  private readonly groups = {
    error: new Map<string, Group>(),
    warning: new Map<string, Group>(),
    duplicate: new Map<string, Group>(),
  };

  add(finding: CatalogueFinding): void {
    const groups = this.groups[finding.severity];
    const code = finding.issues[0]?.code ?? "";
    const group = groups.get(code);
    if (!group) groups.set(code, { size: 1, examples: [flatFinding(finding)] });
    else if (++group.size <= EXAMPLES) group.examples.push(flatFinding(finding));
  }

  groupsText(): string {
    return Object.values(this.groups)
      .flatMap((groups) => [...groups.values()].sort((a, b) => b.size - a.size))
      .flatMap(groupLines)
      .map((line) => `${line}\n`)
      .join("");
  }

  text({ valid, invalid, empty, duplicates }: CatalogueSummary): string {
    const [good, bad, blank, twice] = [valid, invalid, empty, duplicates].map(count);
    const total = t(
      `${good} valid, ${bad} invalid, ${blank} empty, ${twice} ${duplicates === 1 ? "duplicate" : "duplicates"}.`,
      `有效 ${good} 个，无效 ${bad} 个，空白 ${blank} 个，重复 ${twice} 个。`,
    );
    return `${this.groupsText()}${total}\n`;
  }
}
