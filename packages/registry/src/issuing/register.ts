import { argumentError, conflictIssue, failure, withoutNulls, withWarnings } from "@dcp/core/codec";
import { ownerIn, shortestPrefixOf, storedForm } from "../codes.js";
import type { RegistryIssue, RegistryResult } from "../issues.js";
import type { Registration } from "../record.js";
import type { RegistrationRequest, VersionRequest, WorkRequest } from "../requests.js";
import { describeFile } from "../store/files.js";
import { registerAnchor } from "./anchors.js";
import { registerCri } from "./cris.js";
import { registerLicence } from "./licences.js";
import { digitsOf } from "./product-repeats.js";
import { registerProduct, reserveGtin } from "./products.js";
import { registerReissue } from "./reissues.js";
import { shapeIssues, withoutNullTraits } from "./shapes.js";
import type { Registered, Transaction } from "./transaction.js";
import { registerVariant } from "./variants.js";
import { ownerOf, registerVersion, registerWork, workDraft } from "./works.js";

/** A request in which `null`, as JSON and databases have it, means absent: in its traits and members too. */
function withoutNullParts(given: RegistrationRequest): RegistrationRequest {
  const request: Record<string, unknown> = { ...withoutNulls(given) };
  const tidy = (part: unknown) =>
    part && typeof part === "object" && !Array.isArray(part) ? withoutNulls(part) : part;
  if (request.traits) request.traits = withoutNullTraits(request.traits);
  if (Array.isArray(request.members)) request.members = request.members.map(tidy);
  return request as unknown as RegistrationRequest;
}

/** A request, with all done that needs no store, so that its locks are known and are held briefly. */
export interface Prepared {
  /** What it counts or looks up. Two requests that share none of these may run at once. */
  readonly locks: readonly string[];
  readonly run: (transaction: Transaction) => Registered;
}

const companyLock = (digits: string) => `gtin:${shortestPrefixOf(digits)}`;
const ownerLock = (identity: string) => `owner:${identity}`;

/** The lock for a code that is given. One that cannot be read needs none, since it will be refused. */
function locksFor(typed: string, lockOf: (code: string) => string): string[] {
  const code = storedForm(typed);
  return code.ok ? [lockOf(code.value)] : [];
}

const parentLocks = (typed: string) => locksFor(typed, (code) => ownerLock(ownerIn(code)));

async function prepareWithFile(request: WorkRequest | VersionRequest): Promise<Prepared> {
  if (request.content && request.contentBlob) return refusing([conflictIssue("content", "contentBlob")]);
  const content = request.content ?? request.contentBlob;
  const upload = content && { content, file: await describeFile(content) };
  const files = upload ? ["files"] : [];
  if (request.kind === "version")
    return {
      locks: [...parentLocks(request.parent), ...files],
      run: (at) => registerVersion(at, request, upload),
    };
  const draft = workDraft(request);
  const owner = draft.ok ? [ownerLock(ownerOf(draft.value))] : [];
  return { locks: [...owner, ...files], run: (at) => registerWork(at, request, draft, upload) };
}

function refusing(issues: readonly RegistryIssue[]): Prepared {
  return { locks: [], run: async () => failure(issues) };
}

async function prepare(given: RegistrationRequest): Promise<Prepared> {
  const request = withoutNullParts(given);
  const issues = shapeIssues(request);
  if (issues.length > 0) return refusing(issues);
  switch (request.kind) {
    case "product":
      return {
        locks: [companyLock(digitsOf(request.companyPrefix))],
        run: (at) => registerProduct(at, request),
      };
    case "reserve":
      return { locks: locksFor(request.gtin, companyLock), run: (at) => reserveGtin(at, request) };
    case "variant":
      return { locks: locksFor(request.gtin, companyLock), run: (at) => registerVariant(at, request) };
    case "work":
    case "version":
      return prepareWithFile(request);
    case "licence":
      return { locks: parentLocks(request.parent), run: (at) => registerLicence(at, request) };
    case "anchor":
      return { locks: parentLocks(request.parent), run: (at) => registerAnchor(at, request) };
    case "cri":
      return { locks: ["cri"], run: (at) => registerCri(at, request) };
    case "reissue":
      return { locks: ["cri"], run: (at) => registerReissue(at, request) };
  }
}

export async function prepareEach(requests: readonly RegistrationRequest[]): Promise<Prepared[]> {
  if (!Array.isArray(requests)) throw argumentError("an array of requests", requests);
  const prepared = [];
  for (const request of requests) prepared.push(await prepare(request));
  return prepared;
}

/** Registers requests in order. What is to be said of the store is said with the first new record. */
export async function registerEach(
  transaction: Transaction,
  requests: readonly Prepared[],
  storeWarnings: readonly RegistryIssue[],
): Promise<RegistryResult<Registration>[]> {
  const results = [];
  for (const { run } of requests) results.push(await run(transaction));
  const firstNew = results.find((result) => result.ok && result.value.isNew);
  return results.map((result) => (result === firstNew ? withWarnings(result, storeWarnings) : result));
}
