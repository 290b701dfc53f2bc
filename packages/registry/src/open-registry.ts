import { DcpError, unwrap } from "@dcp/core";
import { chinaTime, rangeIssue, success, withWarnings } from "@dcp/core/codec";
import { storedForm } from "./codes.js";
import { type RegistryIssue, type RegistryResult, thrownAsResult } from "./issues.js";
import { prepareEach, registerEach } from "./issuing/register.js";
import { endedIssues, recordFor, type Transaction } from "./issuing/transaction.js";
import { amend } from "./life/amend.js";
import { retire, withdraw } from "./life/ending.js";
import { eraseAuthor } from "./life/erase-author.js";
import { eraseFile } from "./life/erase-file.js";
import { historyOf } from "./life/history.js";
import { link, unlink } from "./life/links.js";
import { locate } from "./locate.js";
import { optionsOf, withOptions } from "./options.js";
import { type ListFilter, RECORD_KINDS, type Registration, type RegistryRecord } from "./record.js";
import type { Registry } from "./registry.js";
import type { RegistrationRequest } from "./requests.js";
import { type Federation, resolveCode } from "./resolver/resolve.js";
import { Indexer } from "./search/indexer.js";
import { search } from "./search/search.js";
import { registerSheet } from "./sheets/register-sheet.js";
import { shownLocation } from "./store/location.js";
import { LATEST_FORMAT, upgrade } from "./store/migrations.js";
import { openStore, type Store } from "./store/open.js";
import { isEmpty, lineageOf, recordOf } from "./store/records.js";
import type { Db, Locks, Snapshot } from "./store/tables.js";
import { contentFor, contentPartsFor } from "./stored-text.js";
import { exportLines } from "./transfer/export.js";
import { importLines } from "./transfer/import.js";
import { verify } from "./verify.js";

/** Options of {@link openRegistry}. */
export interface RegistryOptions {
  /** Whether to make the store if it is not there, as by default. With `false`, a mistyped location is an error. */
  readonly create?: boolean;
  /** Other platforms' resolvers, by agency code (GB/T 40985, annex C). Only these are ever asked. */
  readonly resolvers?: Readonly<Record<string, string>>;
  /** How long one of them may take; 5,000 unless given. */
  readonly timeoutMs?: number;
  /** The present, in milliseconds since 1970; `Date.now` unless given. */
  readonly clock?: () => number;
}

