import type { Kind } from "../options.js";
import type { Field } from "./records.js";
import type { Table } from "./table.js";
import { XmlRecords } from "./xml-records.js";

/** The elements that hold our kinds. An ICPN is a UPC or an EAN. */
const KINDS: ReadonlyMap<string, Kind> = new Map([
  ["ICPN", "gtin"],
  ["ISRC", "isrc"],
  ["ISBN", "isbn"],
  ["ISSN", "issn"],
  ["ISMN", "ismn"],
  ["ISNI", "isni"],
]);
/** The message, one of its lists, and a record of that: a party, a resource, a release or a deal. */
const RECORD_DEPTH = 3;
/** Where a record gives its own code. A release of one track repeats the ISRC of its recording. */
const OWN_CODE =
  /^(?:ReleaseList\/\w+\/ReleaseId\/ICPN|ResourceList\/\w+\/(?:\w+Edition\/)?(?!Indirect)\w+Id\/\w+)$/;

class DdexReader extends XmlRecords {
  private readonly path: string[] = [];
  private fields: Field[] = [];
  private record: string | undefined;
  private number = 0;

  open(name: string): void {
    this.path.push(name);
    this.content = "";
  }

  close(name: string): void {
    const { path } = this;
    const kind = KINDS.get(name);
    if (kind) {
      const isReference = !OWN_CODE.test(path.slice(1).join("/"));
      const key = {
        name: isReference && kind !== "isni" ? `Related ${name}` : name,
        kind,
        isReference,
        isOptional: true,
      };
      this.fields.push([key, this.content.trim()]);
    } else if (path.length === RECORD_DEPTH + 1 && name.endsWith("Reference"))
      this.record ??= this.content.trim().slice(0, 100);
    if (path.length <= RECORD_DEPTH) this.endRecord();
    path.pop();
  }

  private endRecord(): void {
    if (this.fields.length > 0)
      this.addRows(this.records.rowsOf(this.fields, { number: ++this.number, record: this.record }));
    [this.fields, this.record] = [[], undefined];
  }
}

/** The identifiers of each recording, release and party in a DDEX message, such as ERN 3 or 4. */
export function ddexTable(texts: AsyncIterable<string>): Table {
  return new DdexReader().tableOf(texts, "DDEX message");
}
