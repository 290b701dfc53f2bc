import { setImmediate } from "node:timers/promises";
import { failure, success, withWarnings } from "@dcp/core/codec";
import { createGtin } from "@dcp/gs1-ai";
import * as v from "valibot";
import type { RegistryResult } from "../issues.js";
import { digitsOf } from "../issuing/product-repeats.js";
import { issuesOf, object, text, traitsShape } from "../issuing/shapes.js";
import type { Transaction } from "../issuing/transaction.js";
import type { Registration } from "../record.js";
import type { ProductRequest } from "../requests.js";
import type { Db } from "../store/tables.js";
import { NAMED_TRAITS, traitsKey } from "../traits.js";
import { correctRecords, meetOlderRecords } from "./older-records.js";
import { doubtIssues, gtinsIn, requestOf } from "./rows.js";
import { type Entry, refuseDiffering, settleShared } from "./sharing.js";
import type { ProductSheet, RowRegistration, SheetRegistrationOptions } from "./sheet.js";

/** What registering a sheet needs of an open registry. */
interface Access {
  readonly db: Db;
  /** Registers requests in one commit, and allocates none of some GTINs. */
  registerAll(
    requests: readonly ProductRequest[],
    spared: ReadonlySet<string>,
  ): Promise<RegistryResult<Registration>[]>;
  /** Runs work that has the store to itself. */
  change(work: (transaction: Transaction) => Promise<RegistryResult<unknown>>): Promise<unknown>;
}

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

export async function registerSheet(
  { db, registerAll, change }: Access,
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
    const request = requestOf(row, options);
    return row.role ? [] : [{ row, request, key: traitsKey(request.traits), result }];
  });
  refuseDiffering(waiting(entries), sheet, options);
  await meetOlderRecords(db, waiting(entries), options);

  const spared = gtinsIn(sheet, digitsOf(companyPrefix));
  // Of two rows of one product, that with its GTIN must come first.
  const queue = waiting(entries).sort((a, b) => Number(!a.request.gtin) - Number(!b.request.gtin));
  for (let done = 0; done < queue.length; done += BATCH) {
    const batch = queue.slice(done, done + BATCH);
    const results = await registerAll(
      batch.map(({ request }) => request),
      spared,
    );
    for (const [at, entry] of batch.entries())
      entry.result = results[at] && withWarnings(results[at], entry.warnings ?? []);
    onProgress?.(done + batch.length, queue.length);
    // SQLite never waits, so without this no signal or request would be heard.
    await setImmediate();
  }
  settleShared(queue);
  const confirmed = queue.filter(({ correction, result }) => correction && result?.ok);
  if (confirmed.length > 0) await change((transaction) => correctRecords(transaction, confirmed));
  const results = new Map(entries.map(({ row, result }) => [row, result]));
  return success(sheet.rows.map((row) => ({ number: row.number, result: results.get(row) })));
}
