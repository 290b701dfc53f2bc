import { isDeepStrictEqual } from "node:util";
import { failure, success, withoutNulls } from "@dcp/core/codec";
import * as v from "valibot";
import { type RegistryResult, refuse } from "../issues.js";
import { issuesOf, maybe, object, text } from "../issuing/shapes.js";
import { endedIssues, recordFor, type Transaction } from "../issuing/transaction.js";
import { optionsOf } from "../options.js";
import type { ProductLink, RegistryRecord } from "../record.js";
import { revise } from "./revise.js";

/** Options of {@link Registry.link}. */
export interface LinkOptions extends Partial<Omit<ProductLink, "href">> {
  /** Make it the default. Otherwise the first link is. */
  readonly isDefault?: boolean;
}

const MOST_LINKS = 100;

/** A user name in a URL is a secret, or else there to disguise the host. */
function isTarget(href: string): boolean {
  const url = /^https?:\/\/[^\s/]\S*$/i.test(href) && URL.canParse(href) ? new URL(href) : undefined;
  return url !== undefined && !url.username && !url.password;
}

const ENTRIES = {
  href: v.pipe(
    v.string("string"),
    v.maxLength(20_000, "string (1-20000)"),
    v.check(isTarget, "http(s)://host/path"),
  ),
  // The two default types say what a link is to a resolver, not what it leads to.
  type: v.pipe(text, v.regex(/^gs1:(?!defaultLink)[a-z][A-Za-z\d]*$/, "gs1:pip, gs1:…")),
  language: v.optional(v.pipe(text, v.regex(/^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i, "zh, en-GB, …"))),
  title: maybe,
};
export const linksShape = v.optional(v.array(object(ENTRIES)));
const GIVEN = object({
  ...ENTRIES,
  href: v.pipe(text, ENTRIES.href),
  isDefault: v.optional(v.boolean("true, false")),
});

/** Adds a link to a product or variant, or gives one that it has another title. */
export async function link(
  transaction: Transaction,
  typed: string,
  url: string,
  options: LinkOptions | undefined,
): Promise<RegistryResult<RegistryRecord>> {
  const given = optionsOf(options, ["type", "language", "title", "isDefault"]);
  // A key that is unknown is reported with the other faults below.
  if (!given.ok && typeof options !== "object") return given;
  const { type = "gs1:pip", language, title, isDefault, ...unknown } = withoutNulls(options);
  const issues = issuesOf(GIVEN, { ...unknown, href: url, type, language, title, isDefault });
  if (issues.length > 0) return failure(issues);
  const found = await recordFor(transaction.db, typed, ["product", "variant"]);
  if (!found.ok) return found;
  const added = { href: new URL(url).href, type, ...(language && { language }), ...(title && { title }) };
  const old = found.value.links ?? [];
  const same = old.find(
    (each) => each.href === added.href && each.type === type && each.language === language,
  );
  if (!same && old.length >= MOST_LINKS)
    return refuse("too-long", `A code may have ${MOST_LINKS} links.`, {
      path: ["links"],
      expected: `${MOST_LINKS}`,
    });
  const merged = { ...same, ...added };
  const kept = same ? old.map((each) => (each === same ? merged : each)) : [...old, merged];
  const links = isDefault ? [merged, ...kept.filter((each) => each !== merged)] : kept;
  const record = isDeepStrictEqual(links, old)
    ? found.value
    : await revise(transaction, found.value, { links }, "linked");
  return success(record, endedIssues(record));
}

/** Removes a code's links to a URL. */
export async function unlink(
  transaction: Transaction,
  typed: string,
  url: string,
): Promise<RegistryResult<RegistryRecord>> {
  const found = await recordFor(transaction.db, typed, ["product", "variant"]);
  if (!found.ok) return found;
  const { code, links: old = [] } = found.value;
  const links = old.filter(({ href }) => !(URL.canParse(url) && href === new URL(url).href));
  if (links.length === old.length)
    return refuse("no-such-link", `${code} has no such link.`, { received: code });
  return success(
    await revise(transaction, found.value, { links: links.length > 0 ? links : undefined }, "unlinked"),
  );
}
