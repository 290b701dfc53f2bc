import type { Cell } from "../formats/table.js";
import type { CatalogueOptions, Kind } from "../options.js";

// Tried on a header without its spaces, marks and any note in brackets.
const HEADERS: readonly [RegExp, Kind][] = [
  // 索书号 is a call number, 丛书号 a number in a series, and a 统一书号 has no ISBN.
  [
    /^(?:.{0,9}isbn(?:10|13)?(?:[号码]|号码|编号|书号|no|number|code|s)?|(?!.*(?:[索丛叢]|统一|統一)[书書]).{0,6}(?:书号|書號))\d?$/,
    "isbn",
  ],
  [/^(?:slci[码]?|信息内容通用位置标识符)$/, "slci"],
  [/^(?:cri[码]?|版权资源标识符?)$/, "cri"],
  [/^(?:productcode|(?:数字文化)?产品[代编]码)$/, "product-code"],
  [
    /^(?:(?:gtin|ean|upc)(?:8|1[234]|a)?(?:code|码)?|barcode|.{0,4}条形?码号?|條碼|全球贸易项目代码)$/,
    "gtin",
  ],
  [/^(?:gs1(?:数据|data|message)?|(?:gs1)?digitallink|elementstring|数字链接)$/, "gs1"],
  [/^(?:国内.{0,9}号|cn刊?号|cnnumber)$/, "cn-number"],
  [
    /^(?:(?:[ep]|print|online|electronic|linking|.{0,4}刊号)?issn(?:l|print|online|[号码])?\d?|(?:国际)?(?:标准)?(?:刊号|刊號|连续出版物号))$/,
    "issn",
  ],
  [/^ismn[号码]?$/, "ismn"],
  [/^(?:isrc(?:[号码]|编码|code)?|.{0,6}录音制品编码)$/, "isrc"],
  [/^.{0,8}isni[号码]?$/, "isni"],
  [/^(?:.{0,8}信用代码|usc[ci])$/, "credit-code"],
  [/^.{0,6}组织机构代码$/, "organization-code"],
  [/^.{0,4}身份(?:证|证号|证号码|号码)$/, "resident-id"],
];
/** Every header above has one of these. Most cells have none, and need no closer look. */
const MAY_BE_HEADER =
  /[号號码碼符证]|is[bsmrn]|i s b|slci|cri|gtin|ean|upc|usc|code|gs1|link|string|number|数字|[Ａ-ｚ]/i;

const plain = (header: Cell) => `${header ?? ""}`.normalize("NFKC").trim().toLowerCase();

/** "书号（ISBN）" and "ISBN/书号" say it twice, and "ISBN (必填)" adds a note, and "ebook.isbn" is a nested key. */
const namesIn = (header: string) =>
  plain(header)
    .split(/[()/[\]]|\.(?=\w{3})/)
    .map((name) => name.replace(/[\s\p{P}\p{DI}]/gu, ""));

const ADD_ON = /附加(?:条形?|代)?[码碼]|addon|^ean[25]$/;
const NAMES_CODE = /isbn|issn|gtin|[书書刊][号號]|^(?:条形?码|ean|barcode)[+(（含带及和]|是否|有无/;

/** Whether a header announces the add-ons of bar codes. One that also names a code, as 书号（含附加码） does, holds both. */
export function isAddOnHeader(header: Cell): boolean {
  if (typeof header !== "string" || header.length > 40) return false;
  const [first = "", ...others] = namesIn(header);
  // In 书号附加码, the code's name only says whose add-on it is.
  const isOwn = /^.{0,7}(?:附加[码碼]|addon)$/.test(first) && !/[+含带及和]|是否|有无|with/.test(first);
  return isOwn || ([first, ...others].some((name) => ADD_ON.test(name)) && !NAMES_CODE.test(plain(header)));
}

/** The kind of identifier that a header announces, in English or Chinese. */
export function kindOfHeader(header: Cell): Kind | undefined {
  if (typeof header !== "string" || header.length > 40 || !MAY_BE_HEADER.test(header)) return undefined;
  if (/^[\s(（]*(?:暂?无|無|没有|有无|是否|no )/i.test(header)) return undefined;
  if (isAddOnHeader(header)) return undefined;
  const names = namesIn(header);
  return HEADERS.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1];
}

/** Whether a header or label speaks of a telephone. */
export const namesTelephone = (text: string) =>
  /电话|電話|手机|传真|热线|联系|客服|(?:^|[^a-z])(?:tel|(?:tele|cell)?phone|mobile|fax|contact|hotline)(?![a-z])/i.test(
    text,
  );

export function isSameHeader(header: Cell, name: string): boolean {
  return plain(header) === plain(name);
}

/** Whether the option `columns` names a header. */
export function isWantedHeader(header: Cell, { columns = [] }: CatalogueOptions): boolean {
  return typeof header === "string" && columns.some((name) => isSameHeader(header, name));
}

const MENTIONS: Partial<Record<Kind, RegExp>> = {
  isbn: /isbn|[书書][号號]/,
  issn: /issn|刊[号號]|连续出版物号/,
  "cn-number": /\bcn|刊[号號]|连续出版物号/,
  ismn: /ismn|乐谱/,
  isrc: /isrc|录音/,
};

/** Whether a header speaks of a kind, alone or beside others. */
export function mentions(header: string, kind: Kind): boolean {
  return MENTIONS[kind]?.test(plain(header.slice(0, 60))) ?? false;
}
