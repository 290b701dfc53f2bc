import { type Cell, filledCells, isBlank, type Row, textOf } from "../formats/table.js";
import type { Plan } from "./columns.js";
import { isSameHeader, kindOfHeader, namesTelephone } from "./headers.js";
import { isPlaceholder, resemblesCode } from "./values.js";

/** What a row is that is no data. */
export type RowRole = "header" | "total" | "title" | "note";

interface RowRule {
  readonly role: RowRole;
  /** @param texts - The row's cells that are not blank. */
  readonly applies: (texts: readonly string[], row: Row, plan: Plan) => boolean;
}

/** The word must end there, but for what is summed: 总计划 is a title. */
const TOTAL =
  /^(?:本[页表])?(?:(?:[合总總小共累]\s*[计計]|总数)(?:金额|数量|[册种]数|品种|[码实]洋|定价|人民币)?(?!\p{L})|共\s*\d+\s*[种册条本项]|(?:grand |sub-?)?totals?\b|sum\b)([^a-z]{0,20})$/iu;
const isTotal = (text: string) => TOTAL.test(text.trim());
/** Such as 制表人：张三. */
const SIGNATURE = /^\s*\p{L}[\p{L} ]{0,11}[:：]/u;
const UNIT = /^\s*(?:[(（[].{1,30}[)）\]]|[必选]填|-|required|optional|[元册本种页个年])\s*$/i;
/** In a list, a line of words may be a code that someone mistook, so a title must look like one. */
const LIST_TITLE =
  /^\s*(?:#|[【[].+[】\]]\s*$|[一二三四五六七八九十]+、|第.{1,4}[批辑部类组章]|以下)|[:：]\s*$/;

function isTitle(texts: readonly string[], { cells }: Row, { columns, width }: Plan): boolean {
  const [text = ""] = texts;
  // A merged cell may be repeated across its columns.
  if (new Set(texts).size > 1 || !/\p{L}/u.test(text) || isPlaceholder(text)) return false;
  if (width === 1) return LIST_TITLE.test(text);
  // In a table of two columns, a lone cell may be a book without its code.
  return width > 2 || columns.some(({ index }) => !isBlank(cells[index]));
}

/** Narrower than a signature, since a title such as 三体：黑暗森林 has that shape too. */
const REMARK = /^\s*(?:```|(?:(?:[制填]表|审核|经办)(?:人|日期|单位)?|备?注|说明|notes?)\s*[:：])/i;
/** Of the units, those that no title is. */
const PLAIN_UNIT = /[必选]填|required|optional|^[\s(（[]*(?:[元册本种页个年]|mm|kg|cny|rmb)[\s)）\]]*$/i;
/** What stands beside a total: a count, a sum in figures or in words, or a dash. */
const AMOUNT =
  /^[\s(（]*(?:[¥￥$]|CNY|RMB|人民币)?\s*-?\p{Nd}[\p{Nd},，.]*\s*(?:[%万千]?[元册本种条项个套页字]?)[\s)）]*$|\p{Nd}\s*[种册条项套]|^[一二两三四五六七八九十百千]+[种册条项套本]$|[壹贰叁肆伍陆柒捌玖拾佰仟万][元圆]|^\s*[-—/]+\s*$/u;

/**
 * What a row's texts are, where there is no code to tell by, if they cannot be a product's. A book may be called
 * 总计 or "Notes: A Memoir", but its row then has other words too.
 */
export function roleOfTexts([first = "", ...others]: readonly string[]): "total" | "note" | undefined {
  const isAside = (text: string) =>
    SIGNATURE.test(text) || isTotal(text) || (AMOUNT.test(text) && !/\d{12}/.test(text));
  const [, rest] = TOTAL.exec(first.trim()) ?? [];
  const isSum = rest !== undefined && (!/\p{L}/u.test(rest) || AMOUNT.test(rest) || UNIT.test(rest));
  // "Sum 41" and "Total 2024" are titles.
  if (isSum && !/^[a-z ]+\d+$/i.test(first.trim()) && others.every(isAside)) return "total";
  if (others.length === 0 && /^[\s(（—-]*以下(?:空白|无正文|无内容)/.test(first)) return "note";
  if (REMARK.test(first) && others.every((text) => SIGNATURE.test(text) || /^\d{4}\D\d\d?\D\d/.test(text)))
    return "note";
  const texts = [first, ...others];
  const isUnits =
    (others.length > 0 || /[(（]/.test(first)) &&
    texts.every((text) => UNIT.test(text)) &&
    texts.some((text) => PLAIN_UNIT.test(text));
  return isUnits ? "note" : undefined;
}

/** With an area code, a mobile's, or a service number. No ISBN is written so. */
const TELEPHONE =
  /(?:^|[^\d-])(?:\+?86[ -]?)?(?:(?:[(（]0\d{2,3}[)）] ?|0\d{2,3}[ -])\d{3,4}[ -]?\d{4}(?:[/、,]\d{7,8}|-\d{2,4})*|0\d{10}|1[3-9]\d[ -]?\d{4}[ -]?\d{4}|[48]00(?:-\d{3}-\d{4}|-\d{4}-\d{3}|-\d{7}|\d-\d{3}-\d{3}))(?![\dX-])/g;

/** Whether a cell has only telephone numbers, in a row that says so, as a footer does. */
function isTelephoneIn(row: Row, text: string): boolean {
  if (text.startsWith("97") || text.length > 200) return false;
  const rest = text.replace(TELEPHONE, " ");
  return (
    rest !== text && !resemblesCode(rest) && filledCells(row).some((cell) => namesTelephone(textOf(cell)))
  );
}

const ROW_RULES: readonly RowRule[] = [
  {
    role: "header",
    applies: (_, { cells }, { columns, header }) =>
      columns.some(
        ({ index, kind, name }) =>
          (header && isSameHeader(cells[index], name)) || kindOfHeader(cells[index]) === kind,
      ),
  },
  { role: "total", applies: (texts) => texts.some(isTotal) },
  {
    role: "note",
    applies: (_, row, { columns }) =>
      columns.some(({ index }) => isTelephoneIn(row, textOf(row.cells[index]))),
  },
  { role: "title", applies: isTitle },
  { role: "note", applies: (_, { cells }) => `${cells[0]}`.startsWith("```") },
  {
    role: "note",
    applies: (texts, _, { width }) => width > 1 && texts.every((text) => SIGNATURE.test(text)),
  },
  {
    role: "note",
    applies: (texts, { number }, { firstRow }) =>
      number === firstRow && texts.length > 1 && texts.every((text) => UNIT.test(text)),
  },
];

/** A glance that settles nearly every row: the cell begins and ends as a number of some length does. */
function isPlainlyData(cell: Cell): boolean {
  if (typeof cell !== "string") return cell !== undefined && cell >= 1e6;
  const [first, last] = [cell.charAt(0), cell.charAt(cell.length - 1)];
  return cell.length >= 9 && first >= "0" && first <= "9" && last >= "0" && last <= "9";
}

/** Whether a row has a code, or a damaged one, in a column that is checked. Such a row is always data. */
export function hasCodeInColumns(row: Row, { columns }: Pick<Plan, "columns">): boolean {
  for (const { index } of columns) {
    const cell = row.cells[index];
    if ((isPlainlyData(cell) || resemblesCode(textOf(cell))) && !isTelephoneIn(row, textOf(cell)))
      return true;
  }
  return false;
}

/** What a row without a code is, if it is not data. */
export function roleOf(row: Row, plan: Plan): RowRole | undefined {
  const texts = filledCells(row).map((cell) => textOf(cell).slice(0, 200));
  return ROW_RULES.find(({ applies }) => applies(texts, row, plan))?.role;
}
