// Before 3.51.3, SQLite can lose a commit in WAL mode when a checkpoint races a writer (the WAL-reset
// bug), and a lost commit's code is issued again. libsql bundles 3.45.1, so stores use a rollback journal.
import { setTimeout } from "node:timers/promises";
import type Database from "libsql";
import { LATEST_FORMAT } from "./migrations.js";

/** Long enough for processes that start together to take turns. */
const PATIENCE_MS = 1500;

export function isBusy(error: unknown): boolean {
  return `${(error as { code?: string }).code}`.startsWith("SQLITE_BUSY");
}

/** Opens a file as the schema `store`. */
export function attach(connection: Database.Database, path: string): void {
  connection.exec(`attach '${path.replaceAll("'", "''")}' as store`);
}

export function isInWalMode(connection: Database.Database): boolean {
  const [row] = connection.prepare("pragma store.journal_mode").all() as { journal_mode: string }[];
  return row?.journal_mode === "wal";
}

/** Moves an attached registry to a rollback journal. One of a newer format stays untouched. */
function convertAttached(probe: Database.Database): void {
  if (!isInWalMode(probe)) return;
  const [row] = probe.prepare("select version from store.dcp_format").all() as { version: number }[];
  if (row && row.version <= LATEST_FORMAT) probe.exec("pragma store.journal_mode = delete");
}

/**
 * Takes a store out of WAL mode, with all that its `-wal` file holds, unless another process keeps it
 * open. That needs the only connection, so each try lets go of the file again, or two that tried at once
 * would wait for each other.
 */
export async function leaveWalMode(Connection: typeof Database, path: string): Promise<void> {
  for (
    const deadline = Date.now() + PATIENCE_MS;
    Date.now() < deadline;
    await setTimeout(Math.random() * 50)
  ) {
    const probe = new Connection(":memory:");
    try {
      probe.exec("pragma busy_timeout = 0");
      attach(probe, path);
      try {
        convertAttached(probe);
        return;
      } finally {
        probe.exec("detach store");
      }
    } catch (error) {
      // Whatever else is wrong with the file, opening it will report.
      if (!isBusy(error)) return;
    } finally {
      probe.close();
    }
  }
}
