import type { SheetColumns } from "@dcp/registry";
import { UsageError } from "../exit.js";
import { COMMA, spaced, t } from "../language.js";
import { pairOf, plainHeader, TRAIT_HEADERS, type Trait, usualTrait } from "./traits.js";

/** The code's own column is `gtin`. */
const HEADERS = {
  ...TRAIT_HEADERS,
  gtin: ["GTIN", "产品代码", "GTIN-13", "商品条码", "条码", "EAN"],
} as const;

type Field = Trait | "gtin";
const FIELDS = Object.keys(HEADERS) as Field[];

/** These may have several columns, as for two authors, or a volume and its part. */
const FURTHER: readonly Field[] = ["author", "translator", "subtitle", "volume", "issue"];

export interface ColumnFlags {
  readonly column?: readonly string[];
  readonly trait?: readonly string[];
  readonly ignore?: readonly string[];
}

const isField = (name: string): name is Field => Object.hasOwn(HEADERS, name);

/** A field as a sentence names it. In English that is its key, which `--column` takes. */
export const fieldName = (field: string) => (isField(field) ? t(field, HEADERS[field][1]) : field);

/** The headers that flags name: by field, or by the name of a trait of the user's own. */
export function namedHeaders({ column = [], trait = [] }: ColumnFlags): Map<string, string> {
  const own = trait.filter((each) => pairOf(each).length === 1 && !usualTrait(each));
  const named = new Map(own.map((header) => [header, header]));
  for (const pair of column) {
    const [name = "", header] = pairOf(pair);
    const field = [...FIELDS, ...named.keys()].find((each) => plainHeader(each) === plainHeader(name));
    if (!field || !header)
      throw new UsageError(
        t(
          `--column takes TRAIT=HEADER; the traits are ${FIELDS.join(", ")}, and any that --trait names.`,
          `--column 应写成“特征=列名”；特征可为 ${FIELDS.map((each) => `${each}（${fieldName(each)}）`).join("、")}，或 --trait 给出的名称。`,
        ),
      );
    named.set(field, header);
  }
  return named;
}

/** The headers under which a field is looked for. */
export function headersOf(field: string, named: ReadonlyMap<string, string>): readonly string[] {
  const header = named.get(field);
  if (header !== undefined) return [header];
  return isField(field) ? HEADERS[field] : [];
}

const columnsHeaded = (headers: readonly string[], wanted: readonly string[]) =>
  headers.flatMap((header, at) =>
    wanted.some((each) => plainHeader(each) === plainHeader(header)) ? at : [],
  );

const noSuchColumn = (header = "") =>
  new UsageError(t(`The file has no column ${header}.`, `文件中没有“${header}”列。`));

/** The columns that `--ignore` names: by header, or else by number from 1. */
export function ignoredColumns(headers: readonly string[], { ignore = [] }: ColumnFlags): number[] {
  return ignore.flatMap((name) => {
    const found = name.trim() ? columnsHeaded(headers, [name]) : [];
    if (found.length > 0) return found;
    if (/^[1-9]\d{0,4}$/.test(name)) return Number(name) - 1;
    throw noSuchColumn(name);
  });
}

function severalColumns(field: string, headers: readonly (string | undefined)[]): UsageError {
  const names = headers.join(COMMA);
  return new UsageError(
    t(
      `Several columns may hold the ${field}: ${names}. Say which with --column ${field}=HEADER.`,
      spaced`有多列可能是${fieldName(field)}：${names}。请用“--column ${field}=列名”指明。`,
    ),
  );
}

/** The columns of a further trait: that with its most usual header under its name, and any other under its own header. */
function furtherColumns(
  field: Field,
  headers: readonly string[],
  taken: readonly number[],
): [string, number][] {
  // A form may add a note, as in 作者（必填）.
  const bare = headers.map((header) => header.replace(/\s*[(（][^s)）]+[)）]\s*$/, ""));
  const found = HEADERS[field]
    .flatMap((header) => columnsHeaded(bare, [header]))
    .filter((at) => !taken.includes(at));
  return [...new Set(found)].map((at, index) => {
    const header = headers[at]?.trim() ?? "";
    const isRepeated =
      columnsHeaded(headers, [header])[0] !== at ||
      columnsHeaded([field, HEADERS[field][1]], [header]).length > 0;
    if (index === 0) return [field, at];
    return [isRepeated ? `${header} ${index + 1}` : header, at];
  });
}

/** Each field's column. Taking the wrong one of two would give wrong codes, so that is an error. */
export function columnsOf(
  headers: readonly string[],
  named: ReadonlyMap<string, string>,
  ignored: readonly number[],
): Map<string, number> {
  const further = FURTHER.filter((field) => !named.has(field));
  const columns = new Map<string, number>();
  for (const field of new Set(
    [...FIELDS, ...named.keys()].filter((each) => !further.some((one) => one === each)),
  )) {
    const wanted = headersOf(field, named);
    const found = columnsHeaded(headers, wanted).filter((at) => !ignored.includes(at));
    if (found.length > 1)
      throw severalColumns(
        field,
        found.map((at) => headers[at]),
      );
    if (found[0] !== undefined) columns.set(field, found[0]);
    else if (field === "name" || (named.has(field) && field !== "gtin")) throw noSuchColumn(wanted[0]);
  }
  const taken = [...ignored, ...columns.values()];
  const all = [...columns, ...further.flatMap((field) => furtherColumns(field, headers, taken))];
  return new Map(all.sort(([, one], [, other]) => one - other));
}

export function asSheetColumns(columns: ReadonlyMap<string, number>): SheetColumns {
  const having = (wanted: boolean) =>
    Object.fromEntries([...columns].filter(([field]) => isField(field) === wanted));
  return { ...having(true), name: columns.get("name") ?? 0, other: having(false) };
}
