import { type Command, InvalidArgumentError } from "commander";
import { t } from "../language.js";
import {
  ALL_KINDS,
  addReadingOptions,
  addTableOptions,
  jsonOption,
  whole,
  withExamples,
} from "../options.js";
import type { CheckFlags } from "./flags.js";

const DELIMITERS = new Map([
  ["comma", ","],
  ["semicolon", ";"],
  ["tab", "\t"],
  ["\\t", "\t"],
  ["none", ""],
]);

function delimiter(text: string): string {
  const found = DELIMITERS.get(text) ?? text;
  if (/^[^"\r\n]$/.test(found) || text === "none") return found;
  throw new InvalidArgumentError(t("It must be one character, tab or none.", "应为一个字符、tab 或 none。"));
}

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description(t("check the identifiers in a catalogue", "校验书目或产品目录中的代码"))
    .argument(
      "[file]",
      t(
        "a workbook, CSV, JSON, ONIX, MARC, SQL or any text; without one, standard input",
        "工作簿、CSV、JSON、ONIX、MARC、SQL 或其他文本；省略时读取标准输入",
      ),
    )
    .option(
      "--header-row <row>",
      t("the row of the headers; 0 for none", "表头所在的行号，0 表示没有表头"),
      whole,
    )
    .option(
      "--delimiter <character>",
      t("what separates cells: a character, tab or none", "分隔符：一个字符、tab 或 none"),
      delimiter,
    )
    .option("--no-quotes", t("take quotation marks as ordinary text", "把引号当作普通字符"))
    .addOption(jsonOption())
    .option(
      "--report <file>",
      t(
        "write every finding to a workbook (.xlsx), or else to CSV",
        "把全部问题写入 .xlsx 工作簿或 CSV 文件",
      ),
    )
    .option(
      "--fix <file>",
      t(
        "write a copy with the repairs that the check digit and the column confirm",
        "另存一份副本，并在其中修正经校验码和同列数据确认的错误",
      ),
    )
    .action(async (file: string | undefined, flags: CheckFlags) =>
      (await import("./run.js")).check(file, flags),
    );
  withExamples(
    addReadingOptions(addTableOptions(command), ALL_KINDS),
    "dcp check catalogue.xlsx --report findings.xlsx --fix mended.xlsx",
    "dcp check catalogue.csv --column isbn --fix mended.csv",
    "dcp check --kind gtin --json < list.txt",
  );
}
