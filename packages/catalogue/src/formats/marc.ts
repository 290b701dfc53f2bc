import type { Kind } from "../options.js";
import { kindOfForm } from "../planner/values.js";
import type { Field, Records } from "./records.js";
import type { Key, Row } from "./table.js";

/** One field of a MARC record. A control field has its value as a subfield without a code. */
export interface MarcField {
  readonly tag: string;
  readonly firstIndicator: string;
  readonly subfields: [code: string, value: string][];
}

/** The fields whose $a is an identifier. In 024 the first indicator tells which. */
const MARC_21: Readonly<Record<string, Kind>> = {
  "020": "isbn",
  "022": "issn",
  "024 0": "isrc",
  "024 1": "gtin",
  "024 2": "ismn",
  "024 3": "gtin",
};
/** CNMARC follows UNIMARC. */
const UNIMARC: Readonly<Record<string, Kind>> = {
  "010": "isbn",
  "011": "issn",
  "013": "ismn",
  "016": "isrc",
  "072": "gtin",
  "073": "gtin",
};
/** The tags that matter: these, the control number, and those that tell the two families apart. */
export const isWantedTag = (tag: string) => /^(?:0\d\d|200|245)$/.test(tag);

const MARC_21_008_LENGTH = 40;

/** Field 010 is an ISBN in one family and a Library of Congress number in the other. The title's tag tells which. */
function isUnimarc(fields: readonly MarcField[], leader: string): boolean {
  const find = (wanted: string) => fields.find(({ tag }) => tag === wanted);
  if (Boolean(find("200")) !== Boolean(find("245"))) return Boolean(find("200"));
  // UNIMARC has no 008, but systems add one of their own.
  if (find("008")?.subfields[0]?.[1].length === MARC_21_008_LENGTH) return false;
  return leader.slice(20, 24).trim() === "450";
}

/** CNMARC's 091 has a unified book number in $a and a CN number in $c. Cataloguers put CN numbers and ISBNs in $a too. */
function keyOf091(code: string, value: string): Key | undefined {
  const name = `091 $${code}`;
  if (code === "c") return { name, kind: "cn-number" };
  if (code !== "a") return undefined;
  const kind = kindOfForm(value) ?? (/^\s*\d\d-\d{4}\s*$/.test(value) ? "cn-number" : undefined);
  return kind ? { name: `${name} (${kind.toUpperCase()})`, kind } : { name, kind: "isbn", isUnified: true };
}

function keyOf(
  { tag, firstIndicator }: MarcField,
  [code, value]: readonly [string, string],
  kinds: typeof UNIMARC,
): Key | undefined {
  if (tag === "091" && kinds === UNIMARC) return keyOf091(code, value);
  const name = tag === "024" ? `${tag} ${firstIndicator}` : tag;
  const kind = code === "a" ? kinds[name] : undefined;
  return kind && { name: `${name} $a`, kind };
}

/** A record's identifiers. $y and $z hold numbers that are known to be wrong or cancelled, and are left out. */
export function marcRows(
  records: Records,
  number: number,
  { leader, fields }: { readonly leader: string; readonly fields: readonly MarcField[] },
  around: readonly Field[] = [],
): Row[] {
  const kinds = isUnimarc(fields, leader) ? UNIMARC : MARC_21;
  const identifiers = [...around];
  for (const field of fields)
    for (const subfield of field.subfields) {
      const key = keyOf(field, subfield, kinds);
      if (key) identifiers.push([{ ...key, isOptional: true }, subfield[1]]);
    }
  const record = fields
    .find(({ tag }) => tag === "001")
    ?.subfields[0]?.[1].trim()
    .slice(0, 100);
  return records.rowsOf(identifiers, { number, record });
}
