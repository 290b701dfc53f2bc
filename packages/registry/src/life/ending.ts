import { failure, success } from "@dcp/core/codec";
import type { RegistryResult } from "../issues.js";
import { issuesOf, object, text } from "../issuing/shapes.js";
import { recordFor, stampOf, type Transaction } from "../issuing/transaction.js";
import type { RegistryRecord } from "../record.js";
import { descendantsOf } from "../store/records.js";
import { revise } from "./revise.js";

/** Retires a product with its variants, or one variant. */
export async function retire(
  transaction: Transaction,
  typed: string,
): Promise<RegistryResult<RegistryRecord>> {
  const { db } = transaction;
  const found = await recordFor(db, typed, ["product", "variant"]);
  if (!found.ok || found.value.retiredAt) return found;
  const retirement = { retiredAt: stampOf(transaction) };
  for await (const below of descendantsOf(db, found.value.code))
    if (!below.retiredAt) await revise(transaction, below, retirement, "retired");
  return success(await revise(transaction, found.value, retirement, "retired"));
}

const WITHDRAWAL = object({ reason: text });

/** Withdraws an SLCI with all that was issued under it, or a CRI. What was withdrawn before keeps its time and reason. */
export async function withdraw(
  transaction: Transaction,
  typed: string,
  reason: string,
): Promise<RegistryResult<RegistryRecord>> {
  const issues = issuesOf(WITHDRAWAL, { reason });
  if (issues.length > 0) return failure(issues);
  const found = await recordFor(transaction.db, typed, ["work", "licence", "version", "anchor", "cri"]);
  if (!found.ok || found.value.withdrawnAt) return found;
  const withdrawal = { withdrawnAt: stampOf(transaction), withdrawalReason: reason.trim() };
  for await (const below of descendantsOf(transaction.db, found.value.code))
    if (!below.withdrawnAt) await revise(transaction, below, withdrawal, "withdrawn");
  return success(await revise(transaction, found.value, withdrawal, "withdrawn"));
}
