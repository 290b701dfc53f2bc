import { chinaTime } from "@dcp/core/codec";
import { type Cri, formatCri } from "@dcp/cri";
import { criOf } from "../codes.js";
import { findBy, rowsOf } from "../store/records.js";
import type { Db } from "../store/tables.js";

const TIME_LENGTH = "YYYYMMDDhhmmss".length;

/** Two grants of one content differ only in their time, so one within the same second takes the next after the latest. */
export async function atFreeSecond(db: Db, cri: Cri): Promise<Cri> {
  const ids = formatCri(cri).slice(0, -TIME_LENGTH);
  const query = "select code from dcp_records where code between $1 and $2 order by code desc limit 1";
  let free = cri;
  while (await findBy(db, "code", formatCri(free))) {
    const [last] = await rowsOf<{ code: string }>(db, query, formatCri(free), ids + "9".repeat(TIME_LENGTH));
    // PostgreSQL may sort other codes among them.
    const { issuedAt } = last?.code.startsWith(ids) ? criOf(last) : free;
    free = { ...free, issuedAt: chinaTime(Date.parse(`${issuedAt}+08:00`) + 1000) };
  }
  return free;
}
