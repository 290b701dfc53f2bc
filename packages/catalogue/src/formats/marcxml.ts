import { isWantedTag, type MarcField, marcRows } from "./marc.js";
import type { Table } from "./table.js";
import { XmlRecords } from "./xml-records.js";

class MarcXmlReader extends XmlRecords {
  private fields: MarcField[] = [];
  private field: MarcField | undefined;
  private leader = "";
  private code = "";
  private number = 0;

  open(name: string, { tag = "", ind1 = "", code = "" }: Readonly<Record<string, string | undefined>>): void {
    [this.code, this.content] = [code, ""];
    if (name !== "datafield" && name !== "controlfield") return;
    this.field = isWantedTag(tag) ? { tag, firstIndicator: ind1, subfields: [] } : undefined;
    if (this.field) this.fields.push(this.field);
  }

  close(name: string): void {
    const { leader, fields, content } = this;
    if (name === "leader") this.leader = content;
    else if (name === "subfield" || name === "controlfield") this.field?.subfields.push([this.code, content]);
    // A harvester's wrapper is called "record" too.
    else if (name === "record" && (leader || fields.length > 0)) {
      this.addRows(marcRows(this.records, ++this.number, { leader, fields }));
      [this.fields, this.leader] = [[], ""];
    }
  }
}

/** The identifiers of each record in MARCXML or MarcXchange, also within another document. */
export function marcXmlTable(texts: AsyncIterable<string>): Table {
  return new MarcXmlReader().tableOf(texts, "MARCXML document");
}
