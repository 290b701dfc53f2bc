import { type AnchorSelector, type MetadataTable, metadataFields } from "@dcp/all";
import { metadataCodeName } from "@dcp/all/zh";
import type { RecordKind, RegistryRecord } from "@dcp/registry";
import { count, localLabel, t } from "../language.js";
import { paint } from "../terminal/output.js";
import { padded, printable, widthOf } from "../terminal/text.js";

type Row = readonly [label: string, value: string | undefined];

export const RECORD_NAMES: Readonly<Record<RecordKind, string>> = {
  product: t("product", "产品"),
  variant: t("variant", "产品变体"),
  work: t("work", "作品"),
  licence: t("licence", "授权"),
  version: t("version", "版本"),
  anchor: t("anchor", "锚点"),
  cri: t("CRI", "版权资源"),
};

const WORDS: Readonly<Record<string, string>> = {
  name: t("Name", "产品名称"),
  version: t("Version", "版本"),
  language: t("Language", "语言"),
  format: t("Format", "格式"),
  distribution: t("Distribution", "发行形态"),
  licenceScope: t("Licence scope", "授权范围"),
  author: t("Author", "作者"),
  translator: t("Translator", "译者"),
  subtitle: t("Subtitle", "副题名"),
  volume: t("Volume", "卷册"),
  issue: t("Issue", "期号"),
  standard: t("standard", "标准组合"),
  mixed: t("mixed", "混合组合"),
  variable: t("variable", "变量组合"),
};

/** With a product's further traits, without which a list would show two products as one. */
export function titleOf({ traits, metadata, copyright }: RegistryRecord): string {
  const { subtitle, volume, issue, author, translator, other = {} } = traits ?? {};
  const title = traits?.name ?? metadata?.work.worksName ?? copyright?.title;
  return printable(
    [title, subtitle, volume, issue, author, translator, ...Object.values(other)].filter(Boolean).join(" / "),
  );
}

export function selectorText(selector: AnchorSelector): string {
  if (selector.type === "TextPositionSelector") return `${selector.start},${selector.end}`;
  return selector.type === "FragmentSelector" ? selector.value : selector.exact;
}

function fieldRows(fields: MetadataTable, value: object | undefined): Row[] {
  return Object.entries(value ?? {}).flatMap(([key, held]) =>
    [held].flat().map((each, index): Row => {
      const field = fields[key];
      const code = metadataCodeName(field, each);
      return [
        index > 0 || !field ? "" : t(field.label, field.name),
        code ? `${each} ${t(code.label, code.name)}` : `${each}`,
      ];
    }),
  );
}

/** A record for a person, under the chain of codes that it was issued under. */
export function describe(
  record: RegistryRecord,
  above: readonly RegistryRecord[],
  heldBy: string | undefined,
): string {
  const { members = [], metadata, file, selector, passage } = record;
  const { other = {}, ...traits } = record.traits ?? {};
  const summary: Row[] = [
    [t("Registered", "登记时间"), record.registeredAt],
    [t("Retired", "停用时间"), record.retiredAt],
    [t("Withdrawn", "撤销时间"), record.withdrawnAt],
    [t("Reason", "撤销原因"), record.withdrawalReason],
    [t("Copyright owner", "著作权人"), [metadata?.ownerName, metadata?.ownerId].join(" ").trim()],
    ...above.map(
      ({ kind, code }): Row => [t(`Under ${RECORD_NAMES[kind]}`, `上级${RECORD_NAMES[kind]}`), code],
    ),
    ...Object.entries<string>(traits).map(([key, value]): Row => [WORDS[key] ?? key, value]),
    ...Object.entries(other).map(([name, value]): Row => [printable(name), value]),
    [t("Bundle", "组合类型"), record.bundle && WORDS[record.bundle]],
    ...members.map(
      ({ gtin, component }): Row => [
        t("Member", "所含产品"),
        component ? `${gtin} (8010)${component}` : gtin,
      ],
    ),
    [
      t("File", "内容文件"),
      file &&
        t(
          `${count(file.size)} bytes, SHA-256 ${file.sha256}`,
          `${count(file.size)} 字节，SHA-256 ${file.sha256}`,
        ),
    ],
    [t("File erased", "文件删除时间"), record.fileErasedAt],
    ...(record.links ?? []).map(
      ({ href, type, language, title }, index): Row => [
        index === 0 ? t("Default link", "默认链接") : t("Link", "链接"),
        [href, type, localLabel(type), language, title].filter(Boolean).join("  "),
      ],
    ),
    [t("Place", "位置"), passage?.text ?? (selector && selectorText(selector))],
    [t("Reissued from", "沿用的标识"), record.original],
    [t("Record held by", "登记信息所在平台"), heldBy],
  ];
  const sections: [string, Row[]][] = [
    ["", summary.filter(([, value]) => value)],
    [t("Work", "作品"), fieldRows(metadataFields.work, metadata?.work)],
    ...(metadata?.authors ?? []).map((author): [string, Row[]] => [
      t("Author", "作者"),
      fieldRows(metadataFields.author, author),
    ]),
    [t("Publisher", "出版者"), fieldRows(metadataFields.publisher, metadata?.publisher)],
    [t("Product", "产品"), fieldRows(metadataFields.product, metadata?.product)],
    [t("Copyright", "版权核心元数据"), fieldRows(metadataFields.copyright, record.copyright)],
  ];
  const width = sections
    .flatMap(([, rows]) => rows)
    .reduce((widest, [label]) => Math.max(widest, widthOf(label) + 2), 0);
  const paragraphs = sections
    .filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) =>
      [
        ...(title ? [paint("bold", title)] : []),
        ...rows.map(([label, value = ""]) => `  ${padded(label, width)}${printable(value)}`),
      ].join("\n"),
    );
  return `${paint("bold", RECORD_NAMES[record.kind])}  ${printable(record.code)}\n\n${paragraphs.join("\n\n")}\n`;
}
