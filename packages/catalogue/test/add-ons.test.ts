import { read, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { readCatalogue } from "../src/index.js";
import { A, B, bytesOf, workbook } from "./files.js";

async function listed(content, options?) {
  const entries = [];
  for await (const event of readCatalogue(bytesOf(content), options))
    if (event.type === "entries")
      entries.push(...event.entries.map(({ text, addOn }) => [text, addOn].join(" ").trim()));
  return entries;
}

test.each([
  "附加码",
  "附加条码",
  "附加码（2 位）",
  "期号附加码",
  "期号（附加码）",
  "书号附加码",
  "附加码 2位",
  "Add-on",
  "addOn",
  "EAN-5",
])("a column %s gives each code its add-on", async (header) => {
  const text = `书名,书号,${header}\n春,${A},０２\n夏,${B},无\n秋,${B},\n`;
  expect(await listed(text)).toEqual([`${A} 02`, B, B]);
  expect(await listed(text, { columns: ["书号"] })).toEqual([`${A} 02`, B, B]);
});

test.each(["书号（含附加码）", "ISBN+附加码", "ISBN with add-on"])(
  "a column %s holds the codes",
  async (header) => {
    expect(await listed(`书名,${header},是否有附加码\n春,${A} 02,是`)).toEqual([`${A} 02`]);
  },
);

test("a quantity is no add-on, and of two columns neither is taken", async () => {
  expect(await listed(`书号,数量\n${A},12`)).toEqual([A]);
  await expect(listed(`书号,附加码,Add-on\n${A},01,02`)).rejects.toMatchObject({
    issues: [{ code: "several-add-ons" }],
  });
});

test.each(["xlsx", "biff8", "ods", "html"])(
  "in %s, a merged code or add-on holds for each of its rows",
  async (bookType) => {
    const rows = [
      ["书名", "书号", "附加码"],
      ["春", A, "01"],
      ["春", null, "02"],
      ["夏", B],
    ];
    const xlsx = await workbook({ 表: rows }, ({ worksheets: [sheet] }) =>
      ["B2:B3", "C3:C4"].map((range) => sheet.mergeCells(range)),
    );
    const file = bookType === "xlsx" ? xlsx : write(read(xlsx), { type: "buffer", bookType });
    expect(await listed(file)).toEqual([`${A} 01`, `${A} 02`, `${B} 02`]);
  },
);
