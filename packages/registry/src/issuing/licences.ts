import { unwrap } from "@dcp/core";
import { conflictIssue, failure, success } from "@dcp/core/codec";
import { parseSlciDraft, type SlciDraft } from "@dcp/metadata-schemas";
import { createSlci, formatSlci, parseSlci } from "@dcp/slci";
import { anchorOf } from "../codes.js";
import { fingerprint, loosely } from "../fingerprint.js";
import { allFailures, type RegistryIssue, type RegistryResult } from "../issues.js";
import type { RegistryRecord } from "../record.js";
import type { LicenceRequest } from "../requests.js";
import type { Described } from "../search/keys.js";
import { stateBefore } from "../search/wordings.js";
import { eachChangeOf } from "../store/changes.js";
import { lineageOf, nextSerial } from "../store/records.js";
import type { Db } from "../store/tables.js";
import { repeatOf, wasMadeBy } from "./repeats.js";
import { insert, parentFor, type Registered, registration, type Transaction } from "./transaction.js";
import { ANY_IDENTITY, FUNCTIONS, usedUp } from "./works.js";

/** One title may be that of two books, by two authors. */
function isSameWork(one: SlciDraft | undefined, other: SlciDraft): boolean {
  const ids = new Set(other.authors.map(({ authorId }) => authorId));
  return (
    loosely(one?.work.worksName) === loosely(other.work.worksName) &&
    (one?.authors.some(({ authorId }) => ids.has(authorId)) ?? false)
  );
}

/** An issue for metadata that is not of the work above a record, in any wording that the work has had. */
export async function otherWorkIssues(
  db: Db,
  below: RegistryRecord,
  given: SlciDraft,
): Promise<RegistryIssue[]> {
  const work = (await lineageOf(db, below)).at(-1) ?? below;
  if (isSameWork(work.metadata, given)) return [];
  for await (const change of eachChangeOf(db, work))
    if (isSameWork(stateBefore(work, change).metadata, given)) return [];
  const expected = work.metadata?.work.worksName.slice(0, 60);
  const message = `The metadata is of another work than ${expected}: its title or its authors differ.`;
  return [{ code: "other-work", message, path: ["metadata"], expected }];
}

/** The whole record that a request gives in place of a publisher and a product, if it gives one. */
function wholeRecord({
  metadata,
  publisher,
  product,
}: LicenceRequest): RegistryResult<SlciDraft | undefined> {
  if (metadata === undefined) return success(undefined);
  if (!(publisher || product)) return parseSlciDraft(metadata);
  return failure([conflictIssue("metadata", publisher ? "publisher" : "product")]);
}

/** The code has no field for the licence that an onward one inherits from (7.2.2.2), so the record's parent says it. */
export async function registerLicence(transaction: Transaction, given: LicenceRequest): Registered {
  const { db, now } = transaction;
  const { licensee, country, requestId } = given;
  const found = await parentFor(db, given.parent, ["work", "licence"]);
  if (!found.ok) return found;
  const whole = wholeRecord(given);
  if (!whole.ok) return whole;
  const { publisher, product } = whole.value ?? given;
  const { code: parent, metadata } = found.value;
  const { main } = unwrap(parseSlci(parent));
  const date = now.slice(0, 10);
  const anchor = anchorOf(0, FUNCTIONS.master, `licence:${parent}`);
  const trial = createSlci(
    { main, sub: { date, country, identity: licensee, serial: 1 }, anchor },
    ANY_IDENTITY,
  );
  const draft = parseSlciDraft({ ...metadata, publisher, product, anchors: undefined });
  if (!trial.ok || !draft.ok) return allFailures(trial, draft);

  const party = { date, country: "", identity: "", ...trial.value.sub };
  const recordAs = (code: string): Described => ({
    code,
    kind: "licence",
    parent,
    metadata: { slci: code, ...draft.value },
  });
  const warnings = trial.warnings.filter(({ path }) => path?.[0] === "sub");
  const requestFor = ({ metadata: own }: Described) =>
    fingerprint("licence", parent, party.identity, party.country, own?.publisher, own?.product, requestId);
  const wanted = recordAs(formatSlci(trial.value));
  const request = requestFor(wanted);
  const fits = (record: RegistryRecord) => !requestId || wasMadeBy(db, record, requestFor);
  const first = await repeatOf(db, { request, wanted, fits });
  const foreign = whole.value ? await otherWorkIssues(db, found.value, whole.value) : [];
  // A request that has its code keeps it.
  if (first) return registration(first.record, false, [...warnings, ...first.warnings, ...foreign]);
  if (foreign.length > 0) return failure(foreign);
  const scope = `licence:${main.identity}:${date}`;
  const serial = await nextSerial(db, scope);
  if (serial > 99) return usedUp("licences", 99, date);
  const code = formatSlci({ main, sub: { ...party, serial }, anchor });
  return insert(transaction, recordAs(code), { request, scope, serial }, warnings);
}
