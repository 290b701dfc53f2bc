import type { Field } from "./records.js";
import type { Key, Table } from "./table.js";
import { XmlRecords } from "./xml-records.js";

type IdType = Pick<Key, "name" | "kind" | "form" | "namesRecord">;

const THIRTEEN = /^\d{13}$/;
const ISBN_13: IdType = { name: "ISBN-13", kind: "isbn", form: THIRTEEN };
const ISSN: IdType = { name: "ISSN", kind: "issn", form: /^\d{7}[\dX]$/ };

/** ONIX code list 5, as far as it names our kinds. A UPC, a carton and a co-publisher have numbers of their own. */
const PRODUCT_ID_TYPES: ReadonlyMap<string, IdType> = new Map([
  ["02", { name: "ISBN-10", kind: "isbn", form: /^\d{9}[\dX]$/, namesRecord: true }],
  ["03", { name: "GTIN-13", kind: "gtin", form: THIRTEEN, namesRecord: true }],
  ["04", { name: "UPC", kind: "gtin", form: /^\d{12}$/ }],
  ["05", { name: "ISMN-10", kind: "ismn", form: /^M\d{9}$/, namesRecord: true }],
  ["14", { name: "GTIN-14", kind: "gtin", form: /^\d{14}$/ }],
  ["15", { ...ISBN_13, namesRecord: true }],
  ["24", { ...ISBN_13, name: "Co-publisher's ISBN-13" }],
  ["25", { name: "ISMN-13", kind: "ismn", form: THIRTEEN, namesRecord: true }],
  ["26", { name: "ISBN-A", kind: "isbn", form: /^10\.97/, namesRecord: true }],
]);
/** Code list 13, of series and collections. */
const COLLECTION_ID_TYPES: ReadonlyMap<string, IdType> = new Map([
  ["02", ISSN],
  ["15", { ...ISBN_13, name: "Collection ISBN-13" }],
  ["38", { ...ISSN, name: "ISSN-L" }],
]);

/** The short tags, as reference names in lower case. */
const SHORT_TAGS: Readonly<Record<string, string>> = {
  a001: "recordreference",
  b221: "productidtype",
  b244: "idvalue",
  b273: "seriesidtype",
  x344: "collectionidtype",
  b004: "isbn",
  b005: "ean13",
  b006: "upc",
  b008: "ismn",
  b016: "seriesissn",
  b021: "isbnofset",
  b022: "ean13ofset",
};
/** ONIX 2.1 also has an element for each of these types. */
const OLD_ELEMENTS: Readonly<Record<string, string>> = {
  isbn: "02",
  ean13: "03",
  upc: "04",
  ismn: "05",
  isbnofset: "02",
  ean13ofset: "03",
};

class OnixReader extends XmlRecords {
  /** The open elements from the product down. */
  private readonly path: string[] = [];
  private identifier: Record<string, string> = {};
  private fields: Field[] = [];
  private record: string | undefined;
  private number = 0;

  open(tag: string): void {
    const name = tag.toLowerCase();
    if (name === "product" || this.path.length > 0)
      this.path.push(Object.hasOwn(SHORT_TAGS, name) ? `${SHORT_TAGS[name]}` : name);
    if (name.endsWith("identifier")) this.identifier = {};
    this.content = "";
  }

  close(): void {
    const name = this.path.pop() ?? "";
    if (name === "idvalue" || name.endsWith("idtype")) this.identifier[name] = this.content.trim();
    else if (name.endsWith("identifier")) this.addIdentifier();
    else if (Object.hasOwn(OLD_ELEMENTS, name))
      this.add(OLD_ELEMENTS[name], this.content.trim(), { isDeclared: !name.startsWith("isbn") });
    else if (name === "seriesissn") this.push(ISSN, this.content.trim(), true);
    else if (name === "recordreference") this.record = this.content.trim().slice(0, 100);
    else if (name === "product" && this.path.length === 0) {
      this.addRows(this.records.rowsOf(this.fields, { number: ++this.number, record: this.record }));
      [this.fields, this.record] = [[], undefined];
    }
  }

  private addIdentifier(): void {
    const { productidtype, seriesidtype, collectionidtype, idvalue = "" } = this.identifier;
    const ofCollection = COLLECTION_ID_TYPES.get(`${seriesidtype ?? collectionidtype}`.padStart(2, "0"));
    if (productidtype !== undefined) this.add(productidtype, idvalue, { isDeclared: true });
    else if (ofCollection) this.push(ofCollection, idvalue, true);
  }

  /** @param isDeclared - The old element ISBN names no length, and feeds put ISBN-13s in it too. */
  private add(
    code: string | undefined,
    value: string,
    { isDeclared }: { readonly isDeclared: boolean },
  ): void {
    const number = `${code}`.padStart(2, "0");
    const listed = PRODUCT_ID_TYPES.get(number) ?? { name: `ProductIDType ${number.slice(0, 2)}` };
    const type = isDeclared ? listed : { ...listed, form: undefined };
    // Anything deeper is a related product, a part or a set.
    if (this.path.length > 1)
      this.push({ ...type, name: `Related ${type.name}`, namesRecord: false }, value, true);
    else this.push(type, value, false);
  }

  private push(type: IdType, value: string, isReference: boolean): void {
    this.fields.push([{ ...type, isReference, isOptional: true }, value]);
  }
}

/** The identifiers of each product in an ONIX 2.1 or 3 message, with a column for each type. */
export function onixTable(texts: AsyncIterable<string>): Table {
  return new OnixReader().tableOf(texts, "ONIX message");
}
