import { isIsbn } from "@dcp/all";
import {
  type CatalogueColumn,
  type CatalogueEntry,
  type CatalogueOptions,
  type CellPlace,
  readCatalogue,
} from "@dcp/catalogue";
import type { Kind } from "../../ui/kinds.js";
import { t, type Words } from "../../ui/words.js";
import {
  columnRemark,
  messageOf,
  noticeRemark,
  type Remark,
  reportRow,
  sheetOf,
} from "../catalogue/reading.js";

/** One code of a list, or a run of rows that have none. */
export interface Item {
  readonly where: Words;
  readonly text?: string;
  /** Why it must be refused, whatever its digits say. */
  readonly damage?: Words;
  /** From its row's column of add-ons. */
  readonly addOn?: string;
  /** What the list as a whole shows it to be. */
  readonly kind?: Kind;
}

const SEVERAL_CELLS = t(
  "The line has several cells. Give the column of codes alone, or a file with a header row.",
  "此行含有多个单元格。请只给出代码所在的一列，或使用带表头的文件。",
);

/** A quantity in the next cell would be drawn as an add-on. */
const tabFault = (text: string) => (text.trim().includes("\t") ? SEVERAL_CELLS : undefined);

function whereOf(place: Pick<CellPlace, "sheet" | "hidden" | "row">, lastRow = place.row): Words {
  const sheet = sheetOf(place);
  const rows = lastRow > place.row ? `${place.row}–${lastRow}` : place.row;
  return t(`${sheet.en}${sheet.en ? "row" : "Row"} ${rows}`, `${sheet.zh}第 ${rows} 行`);
}

/** Every line that is not blank is taken for a code, so none is passed over as a header. */
export function pastedItems(pasted: string): Item[] {
  const lines = pasted.split(/\r\n?|\n/).map((line) => line.trim());
  const kind = lines.some((line) => isIsbn(line) || /^(?:ISBN|书号)/i.test(line)) ? "isbn" : undefined;
  return lines.flatMap((text, index) =>
    text ? { text, kind, damage: tabFault(text), where: whereOf({ row: index + 1 }) } : [],
  );
}

/** A file's codes, and between them the rows that its reader leaves out. */
class FileList {
  readonly items: Item[] = [];
  private readonly columns: CatalogueColumn[] = [];
  /** The first row that has not been accounted for. */
  private next?: CellPlace;

  addColumn(column: CatalogueColumn): void {
    this.columns.unshift(column);
    if (!this.next || this.next.sheet !== column.sheet) this.next = column;
  }

  /** Notes that the rows up to this one have been read. */
  reach(sheet: string | undefined, row: number): void {
    const { next } = this;
    if (!next || next.sheet !== sheet || row < next.row) return;
    this.items.push({ where: whereOf(next, row) });
    this.next = { ...next, row: row + 1 };
  }

  add({ text, damage, addOn, ...place }: CatalogueEntry): void {
    this.reach(place.sheet, place.row - 1);
    const own = this.columns.find(({ sheet, column }) => sheet === place.sheet && column === place.column);
    this.items.push({
      text,
      addOn,
      damage: damage ? messageOf(damage) : tabFault(text),
      kind: own?.kind,
      where: whereOf(place),
    });
    this.next = { ...place, row: place.row + 1 };
  }
}

export async function fileItems(file: File, options: CatalogueOptions, remarks: Remark[]): Promise<Item[]> {
  const list = new FileList();
  for await (const event of readCatalogue(file, options)) {
    if (event.type === "entries") for (const entry of event.entries) list.add(entry);
    else if (event.type === "notice") remarks.push(noticeRemark(event));
    else if (event.type === "column") {
      list.addColumn(event.column);
      remarks.push(columnRemark(event.column));
    } else {
      list.reach(event.sheet, event.row);
      reportRow(event);
    }
  }
  return list.items;
}
