import type { Issue } from "@dcp/core";
import { unreadablePartIssue, withoutNulls } from "@dcp/core/codec";
import * as v from "valibot";
import type { RegistryIssueCode } from "../issues.js";
import { LARGEST_FILE } from "../store/files.js";
import { TRAIT_LABELS, traitName } from "../traits.js";

const LONGEST_TEXT = 2000;
const MOST_MEMBERS = 10_000;
const MOST_OTHER_TRAITS = 20;

// Each message says what is wanted, in the notation of an issue's `expected`.
export const text = v.pipe(
  v.string("string"),
  v.maxLength(LONGEST_TEXT, `string (1-${LONGEST_TEXT})`),
  v.regex(/[^\s\p{DI}]/u, `string (1-${LONGEST_TEXT})`),
  v.check((given) => !/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(given), "string (U+0020…)"),
);
export const maybe = v.optional(text);
/** Checked by the codec or schema that it belongs to. */
const foreign = v.nonOptional(v.unknown());
const content = v.optional(
  v.custom<Uint8Array>(
    (given) => given instanceof Uint8Array && given.length > 0 && given.length <= LARGEST_FILE,
    `Uint8Array (1-${LARGEST_FILE})`,
  ),
);
const contentBlob = v.optional(
  v.custom<Blob>(
    (given) => given instanceof Blob && given.size > 0 && given.size <= LARGEST_FILE,
    `Blob (1-${LARGEST_FILE})`,
  ),
);

export function object<const Entries extends v.ObjectEntries>(entries: Entries) {
  return v.strictObject(entries, `{ ${Object.keys(entries).join(", ")} }`);
}

const oneOf = <const Options extends readonly string[]>(options: Options) =>
  v.picklist(options, options.join(", "));

const isTable = (given: unknown): given is object =>
  typeof given === "object" && given !== null && !Array.isArray(given) && !(given instanceof Map);

/** Valibot would pass over the last three without a word. */
const TAKEN_NAMES = [...Object.entries(TRAIT_LABELS).flat(2), "__proto__", "prototype", "constructor"].map(
  traitName,
);

/** One trait under two names would give one product two codes. */
function hasOwnNames(given: unknown): boolean {
  const names = Object.keys(Object(given)).map(traitName);
  return new Set(names).size === names.length && names.every((name) => name && !TAKEN_NAMES.includes(name));
}

const otherTraits = v.pipe(
  v.custom<unknown>(
    (given) => isTable(given) && Object.keys(given).length <= MOST_OTHER_TRAITS,
    `object (0-${MOST_OTHER_TRAITS})`,
  ),
  v.check(hasOwnNames, "unique names"),
  v.record(text, maybe),
);

export const traitsShape = object({
  name: text,
  version: maybe,
  language: maybe,
  format: maybe,
  distribution: maybe,
  licenceScope: maybe,
  author: maybe,
  translator: maybe,
  subtitle: maybe,
  volume: maybe,
  issue: maybe,
  other: v.optional(otherTraits),
});
export const membersShape = v.optional(
  v.pipe(
    // Counted first, so that no more than these are looked at.
    v.custom<unknown>(
      (list) => !Array.isArray(list) || list.length <= MOST_MEMBERS,
      `array (1-${MOST_MEMBERS})`,
    ),
    v.array(object({ gtin: text, component: maybe }), "array"),
  ),
);
export const bundleShape = v.optional(oneOf(["standard", "mixed", "variable"]));

const SHAPES = {
  product: object({
    companyPrefix: text,
    traits: traitsShape,
    gtin: maybe,
    isNewProduct: v.optional(v.boolean("true, false")),
    bundle: bundleShape,
    members: membersShape,
  }),
  reserve: object({ gtin: text }),
  variant: object({ gtin: text, version: maybe, price: maybe, members: membersShape }),
  work: object({ metadata: foreign, owner: maybe, country: maybe, content, contentBlob, requestId: maybe }),
  licence: object({
    parent: text,
    licensee: text,
    country: maybe,
    publisher: v.optional(v.unknown()),
    product: v.optional(v.unknown()),
    metadata: v.optional(v.unknown()),
    requestId: maybe,
  }),
  version: object({
    parent: text,
    version: v.pipe(v.number("1-899"), v.minValue(1, "1-899")),
    audience: oneOf(["master", "business", "user"]),
    content,
    contentBlob,
  }),
  anchor: object({ parent: text, selector: foreign }),
  cri: object({
    issuer: text,
    metadata: foreign,
    contentId: maybe,
    contentAgency: maybe,
    providerId: maybe,
    providerAgency: maybe,
    requestId: maybe,
  }),
  reissue: object({ issuer: text, original: text }),
};

function inWords(expected: string): string {
  return expected
    .replace(/^string \(1-(\d+)\)$/, "a text that is not blank, of up to $1 characters")
    .replace(/^object \(0-(\d+)\)$/, "an object of up to $1 traits")
    .replace("unique names", "of names that differ from each other, and from those of the usual traits")
    .replace("string (U+0020…)", "a text without control characters")
    .replace(/^(?:Blob|Uint8Array) \(1-(\d+)\)$/, "binary data of 1 to $1 bytes");
}

/** What is wrong with the shape of something that a caller has given. */
export function issuesOf(shape: v.GenericSchema, given: unknown): Issue<RegistryIssueCode>[] {
  const { issues = [] } = v.safeParse(shape, given, { abortPipeEarly: true });
  return issues.map(({ path: items = [], input, expected: wanted, message: expected }) => {
    const path = items.map(({ key }) => key as string | number);
    if (input === undefined) return unreadablePartIssue(undefined, path);
    const message =
      wanted === "never"
        ? `There is no ${path.join(".")}; the parts are ${expected}.`
        : `${path.join(".")} must be ${inWords(expected)}.`;
    return { code: "request", message, path, expected };
  });
}

/** Traits in which `null`, as JSON and databases have it, means absent. */
export function withoutNullTraits(given: unknown): unknown {
  if (!isTable(given)) return given;
  const traits: { other?: unknown } = withoutNulls(given);
  return isTable(traits.other) ? { ...traits, other: withoutNulls(traits.other) } : traits;
}

const KIND = v.object({ kind: oneOf(Object.keys(SHAPES)) });

/** What is wrong with a request's shape. A misspelt trait is an error: dropped, it would give two products one code. */
export function shapeIssues(request: unknown): Issue<RegistryIssueCode>[] {
  const { kind, ...rest }: { kind?: unknown } = typeof request === "object" ? { ...request } : {};
  const shape = Object.entries(SHAPES).find(([name]) => name === kind)?.[1];
  return shape ? issuesOf(shape, rest) : issuesOf(KIND, { kind });
}
