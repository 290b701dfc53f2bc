import { isWantedTag, type MarcField, marcRows } from "./marc.js";
import { Records, rowsFrom } from "./records.js";
import type { Row, Table } from "./table.js";
import { xmlReader } from "./xml.js";

const LONGEST_VALUE = 10_000;

/** The identifiers of each record in MARCXML or MarcXchange, also within another document. */
export function marcXmlTable(texts: AsyncIterable<string>): Table {
  const records = new Records();
  const ready: Row[] = [];
  let fields: MarcField[] = [];
  let field: MarcField | undefined;
  let [number, leader, code, content] = [0, "", "", ""];
  const feed = xmlReader("MARCXML document", {
    open(name, { tag = "", ind1 = "", code: own = "" }) {
      [code, content] = [own, ""];
      if (name !== "datafield" && name !== "controlfield") return;
      field = isWantedTag(tag) ? { tag, firstIndicator: ind1, subfields: [] } : undefined;
      if (field) fields.push(field);
    },
    text(text) {
      if (content.length < LONGEST_VALUE) content += text;
    },
    close(name) {
      if (name === "leader") leader = content;
      else if (name === "subfield" || name === "controlfield") field?.subfields.push([code, content]);
      // A harvester's wrapper is called "record" too.
      else if (name === "record" && (leader || fields.length > 0)) {
        for (const row of marcRows(records, ++number, { leader, fields })) ready.push(row);
        [fields, leader] = [[], ""];
      }
    },
  });
  const rows = rowsFrom(texts, (text) => {
    feed(text);
    return ready.splice(0);
  });
  return { rows, keys: records.keys, isTyped: true };
}
