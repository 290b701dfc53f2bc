import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { zh } from "../src/zh.js";
import { A, B, BAD, bytesOf, check, failureOf, inPieces } from "./files.js";

const PHONE = "'13800135382'";

// Model-written, after the output of each database's own tools.
const DUMPS = {
  mysqldump: `-- MySQL dump 10.13\n/*!40101 SET NAMES utf8mb4 */;\nDROP TABLE IF EXISTS \`book\`;
CREATE TABLE \`book\` (\n  \`id\` int NOT NULL,\n  \`price\` decimal(8,2) COMMENT '定价, 元',\n  \`name\` varchar(80),\n  \`isbn\` varchar(20),\n  \`phone\` char(11),\n  PRIMARY KEY (\`id\`),\n  KEY \`i\` (\`isbn\`,\`name\`)\n) ENGINE=InnoDB;
INSERT INTO \`book\` VALUES (1,35.00,'kids\\'','${A}',${PHONE}),(2,-1,'春\\\\','${B}',NULL),(3,NULL,'a),(\\"b','${BAD}',${PHONE}),(4,0,'',NULL,'');
CREATE TRIGGER t AFTER INSERT ON book FOR EACH ROW SET @n = REPLACE(NEW.name, 'a', 'b');`,
  "a hand-written script": `# books\ninsert ignore into shop.book (name, phone, isbn) value ("It\\'s", ${PHONE}, ${A});
replace into book(isbn) values('${B}'), -- '\n (_utf8mb4'${BAD}') on duplicate key update isbn = values(isbn);`,
  pg_dump: `--\n-- PostgreSQL database dump\n--\n\\restrict abc\nCREATE FUNCTION f() RETURNS void AS $body$ INSERT INTO book VALUES ('x'); it's $body$;
COPY public.book (id, name, isbn) FROM stdin;\n1\tit's\\t(\t${A}\n2\t\\N\t${B}\n3\t"春\t${BAD}\n4\t\t\\N\n\\.\n\nGRANT INSERT ON book TO app;`,
  "pg_dump --inserts": `-- PostgreSQL database dump\nCREATE TABLE public.book (tags text[], "书号" text, CONSTRAINT c CHECK (true));
INSERT INTO public.book OVERRIDING SYSTEM VALUE VALUES ('C:\\', '${A}'::text), (E'it\\'s', CAST('${B}' AS text)), (ARRAY['a', 'b]'], '978' || '${BAD.slice(3)}');`,
  SQLite: `PRAGMA foreign_keys=OFF;\nCREATE TABLE IF NOT EXISTS "book"(key varchar(9), isbn);
INSERT INTO book VALUES('C:\\','${A}');\nINSERT INTO book VALUES(replace('a\\nb','\\n',char(10)),'${B}');\nINSERT OR REPLACE INTO "book" VALUES('it''s','${BAD}');\nCOMMIT;`,
  "SQL Server": `USE [shop]\nGO\n${[A, B, BAD].map((isbn) => `INSERT [dbo].[book] ([Price], [ISBN]) VALUES (CAST(35.00 AS Decimal(8, 2)), N'${isbn}')`).join("\n")}\nGO`,
  Oracle: `REM INSERTING into BOOK\nINSERT ALL\n${[A, B, BAD].map((isbn) => `INTO book (added, isbn) VALUES (to_date('24-12-26','DD-MM-RR'), '${isbn}')`).join("\n")}\nSELECT 1 FROM dual;`,
  "no names at all": [A, B, BAD].map((isbn) => `INSERT INTO book VALUES (${PHONE}, '${isbn}');`).join("\n"),
  "two tables in turn": [A, B, BAD]
    .map((isbn) => `INSERT INTO shop (phone) VALUES (${PHONE});\nINSERT INTO book (isbn) VALUES ('${isbn}');`)
    .join("\n"),
};

