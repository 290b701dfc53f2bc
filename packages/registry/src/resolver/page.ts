import type { Issue } from "@dcp/core";
import { type MetadataTable, metadataFields } from "@dcp/metadata-schemas";
import { metadataCodeName } from "@dcp/metadata-schemas/zh";
import type { AnchorSelector } from "@dcp/slci";
import { html, raw } from "hono/html";
import { titleOf } from "../record.js";
import { NAMED_TRAITS, TRAIT_LABELS } from "../traits.js";
import { zh } from "../zh.js";
import { LINK_TYPES } from "./link-types.js";
import type { PublicRecord } from "./public-record.js";

// Every stored value goes through the `html` template, which escapes it.
type Markup = ReturnType<typeof html>;
type Row = readonly [label: string, value: Markup | string | undefined];

export interface PageOptions {
  readonly isChinese: boolean;
  /** The path in front of a code, without a last slash. */
  readonly basePath: string;
}

const STYLE = `:root{color-scheme:light dark}body{font:1rem/1.6 system-ui,sans-serif;max-width:48rem;margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere}
h1{margin:0;line-height:1.3}h2{font-size:1.1rem;border-bottom:1px solid #8886;margin-top:2rem}dl{display:grid;grid-template-columns:minmax(6rem,1fr) 3fr;gap:.3rem 1rem}
dt{opacity:.7}dd{margin:0;white-space:pre-line}[role=alert]{border-left:4px solid #c60;padding-left:.8rem}`;

const NAMES: Readonly<Record<string, readonly [string, string]>> = {
  ...TRAIT_LABELS,
  product: ["数字文化产品", "Product"],
  variant: ["产品的组件、版本或价格", "Product variant"],
  work: ["作品", "Work"],
  licence: ["授权", "Licence"],
  anchor: ["锚点", "Anchor"],
  cri: ["版权资源", "Copyright resource"],
  standard: ["标准组合", "Standard bundle"],
  mixed: ["混合组合", "Mixed bundle"],
  variable: ["变量组合", "Variable bundle"],
};

function page(title: string, body: Markup, issues: readonly Issue[], { isChinese }: PageOptions): string {
  const alerts = issues.map(
    (issue) => html`<p role="alert">${isChinese ? zh.message(issue as never) : issue.message}</p>`,
  );
  return `${html`<!doctype html><html lang="${isChinese ? "zh-CN" : "en"}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${title}</title><style>${raw(STYLE)}</style><main><h1>${title}</h1>${alerts}${body}</main></html>`}`;
}

function list(rows: readonly Row[]): Markup {
  return html`<dl>${rows.map(([label, value]) => value && html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`;
}

function table(
  title: string,
  fields: MetadataTable,
  value: object | undefined,
  isChinese: boolean,
): Markup | undefined {
  const rows = Object.entries(value ?? {}).map(([key, held]): Row => {
    const field = fields[key];
    const texts = [held]
      .flat()
      .map((each) => metadataCodeName(field, each)?.[isChinese ? "name" : "label"] ?? each);
    return [(isChinese ? field?.name : field?.label) ?? key, texts.join("\n")];
  });
  return value && html`<h2>${title}</h2>${list(rows)}`;
}

function selectorInWords(selector: AnchorSelector, { isChinese }: PageOptions): string | undefined {
  if (selector.type === "FragmentSelector") return selector.value;
  if (selector.type !== "TextPositionSelector") return undefined;
  const [first, last] = [selector.start + 1, selector.end];
  return isChinese ? `第 ${first}～${last} 字` : `Characters ${first} to ${last}`;
}

/** A record as a plain page that needs no script. */
export function recordPage(record: PublicRecord, warnings: readonly Issue[], options: PageOptions): string {
  const { isChinese, basePath } = options;
  const { code, kind, traits, bundle, members = [], metadata, selector, copyright } = record;
  const say = (chinese: string, english: string) => (isChinese ? chinese : english);
  const named = (key: string) => say(...(NAMES[key] ?? [key, key]));
  const link = (to: string | undefined) =>
    to && html`<a href="${basePath}/${encodeURIComponent(to)}">${to}</a>`;
  const summary = list([
    [say("代码", "Code"), code],
    [say("类别", "Kind"), named(bundle ?? kind)],
    [say("登记时间", "Registered"), record.registeredAt?.replace("T", " ")],
    [say("停用时间", "Retired"), record.retiredAt?.replace("T", " ")],
    [say("撤销时间", "Withdrawn"), record.withdrawnAt?.replace("T", " ")],
    [say("撤销原因", "Reason"), record.withdrawalReason],
    [say("著作权人", "Copyright owner"), [metadata?.ownerName, metadata?.ownerId].join(" ").trim()],
    [say("上级代码", "Issued under"), link(record.parent)],
    [say("沿用的标识", "Reissued from"), record.original],
    [say("登记信息所在平台", "Record held by"), record.heldBy],
    [say("位置", "Place"), selector && selectorInWords(selector, options)],
    ...NAMED_TRAITS.map((key): Row => [named(key), traits?.[key]]),
    ...Object.entries(traits?.other ?? {}),
    ...members.map(
      ({ gtin, component }): Row => [
        say("所含产品", "Member"),
        html`${link(gtin)}${component && ` (8010)${component}`}`,
      ],
    ),
    ...(record.links ?? []).map(
      ({ href, type, title }): Row => [
        say(...(LINK_TYPES[type] ?? [`链接（${type}）`, `Link (${type})`])),
        html`<a href="${href}">${title ?? href}</a>`,
      ],
    ),
  ]);
  const tables = [
    table(say("作品", "Work"), metadataFields.work, metadata?.work, isChinese),
    ...(metadata?.authors ?? []).map((author) =>
      table(say("作者", "Author"), metadataFields.author, author, isChinese),
    ),
    table(say("出版者", "Publisher"), metadataFields.publisher, metadata?.publisher, isChinese),
    table(say("产品", "Product"), metadataFields.product, metadata?.product, isChinese),
    table(say("版权核心元数据", "Copyright"), metadataFields.copyright, copyright, isChinese),
  ];
  const ending =
    (record.withdrawnAt && say("此代码已撤销。", "This code was withdrawn.")) ||
    (record.retiredAt && say("此代码已停用。", "This code was retired."));
  const alert = ending && html`<p role="alert">${ending}</p>`;
  return page(titleOf(record) ?? named(kind), html`${alert}${summary}${tables}`, warnings, options);
}

export function errorPage(issues: readonly Issue[], options: PageOptions): string {
  return page(options.isChinese ? "无法解析" : "No record", html``, issues, options);
}
