import type { ProductTraits } from "@dcp/registry";
import type { Command } from "commander";
import { UsageError } from "../exit.js";
import { t } from "../language.js";
import { repeated } from "../options.js";

/** The headers under which each trait is looked for: its English name, its Chinese name, then others. */
export const TRAIT_HEADERS = {
  name: ["name", "产品名称", "名称", "商品名称", "品名", "书名", "题名", "作品名称", "title", "product name"],
  version: ["version", "版本", "edition", "版次"],
  language: ["language", "语言", "语种"],
  format: ["format", "格式", "文件格式"],
  distribution: ["distribution", "发行形态"],
  licenceScope: ["licence scope", "授权范围", "license scope"],
  author: [
    "author",
    "作者",
    "作者姓名",
    "著者",
    "著作者",
    "编著者",
    "责任者",
    "主要责任者",
    "作者名",
    "作者/编者",
    "著译者",
    "作译者",
    "主编",
    "编者",
    "authors",
    "author(s)",
  ],
  translator: ["translator", "译者", "译者姓名", "翻译者", "translators", "translator(s)"],
  subtitle: ["subtitle", "副题名", "副书名", "副标题"],
  volume: [
    "volume",
    "卷册",
    "卷",
    "卷次",
    "卷号",
    "册次",
    "分卷",
    "分册",
    "分册号",
    "分册名",
    "分册书名",
    "卷册号",
    "vol",
    "vol.",
  ],
  issue: ["issue", "期号", "期", "期次", "issue number", "issue no."],
} as const satisfies Record<Exclude<keyof ProductTraits, "other">, readonly string[]>;

export type Trait = keyof typeof TRAIT_HEADERS;
export const TRAITS = Object.keys(TRAIT_HEADERS) as Trait[];

export const plainHeader = (header: string) =>
  header
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_*-]/g, "");

/** The trait that has a name among its headers. */
export const usualTrait = (name: string) =>
  TRAITS.find((trait) => TRAIT_HEADERS[trait].some((header) => plainHeader(header) === plainHeader(name)));

export type TraitFlags = Partial<Record<Trait, string>> & { readonly trait?: readonly string[] };

/** The flags of the traits that the coding guide does not list. */
export function addFurtherTraitOptions(command: Command, other: string): Command {
  return command
    .option("--author <text>", t("its author", "作者"))
    .option("--translator <text>", t("its translator", "译者"))
    .option("--subtitle <text>", t("its subtitle", "副题名"))
    .option("--volume <text>", t("its volume", "卷册"))
    .option("--issue <text>", t("its issue", "期号"))
    .option("--trait <name=value>", other, repeated);
}

/** `NAME=VALUE` in two, also as a Chinese keyboard types it. */
export const pairOf = (text: string) => text.split(/[=＝](.*)/s);

/** The traits that flags give. `--trait 作者=…` is `--author`, so that one trait has one name. */
export function traitsOf(flags: TraitFlags, pairs = flags.trait ?? []): Partial<ProductTraits> {
  const named = new Map<string, string | undefined>(
    TRAITS.flatMap((trait) => (flags[trait] === undefined ? [] : [[trait, flags[trait]]])),
  );
  const other = new Map<string, string>();
  for (const pair of pairs) {
    const [name = "", value] = pairOf(pair);
    const usual = usualTrait(name);
    if (!name.trim() || value === undefined)
      throw new UsageError(t("--trait takes NAME=VALUE.", "--trait 应写成“名称=值”。"));
    if (usual ? named.has(usual) : other.has(name))
      throw new UsageError(t(`The trait ${name} is given twice.`, `特征“${name}”给出了两次。`));
    (usual ? named : other).set(usual ?? name, value);
  }
  return { ...Object.fromEntries(named), ...(other.size > 0 && { other: Object.fromEntries(other) }) };
}