test.each(Object.entries(DUMPS))(
  "a dump of %s is read, in any encoding and with any line ends",
  async (_, dump) => {
    const files = [
      bytesOf(dump),
      iconv.encode(dump.replaceAll("\n", "\r\n"), "gbk"),
      iconv.encode(dump.replaceAll("\n", "\r"), "utf16"),
    ];
    for (const source of [...files, inPieces(files[0], 5)]) {
      const { summary, findings, notices } = await check(source);
      expect([summary.valid, findings]).toMatchObject([
        2,
        [{ sheet: "book", row: 3, value: BAD, code: "check-digit" }],
      ]);
      expect(notices.filter(({ code }) => code === "statement-skipped")).toEqual([]);
    }
  },
);

test("no title moves a value into another column, wherever a chunk ends", async () => {
  const titles = fc.array(fc.string({ unit: fc.constantFrom(..."a'\"\\`(),;\n-#$/*[") }), {
    minLength: 1,
    maxLength: 5,
  });
  const DIALECTS = [
    ["/*!40101 SET NAMES utf8 */;", (title) => title.replace(/['\\]/g, "\\$&")],
    ["PRAGMA foreign_keys=OFF;", (title) => title.replaceAll("'", "''")],
  ];
  await fc.assert(
    fc.asyncProperty(
      titles,
      fc.constantFrom(...DIALECTS),
      fc.nat(200),
      async (names, [start, escaped], shift) => {
        const rows = names.map((name) => `('${escaped(name)}',${BAD}.5)`);
        // The first chunks are read as one sample, so the rows stand around the end of a later one.
        const filler = " ".repeat(3 * 32_768 - 110 - shift);
        const { findings } = await check(`${start}\nINSERT INTO t (name, isbn) VALUES ${filler}${rows};`);
        expect(findings.map(({ value }) => value)).toEqual(names.map(() => `${BAD}.5`));
      },
    ),
  );
});

test("a table may be chosen behind a long one, and none of its rows is lost", async () => {
  const dump = `INSERT INTO a (isbn) VALUES ('${A}');\n${`INSERT INTO b (x, y, isbn) VALUES (1, 2, '${B}');\n`.repeat(80_000)}INSERT INTO a (isbn) VALUES ('${BAD}');`;
  expect((await check(dump)).summary).toMatchObject({ valid: 80_001, invalid: 1 });
  expect((await check(dump, { sheets: ["a"] })).findings).toMatchObject([{ sheet: "a", row: 2 }]);
});

test("a table of versions or telephones is not judged, whatever passes a check", async () => {
  const dump = `INSERT INTO m (version) VALUES ('202401011200');\nINSERT INTO u (id, phone_no) VALUES (1, '4008123457');\nINSERT INTO t (isbn) VALUES ('${A}');`;
  expect((await check(dump)).columns).toMatchObject([{ sheet: "t" }]);
});

test("a column may be called key, and an index is no column", async () => {
  const dump = `CREATE TABLE t (key varchar(9), index int, 书号 text, KEY i (书号), INDEX (key)); INSERT INTO t VALUES ('k', 1, '${BAD}');`;
  expect((await check(dump)).findings).toMatchObject([{ column: "书号", value: BAD }]);
});

test("a statement that lists no values is said to be skipped", async () => {
  const { notices } = await check(
    `INSERT INTO t (isbn) VALUES ('${A}');\nINSERT INTO t SET isbn = '${BAD}';`,
  );
  expect(notices).toMatchObject([{ code: "statement-skipped", received: "t" }]);
});

test.each([
  [`INSERT INTO t (isbn) VALUES ('${A}'), ('978`, "a string never ends"],
  [`INSERT INTO t (isbn) VALUES ('${A}'), (978`, "a statement never ends"],
  [`INSERT INTO t (isbn) VALUES ('${A}'),`, "a statement never ends"],
  [`COPY t (isbn) FROM stdin;\n${A}\n`, "a statement never ends"],
  [
    `INSERT INTO t (name, isbn) VALUES ('it's', '${BAD}'), ('it's', '${A}');`,
    "a quotation mark is out of place",
  ],
])("%j is refused", async (dump, received) => {
  const issue = await failureOf(dump);
  expect([issue.received, zh.message(issue)]).toEqual([
    received,
    expect.stringMatching(/SQL.*(?:不完整|引号)/),
  ]);
});
