export const HEADER = ["序号", "书名", "书号", "定价"];

export type Book = [number: number, title: string, isbn: string, price: number];

function marcRecord([, title, isbn]: Book): string {
  const fields = [`  \x1fa${isbn}\x1e`, `1 \x1fa${title}\x1e`].map((field) => Buffer.from(field));
  const [first = 0, second = 0] = fields.map(({ length }) => length);
  const pad = (number: number, length: number) => `${number}`.padStart(length, "0");
  return `${pad(50 + first + second, 5)}nam0 2200049   450 010${pad(first, 4)}00000200${pad(second, 4)}${pad(first, 5)}\x1e${fields.join("")}\x1d`;
}

/** For each format of text: what begins a file, a row, and what ends it. */
export const TEXT_FORMATS: Readonly<Record<string, readonly [string, (book: Book) => string, string]>> = {
  CSV: [
    `${HEADER}\r\n`,
    (book) => `${book.map((cell) => (`${cell}`.includes(",") ? `"${cell}"` : cell))}.00\r\n`,
    "",
  ],
  "JSON Lines": ["", ([id, title, isbn, price]) => `${JSON.stringify({ id, title, isbn, price })}\n`, ""],
  ONIX: [
    "<ONIXMessage>",
    ([id, title, isbn]) =>
      `<Product><RecordReference>${id}</RecordReference><ProductIdentifier><ProductIDType>15</ProductIDType><IDValue>${isbn}</IDValue></ProductIdentifier><TitleText>${title}</TitleText></Product>\n`,
    "</ONIXMessage>",
  ],
  SQL: [
    "CREATE TABLE `book` (`id` int, `title` text, `isbn` char(17), `price` decimal(8,2));\n",
    ([id, title, isbn, price]) => `INSERT INTO \`book\` VALUES (${id},'${title}','${isbn}',${price}.00);\n`,
    "",
  ],
  MARC: ["", marcRecord, ""],
};