function federationOf({ resolvers = {}, timeoutMs = 5000 }: RegistryOptions): Federation {
  const issues = Object.entries(resolvers)
    .filter(([, url]) => !/^https?:\/\/[^/?#@]+(?:\/[^?#]*)?$/.test(url) || !URL.canParse(url))
    .map(([agency]) => rangeIssue(["resolvers", agency], "http(s)://host/path", "…"));
  if (!(Number.isInteger(timeoutMs) && timeoutMs >= 1 && timeoutMs <= 600_000))
    issues.push(rangeIssue(["timeoutMs"], "1-600000", timeoutMs));
  if (issues.length > 0) throw new DcpError(issues);
  return { resolvers: new Map(Object.entries(resolvers)), timeoutMs };
}

/** A slip in the location makes a second registry, which counts from 1 again. */
function newStoreIssue(location: string): RegistryIssue {
  const received = shownLocation(location);
  const message = `${received} is a new registry, and this is its first record. If you meant an existing one, check the location and do not use this code.`;
  return { code: "new-store", message, received };
}

/** What is read from one snapshot, which lasts until the last item is taken or the reader stops. */
async function* fromSnapshot<T>(
  store: Store,
  read: (snapshot: Snapshot) => AsyncIterable<T>,
): AsyncGenerator<T> {
  const snapshot = await store.snapshot(store.format);
  try {
    yield* read(snapshot);
  } finally {
    await snapshot.close();
  }
}

async function* listed(snapshot: Snapshot, filter: ListFilter | undefined): AsyncGenerator<RegistryRecord> {
  const { kind, parent } = unwrap(optionsOf(filter, ["kind", "parent"]));
  if (kind && !RECORD_KINDS.includes(kind))
    throw new DcpError([rangeIssue(["kind"], RECORD_KINDS.join(", "), kind)]);
  for await (const row of snapshot.rows({
    kind,
    parent: parent === undefined ? parent : unwrap(storedForm(parent)),
  }))
    yield recordOf(row);
}

/**
 * Opens a registry: a file's path for SQLite, or a `postgres://` URL, which needs the package `pg`.
 * Any number of processes may issue from one store at once.
 *
 * @param location - The SQLite file's path, or the PostgreSQL URL.
 * @param options - `create: false` refuses a store that is not there; `resolvers` names other platforms.
 * @throws `DcpError` for a wrong option, with `cannot-open`, or with `newer-store` for a store of a later
 * release, which is left untouched.
 * @example
 * ```ts
 * import { unwrap } from "@dcp/core";
 * import { openRegistry } from "@dcp/registry";
 *
 * const registry = await openRegistry("codes.db");
 * const product = await registry.register({
 *   kind: "product",
 *   companyPrefix: "6901234",
 *   traits: { name: "春" },
 * });
 * unwrap(product).code; // => "6901234000016"
 * await registry.close();
 * ```
 */
export async function openRegistry(location: string, options: RegistryOptions = {}): Promise<Registry> {
  const given = unwrap(optionsOf(options, ["create", "resolvers", "timeoutMs", "clock"]));
  const federation = federationOf(given);
  const { clock = Date.now, create = true } = given;
  // Taken for true, a "false" from the environment would make the very store that it forbids.
  if (typeof create !== "boolean") throw new DcpError([rangeIssue(["create"], "true, false", create)]);
  const store = await openStore(location, create);
  const { db } = store;
  async function write<T>(locks: Locks, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    if (store.format < LATEST_FORMAT) await upgrade(store);
    return store.write(locks, async (locked) => {
      const indexer = new Indexer(locked, store.terms);
      // The clock is read once the locks are held, so that times rise with the serials.
      const outcome = await work({ db: locked, now: chinaTime(clock()), indexer });
      await indexer.flush();
      return outcome;
    });
  }
  /** A change may reach any record, and is rare, so it has the store to itself. */
  async function change<T>(
    work: (transaction: Transaction) => Promise<RegistryResult<T>>,
  ): Promise<RegistryResult<T>> {
    const outcome = await thrownAsResult(() => write("all", work));
    return outcome.ok ? outcome.value : outcome;
  }
  /** It scrubs even if nothing was left to erase, so that one that was cut short can be repeated. */
  async function erase(work: (transaction: Transaction) => Promise<RegistryResult<string[]>>) {
    const result = await change(work);
    if (result.ok) await store.scrub();
    return withWarnings(result, store.warnings());
  }
  const withRecord = async <T>(code: string, use: (record: RegistryRecord) => Promise<RegistryResult<T>>) => {
    const found = await recordFor(db, code);
    return found.ok ? use(found.value) : found;
  };
  /** For an answer that is not the record, and so would not show that it has ended. */
  const aboutRecord = <T>(
    code: string,
    use: (db: Db, record: RegistryRecord) => Promise<RegistryResult<T>>,
  ) => withRecord(code, async (record) => withWarnings(await use(db, record), endedIssues(record)));
  // No record is ever removed, so a store that had one need not be asked again.
  let mayBeEmpty = true;
  async function registerAll(requests: readonly RegistrationRequest[], spared?: ReadonlySet<string>) {
    const prepared = await prepareEach(requests);
    return write(
      prepared.flatMap(({ locks }) => locks),
      async (transaction) => {
        mayBeEmpty &&= await isEmpty(transaction.db);
        const newStore = mayBeEmpty ? [newStoreIssue(location)] : [];
        return registerEach({ ...transaction, spared }, prepared, [...newStore, ...store.warnings()]);
      },
    );
  }

  return {
    register: async (request) => (await registerAll([request]))[0] as RegistryResult<Registration>,
    registerAll: (requests) => registerAll(requests),
    registerSheet: (sheet, how) => registerSheet({ db, registerAll, change }, sheet, how),
    retire: (code) => change((transaction) => retire(transaction, code)),
    amend: (code, details) => change((transaction) => amend(transaction, code, details)),
    withdraw: (code, reason) => change((transaction) => withdraw(transaction, code, reason)),
    eraseAuthor: (id, how) =>
      withOptions(how, ["penName"], (known) => erase((transaction) => eraseAuthor(transaction, id, known))),
    eraseFile: (code) => erase((transaction) => eraseFile(transaction, code)),
    link: (code, url, how) => change((transaction) => link(transaction, code, url, how)),
    unlink: (code, url) => change((transaction) => unlink(transaction, code, url)),
    history: (code) => withRecord(code, async (record) => success(await historyOf(db, record))),
    search: (text, how) =>
      withOptions(how, ["kind", "limit", "after"], (known) => search(store, text, known)),
    get: (code) => recordFor(db, code),
    chain: (code) => withRecord(code, async (record) => success((await lineageOf(db, record)).reverse())),
    list: (filter) => fromSnapshot(store, (snapshot) => listed(snapshot, filter)),
    content: (code) => aboutRecord(code, contentFor),
    streamContent: (code) => aboutRecord(code, contentPartsFor),
    locate: (code, where) => withOptions(where, ["content", "within"], (known) => locate(db, code, known)),
    resolve: (code, how) =>
      withOptions(how, ["localOnly"], ({ localOnly }) =>
        resolveCode(db, code, localOnly ? undefined : federation),
      ),
    export: () => fromSnapshot(store, exportLines),
    import: (lines) => change(async (transaction) => success(await importLines(transaction, lines))),
    verify: () => verify(store),
    close: () => store.close(),
  };
}
