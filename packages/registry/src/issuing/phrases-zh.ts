import type { Issue } from "@dcp/core";
import { type Phrases, quoteZh } from "@dcp/core/zh";

/** Keys that name something else in metadata. */
const OWN_NAMES: Readonly<Record<string, string>> = { title: "链接标题", language: "语言", type: "链接类型" };

/** By the notation in which a shape says what it wants. */
const WANTED = [
  [/^string \(1-(\d+)\)$/, "不能为空白，也不能超过 $1 个字符"],
  [/^string \(U.*/, "中不能有控制字符"],
  [/^string$/, "应为字符串"],
  [/^(?:Blob|Uint8Array) \(1-(\d+)\)$/, "应有 1～$1 字节的数据"],
  [/^array \(1-(\d+)\)$/, "不能超过 $1 项"],
  [/^object \(0-(\d+)\)$/, "应为对象，且不能超过 $1 项"],
  [/^unique names$/, "的名称不能重复，也不能与常用特征同名"],
  [/^array$/, "应为列表"],
  [/^(\d+)-(\d+)$/, "应为 $1～$2"],
  [/^http.*/, "应以 http:// 或 https:// 开头，且不含空格、用户名和密码"],
  [/^gs1:.*/, "应为 GS1 规定的类型，如 gs1:pip（产品信息页）"],
  [/^zh, .*/, "应写成 zh、en-GB 这样的形式"],
] as const;

export function requestFault({ expected = "", path = [] }: Issue, label: string): string {
  const list = expected.replace(/^\{ | \}$/g, "").replaceAll(", ", "、");
  // The caller's own key, which is misspelt or holds no object.
  if (expected.startsWith("{")) return `请求中的${quoteZh(path.join("."))}不符合要求；可用的字段为 ${list}。`;
  const [notation, words] = WANTED.find(([pattern]) => pattern.test(expected)) ?? [];
  const wanted = notation && words ? expected.replace(notation, words) : `应为以下之一：${list}`;
  return `${OWN_NAMES[path.join(".")] ?? label}${wanted}。`;
}

/** The other part of a conflict is written as `key: value`. */
const otherValue = ({ received = "" }: Issue) => /: (.*)/s.exec(received)?.[1];

export const requestCases: Phrases["cases"] = {
  "conflict gtin": (issue) => otherValue(issue) && `给出的 GTIN 不以厂商识别代码 ${otherValue(issue)} 开头。`,
  "conflict component": () => "只有标准组合所含的产品才有组件/部件代码。",
  "conflict members": () => "只有混合组合和变量组合的变体才能列出所含产品。",
  "conflict original": (issue) =>
    `这个 CRI 就是本平台（${otherValue(issue)}）生成的；只能沿用其他平台的 CRI。`,
  "conflict contentId": ({ received }) =>
    received === "metadata.contentId" ? "给出的内容标识与元数据中的内容标识不一致。" : undefined,
  "conflict owner": () => "给出的著作权人身份码与元数据中的著作权人标识不一致。",
  "conflict content": ({ received }) => (received === "contentBlob" ? "内容文件只能给出一份。" : undefined),
  "missing bundle": () => "列出了所含产品，还须指明组合类型。",
  "missing members": () => "标准组合和混合组合须列出所含产品。",
  "length members": ({ expected, received }, label) =>
    `${label}的代码应为 ${expected} 位，实为 ${received} 位。`,
  "too-long links": ({ expected }) => `一个代码最多只能有 ${expected} 个链接。`,
  "too-long metadata": ({ expected }) => `元数据过大，超过了 ${expected} 字节的上限。`,
};
