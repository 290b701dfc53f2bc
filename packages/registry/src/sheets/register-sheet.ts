import { setImmediate } from "node:timers/promises";
import { failure, success } from "@dcp/core/codec";
import { createGtin } from "@dcp/gs1-ai";
import * as v from "valibot";
import { storedForm } from "../codes.js";
import { type RegistryResult, refuse } from "../issues.js";
import { digitsOf, productRepeat } from "../issuing/product-repeats.js";
import { issuesOf, object, text, traitsShape } from "../issuing/shapes.js";
import type { ProductTraits, Registration } from "../record.js";
import type { ProductRequest } from "../requests.js";
import type { Db } from "../store/tables.js";
import { basicTraits, hasFurtherTraits, NAMED_TRAITS, traitsKey } from "../traits.js";
import { doubtIssues, gtinsIn, requestOf, storedTraitsOf } from "./rows.js";
import { type Entry, groupsOf, refuseDiffering, settleShared } from "./sharing.js";
import type { ProductSheet, RowRegistration, SheetRegistrationOptions } from "./sheet.js";

/** Registers requests in one commit, and allocates none of some GTINs. */
type RegisterAll = (
  requests: readonly ProductRequest[],
  spared: ReadonlySet<string>,
) => Promise<RegistryResult<Registration>[]>;

const BATCH = 500;

const column = v.pipe(v.number("0-16383"), v.integer("0-16383"), v.minValue(0, "0-16383"));
const OPTIONS = object({
  companyPrefix: text,
  columns: object({
    ...Object.fromEntries([...NAMED_TRAITS, "gtin"].map((name) => [name, v.optional(column)])),
    name: column,
    other: v.optional(v.record(text, column, "object (0-20)")),
  }),
  ignore: v.optional(v.array(column, "array")),
  traits: v.optional(v.partial(traitsShape)),
  isNewProduct: v.optional(v.boolean("true, false")),
  onProgress: v.optional(v.function("function")),
});

const waiting = (entries: readonly Entry[]) => entries.filter(({ result }) => !result);

async function codeFor(db: Db, request: ProductRequest, traits: ProductTraits): Promise<string | undefined> {
  return (await productRepeat(db, { ...request, traits }))?.record.code;
}

/** A row that an earlier release registered as 45292, and that is now read as 2024-01, must not get a second code unasked. */
async function checkOldReadings(
  db: Db,
  entries: readonly Entry[],
  options: SheetRegistrationOptions,
): Promise<void> {
  const shown = new Set(entries.map(({ request }) => traitsKey(basicTraits(request.traits))));
  for (const entry of entries.filter(({ row }) => row.stored)) {
    const { row, request } = entry;
    const traits = storedTraitsOf(row, options);
    // What another row shows is that row's.
    if (!traits.name || shown.has(traitsKey(basicTraits(traits)))) continue;
    const received = await codeFor(db, request, traits);
    if (!received || (await codeFor(db, request, request.traits))) continue;
    const own = request.gtin === undefined ? undefined : storedForm(request.gtin);
    if (own?.ok && own.value === received) entry.request = { ...request, traits };
    else if (!own && !request.isNewProduct) {
      const message = `${received} has this row's traits as the file stores them, without number formats and merged cells. If it is this product, write that GTIN in the row; if not, say that this product is new.`;
      entry.result = refuse("read-otherwise", message, { received });
    }
  }
}

/** A record that this very sheet makes is no older one: its row and a row with further traits are two products. */
async function markNewProducts(db: Db, entries: readonly Entry[]): Promise<void> {
  for (const family of groupsOf(entries, ({ request }) => traitsKey(basicTraits(request.traits)))) {
    const plain = family.find(({ request }) => !hasFurtherTraits(request.traits))?.request;
    if (!plain || family.length === 1 || (await codeFor(db, plain, plain.traits))) continue;
    for (const entry of family) entry.request = { ...entry.request, isNewProduct: true };
  }
}

export async function registerSheet(
  db: Db,
  registerAll: RegisterAll,
  sheet: ProductSheet,
  options: SheetRegistrationOptions,
): Promise<RegistryResult<RowRegistration[]>> {
  const issues = issuesOf(OPTIONS, options ?? {});
  if (issues.length > 0) return failure(issues);
  const { companyPrefix, columns, onProgress } = options;
  const trial = createGtin({ companyPrefix, itemReference: 0 });
  if (!trial.ok) return trial;

  const entries = sheet.rows.flatMap((row): Entry[] => {
    const doubts = doubtIssues(row, columns);
    const result = doubts.length > 0 ? failure(doubts) : undefined;
    return row.role ? [] : [{ row, request: requestOf(row, options), result }];
  });
  refuseDiffering(waiting(entries), sheet, options);
  await checkOldReadings(db, waiting(entries), options);
  await markNewProducts(db, waiting(entries));

  const spared = gtinsIn(sheet, digitsOf(companyPrefix));
  // Of two rows of one product, that with its GTIN must come first.
  const queue = waiting(entries).sort((a, b) => Number(!a.request.gtin) - Number(!b.request.gtin));
  for (let done = 0; done < queue.length; done += BATCH) {
    const batch = queue.slice(done, done + BATCH);
    const results = await registerAll(
      batch.map(({ request }) => request),
      spared,
    );
    for (const [at, entry] of batch.entries()) entry.result = results[at];
    onProgress?.(done + batch.length, queue.length);
    // SQLite never waits, so without this no signal or request would be heard.
    await setImmediate();
  }
  settleShared(queue);
  const results = new Map(entries.map(({ row, result }) => [row, result]));
  return success(sheet.rows.map((row) => ({ number: row.number, result: results.get(row) })));
}
