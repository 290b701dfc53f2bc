import { overLimit, unreadable } from "../issues.js";
import { cellCounter } from "./repeated-cells.js";
import { LARGEST_WHOLE, type ReadingContext, type Table } from "./table.js";

const ZIP = "504b0304";
const COMPOUND_FILE = "d0cf11e0";
const NOT_TABLES: Readonly<Record<string, string>> = {
  "25504446": "PDF",
  "1f8b0800": "gzip",
  "1f8b0808": "gzip",
  "52617221": "RAR",
};

/** Refuses a file that is packed in a way that hides its text. */
export function refusePacked(signature: string): void {
  const name = { ...NOT_TABLES, [ZIP]: "zip", [COMPOUND_FILE]: "Office" }[signature];
  if (name) throw unreadable("text file", `it is ${name}`);
}

async function* wholeWorkbook({ input, notices }: ReadingContext): AsyncGenerator<Table> {
  const blob = await input.blob();
  if (blob.size > LARGEST_WHOLE) throw overLimit("held", LARGEST_WHOLE);
  const { sheetJsTables } = await import("./sheetjs.js");
  yield* sheetJsTables(new Uint8Array(await blob.arrayBuffer()), "workbook", notices);
}

async function* zippedTables(context: ReadingContext): AsyncGenerator<Table> {
  const [{ Archive }, { workbookTables }] = await Promise.all([
    import("./xlsx/archive.js"),
    import("./xlsx/workbook.js"),
  ]);
  const archive = await Archive.open(context.input);
  if (archive.has("content.xml") || archive.has("xl/workbook.bin")) {
    if (archive.unpackedSize > 8 * LARGEST_WHOLE) throw overLimit("unpacked", 8 * LARGEST_WHOLE);
    if (archive.has("content.xml")) await archive.read("content.xml", cellCounter());
    yield* wholeWorkbook(context);
  } else yield* workbookTables(archive, context);
}

/** The tables in a file, whose format is told from its content. Each heavy reader is loaded when it is needed. */
export async function* openTables(context: ReadingContext): AsyncGenerator<Table> {
  const signature = await context.input.signature();
  if (signature === ZIP) yield* zippedTables(context);
  else if (signature === COMPOUND_FILE) yield* wholeWorkbook(context);
  else {
    refusePacked(signature);
    yield* (await import("./text.js")).textTables(context);
  }
}
