import ExcelJS from "exceljs";
import iconv from "iconv-lite";
import { checkCatalogue } from "../src/index.js";

// Real books. BAD has a wrong check digit.
export const [A, B, C] = ["9787506654296", "9787111530749", "9780262134286"];
export const BAD = "9787506654297";

export const bytesOf = (content) =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

/** Everything that a check gives, by the type of event. */
export async function check(content, options?) {
  const all = { columns: [], findings: [], notices: [], summary: undefined, repairs: undefined };
  const source = typeof content === "string" ? bytesOf(content) : content;
  for await (const event of checkCatalogue(source, options)) {
    if (event.type === "column") all.columns.push(event.column);
    else if (event.type === "finding")
      all.findings.push({ ...event.finding, code: event.finding.issues[0].code });
    else if (event.type === "notice") all.notices.push(event.issue);
    else if (event.type === "summary") Object.assign(all, { summary: event.summary, repairs: event.repairs });
  }
  return all;
}

/** The counts as `valid invalid empty`, then each finding's code and place. */
export async function outline(content, options?) {
  const { summary, findings } = await check(content, options);
  const places = findings.map(({ code, letter = "", row }) => `${code}@${letter}${row}`);
  return [`${summary.valid} ${summary.invalid} ${summary.empty}`, ...places].join(", ");
}

export async function failureOf(content, options?) {
  const error = await check(content, options).then(
    () => new Error("It was checked."),
    (thrown) => thrown,
  );
  if (error.name !== "DcpError") throw error;
  return error.issues[0];
}

/** An .xlsx file by another writer. `change` may work on the book before it is written. */
export async function workbook(sheets, change?) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  change?.(book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** A sink, and what it has received. */
export function collector() {
  const pieces = [];
  return { sink: (bytes) => pieces.push(bytes), bytes: () => Buffer.concat(pieces) };
}

/** A record of ISO 2709, with the lengths that its encoding gives. */
export function marcRecord(fields, leaderEnd, encoding = "utf8") {
  const data = fields.map(([, value]) => iconv.encode(`${value.replaceAll("$", "\x1f")}\x1e`, encoding));
  const pad = (number, length) => `${number}`.padStart(length, "0");
  const directory = fields
    .map(([tag], at) => tag + pad(data[at].length, 4) + pad(Buffer.concat(data.slice(0, at)).length, 5))
    .join("");
  const base = 25 + directory.length;
  const leader = `${pad(base + Buffer.concat(data).length + 1, 5)}nam  22${pad(base, 5)}   ${leaderEnd}`;
  return Buffer.concat([Buffer.from(`${leader}${directory}\x1e`), ...data, Buffer.from("\x1d")]);
}

export async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export const identifier = (type, value) =>
  `<ProductIdentifier><ProductIDType>${type}</ProductIDType><IDValue>${value}</IDValue></ProductIdentifier>`;
