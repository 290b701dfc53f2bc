import { isDeepStrictEqual } from "node:util";
import { unwrap } from "@dcp/core";
import { failure, success } from "@dcp/core/codec";
import { type AuthorMetadata, parseAuthorMetadata } from "@dcp/metadata-schemas";
import { ownerIn } from "../codes.js";
import { type RegistryResult, refuse } from "../issues.js";
import { recordFor, stampOf, type Transaction } from "../issuing/transaction.js";
import type { RegistryRecord } from "../record.js";
import { publicAuthor } from "../resolver/public-record.js";
import { removeFile } from "../store/files.js";
import { allRows, descendantsOf, findBy, recordOf } from "../store/records.js";
import type { Db } from "../store/tables.js";
import { fileHolderFor, noContent } from "../stored-text.js";
import { changesOf, type Details, revise } from "./revise.js";

/** Options of {@link Registry.eraseAuthor}. */
export interface EraseAuthorOptions {
  /** Erase the author's names too, and put this one in their place. */
  readonly penName?: string;
}

/** The records that name an ID, or once did. Erasing must miss nothing, so it trusts no index. */
async function* recordsNaming(db: Db, id: string): AsyncGenerator<RegistryRecord> {
  const rows = await db
    .selectFrom("dcp_changes")
    .select("code")
    .distinct()
    .where("before", "like", `%${id}%`)
    .execute();
  const once = new Set(rows.map(({ code }) => code));
  for await (const row of allRows(db, { holding: id })) {
    once.delete(row.code);
    yield recordOf(row);
  }
  for (const code of once) {
    const record = await findBy(db, "code", code);
    if (record) yield record;
  }
}

const authorsIn = ({ metadata }: Details) => metadata?.authors ?? [];

/** Erases one person from all the states that a record has had, which are given oldest first. */
function withoutPerson(states: readonly Details[], id: string, penName: string | undefined): Details[] {
  const own = states.flatMap(authorsIn).filter(({ authorId }) => authorId === id);
  // An ID that was mistyped and then corrected never stood beside the right one.
  const others = new Set(
    states
      .map(authorsIn)
      .filter((authors) => authors.some((each) => own.includes(each)))
      .flat()
      .map(({ authorId }) => authorId),
  );
  const isPerson = (author: AuthorMetadata) =>
    author.authorId === id ||
    (!others.has(author.authorId) &&
      own.some(
        ({ authorName, identityNumber }) =>
          authorName === author.authorName ||
          (identityNumber !== undefined && identityNumber === author.identityNumber),
      ));
  // A name that is no longer published is private in the earlier states too.
  const name = penName ?? own.at(-1)?.publishedName;
  const erased = (author: AuthorMetadata) =>
    unwrap(parseAuthorMetadata(publicAuthor({ ...author, publishedName: name ?? author.publishedName })));
  return states.map((state) => {
    const { metadata } = state;
    if (!metadata) return state;
    const authors = metadata.authors.map((author) => (isPerson(author) ? erased(author) : author));
    const isOwner = name && metadata.ownerName && ownerIn(metadata.slci) === id;
    return { ...state, metadata: { ...metadata, authors, ...(isOwner && { ownerName: name }) } };
  });
}

/** Says whether the author is in the record or its history, and whether anything was left to erase. */
async function eraseFrom(
  transaction: Transaction,
  record: RegistryRecord,
  id: string,
  penName: string | undefined,
): Promise<"absent" | "clean" | "erased"> {
  const { db } = transaction;
  const { code } = record;
  const changes = await changesOf(db, record);
  const states: Details[] = [
    ...changes.map(({ before }) => JSON.parse(before)),
    { metadata: record.metadata },
  ];
  if (!states.flatMap(authorsIn).some(({ authorId }) => authorId === id)) return "absent";
  const erased = withoutPerson(states, id, penName);
  if (isDeepStrictEqual(erased, states)) return "clean";
  await revise(transaction, record, { metadata: erased.at(-1)?.metadata }, "erased");
  // The last of these is the revision just made, which must not keep what it erased.
  for (const [index, state] of erased.entries())
    await db
      .updateTable("dcp_changes")
      .set({ before: JSON.stringify(state) })
      .where("code", "=", code)
      .where("revision", "=", index + 1)
      .execute();
  return "erased";
}

/** Removes an author's private fields from every record and its history, and gives the codes that changed. */
export async function eraseAuthor(
  transaction: Transaction,
  authorId: string,
  { penName }: EraseAuthorOptions,
): Promise<RegistryResult<string[]>> {
  const given = parseAuthorMetadata({ authorId, authorName: penName ?? "-" });
  if (!given.ok) return failure(given.issues);
  const id = given.value.authorId;
  const codes = [];
  let isKnown = false;
  for await (const record of recordsNaming(transaction.db, id)) {
    const outcome = await eraseFrom(transaction, record, id, penName);
    isKnown ||= outcome !== "absent";
    if (outcome === "erased") codes.push(record.code);
  }
  return isKnown ? success(codes) : refuse("no-such-author", "No record has an author with this ID.");
}

/** An anchor keeps a passage of the file, and around it; only its position stays. */
async function erasePassages(transaction: Transaction, holder: RegistryRecord): Promise<string[]> {
  const codes = [];
  for await (const record of descendantsOf(transaction.db, holder.code)) {
    const { passage } = record;
    if (!passage || (await fileHolderFor(transaction.db, record))?.code !== holder.code) continue;
    const selector = { type: "TextPositionSelector", start: passage.start, end: passage.end } as const;
    codes.push((await revise(transaction, record, { selector, passage: undefined }, "file-erased")).code);
  }
  return codes;
}

/** Removes the bytes of a work's or version's file, from every record that has it, and gives the codes that changed. */
export async function eraseFile(transaction: Transaction, typed: string): Promise<RegistryResult<string[]>> {
  const { db } = transaction;
  const found = await recordFor(db, typed, ["work", "version"]);
  if (!found.ok) return found;
  const { code, file } = found.value;
  if (!file) return noContent(code);
  const codes = [];
  for await (const row of allRows(db, { holding: file.sha256 })) {
    const record = recordOf(row);
    if (record.file?.sha256 !== file.sha256 || record.fileErasedAt) continue;
    await revise(transaction, record, { fileErasedAt: stampOf(transaction) }, "file-erased");
    codes.push(record.code, ...(await erasePassages(transaction, record)));
  }
  await removeFile(db, file);
  return success(codes);
}
