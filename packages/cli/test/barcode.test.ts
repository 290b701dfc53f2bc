import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { barcodeEps, barcodePdf, barcodePng, barcodeSvg, parseGs1, unwrap } from "@dcp/all";
import { scratchFolder } from "@dcp/testing";
import { renderSvg, scan } from "@dcp/testing/scanner";
import { expect, test } from "vitest";
import { dcp } from "./dcp.js";

const ISBN = "9787506654296";
const inScratch = scratchFolder();

test.each([
  ["a.svg", barcodeSvg],
  ["a.PDF", barcodePdf],
  ["a.eps", barcodeEps],
  ["a.png", barcodePng],
])("%s is what the library draws with the same options", (name, write) => {
  const flags =
    "--magnification 0.8 --add-on 02 --bar-width-reduction 0.02 --dpi 1200 --quiet-zone-mark --transparent --bar-color navy --margin 2";
  const options = {
    magnification: 0.8,
    addOn: "02",
    barWidthReduction: 0.02,
    dpi: 1200,
    quietZoneMark: true,
    background: "transparent",
    barColor: "navy",
    margin: 2,
  };
  const { status, stderr } = dcp(["barcode", ISBN, "-o", inScratch(name), ...flags.split(" ")]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/ISBN 978-7-5066-5429-6 02, 3\d\.\d\d × /)]);
  expect(readFileSync(inScratch(name))).toEqual(Buffer.from(unwrap(write(ISBN, options))));
});

test("writes to standard output, and advises on the place", () => {
  const { stdout, stderr } = dcp(["barcode", ISBN, "-o", "-", "--format", "svg", "--cover", "148x210"]);
  expect(stdout).toBe(unwrap(barcodeSvg(ISBN)));
  expect(stderr).toContain("back cover, 95.7 mm from the left");
});

test.each([
  [["9787506654297"], 1, /check digit/],
  [["96385075"], 1, /check digit/],
  [["]E096385074"], 1, /13/],
  [["10009825"], 1, /leading/i],
  [["16901234567899"], 1, /--symbol itf-14/],
  [["(01)16901234567899(10)A", "--symbol", "itf-14"], 1, /Use gs1-128/],
  [[`(01)16901234567899(91)${"A".repeat(31)}`, "--symbol", "gs1-128"], 1, /48 characters, and this has 49/],
  [["(00)106141411234567897", "--gtin-text"], 1, /no GTIN/],
  [[ISBN, "--width", "20"], 2, /--width must be 29.83-74.58/],
  [[ISBN, "--rotate", "45"], 2, /--rotate must be 0, 90/],
  [[ISBN, "--gtin-text"], 2, /--gtin-text does not apply/],
  [["202109221561422458635730476100100014"], 1, /a valid SLCI, but dcp has no bar code/],
  [["6901234567892(8012)V", "--symbol", "ean-13"], 1, /ISBN, ISSN, ISMN or GTIN/],
  [[ISBN, "--magnification", "3"], 2, /--magnification must be 0.8-2/],
  [[ISBN, "--dpi", "NaN"], 2, /must be a number/],
  [[ISBN, "--bar-color", "red"], 2, /--bar-color "red" looks light/],
  [[ISBN, "--format", "pdf"], 2, /does not match/],
  [[ISBN, "--cover", "20x20"], 2, /larger than the cover/],
  [[ISBN, "--symbol", "qr", "--add-on", "02"], 2, /--add-on does not apply/],
])("%j leaves an existing file as it was", (args, status, message) => {
  const file = inScratch("kept.svg");
  writeFileSync(file, "old");
  expect(dcp(["barcode", ...args, "-o", file])).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(readFileSync(file, "utf8")).toBe("old");
});

test("names a file that cannot be written", () => {
  const { status, stderr } = dcp(["barcode", ISBN, "-o", inScratch("absent", "a.svg")]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/Cannot write .*a.svg: no such file or folder/),
  ]);
});

test("turns a list into a folder, and counts the lines refused", () => {
  writeFileSync(
    inScratch("list.txt"),
    `\ufeff${ISBN}\r\n\r\n../../etc\r\n7-5066-5429-6\r\n${ISBN} 02\r\n6901234567892`,
  );
  const { status, stderr } = dcp([
    "barcode",
    "--list",
    inScratch("list.txt"),
    "-o",
    inScratch("art"),
    "--format",
    "eps",
  ]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Line 3\n[\s\S]*3 drawn in .*, 1 refused, 1 repeated/);
  expect(readdirSync(inScratch("art")).sort()).toEqual([
    "6901234567892.eps",
    `${ISBN}-02.eps`,
    `${ISBN}.eps`,
  ]);
});

test("a wrong flag stops a list before its folder is made", () => {
  expect(dcp(["barcode", "-o", inScratch("none"), "--dpi", "5"], { input: ISBN }).status).toBe(2);
  expect(existsSync(inScratch("none"))).toBe(false);
});

const PRODUCT = ["6901234567908(8012)V-\\(L)<&>(3921)35", "(01)06901234567908(8012)V-\\(L)<&>(3921)35"];
const MESSAGE = "(01)09520123456788(10)A%1(21)7/x(17)271231";

test.each([
  [...PRODUCT, "qr", "png", "]Q1"],
  [...PRODUCT, "datamatrix", "svg", "]d2"],
  [MESSAGE, MESSAGE, "qr", "svg", "]Q1"],
  [MESSAGE, MESSAGE, "datamatrix", "png", "]d2"],
])("zxing reads the elements of %s back (%s, %s, %s)", async (code, message, symbol, format, identifier) => {
  const file = inScratch(`matrix.${format}`);
  expect(dcp(["barcode", code, "-o", file, "--symbol", symbol]).status).toBe(0);
  const content = readFileSync(file);
  const [found] = await scan(format === "svg" ? renderSvg(content.toString(), 400) : content, {
    textMode: "Plain",
  });
  expect(found.symbologyIdentifier).toBe(identifier);
  expect(unwrap(parseGs1(identifier + found.text))).toEqual(unwrap(parseGs1(message)));
});

test("a scanned book is drawn as the book's own symbol", () => {
  const { stdout } = dcp(["barcode", `]E0${ISBN}`, "-o", "-", "--format", "svg", "--add-on", "02"]);
  expect(stdout).toBe(unwrap(barcodeSvg(ISBN, { addOn: "02" })));
  expect(dcp(["barcode", "]E496385074", "-o", inScratch("ean-8.svg")]).stderr).toContain("EAN-8 96385074");
  expect(dcp(["barcode", "]E00036000291452", "-o", inScratch("13.svg")]).stderr).toContain(
    "EAN-13 0036000291452",
  );
  expect(dcp(["barcode", `]E0${ISBN}`, "-o", inScratch("asked.svg"), "--symbol", "qr"]).stderr).toContain(
    `https://id.gs1.org/01/0${ISBN}`,
  );
});

test.each([
  // 0.5 mm is 3.94 pixels at 200 dpi, and four of them are 0.508 mm.
  [`(01)0${ISBN}(10)A`, "a.png", /--module-size is 0\.508 mm, not 0\.500.*size-snapped/],
  [`(01)0${ISBN}(10)..`, "a.svg", /dot-segment/],
  [`010${ISBN}10A1<GS>17270200`, "a.svg", /^Warning: [^\n]*spelled-separator\]\n[^\n]*\n$/],
])("the QR code of %s as %s comes with its warning", (code, name, warning) => {
  expect(dcp(["barcode", code, "-o", inScratch(name), "--dpi", "200"]).stderr).toMatch(warning);
});

test("the family's flags reach the library, and a list's files are named by what a scanner reads", () => {
  const flags = "--variant 26 --add-on 06 --width 50 --height 30 --rotate 90 --no-digits".split(" ");
  const options = { variant: "26", addOn: "06", width: 50, height: 30, rotate: 90, digits: false };
  expect(dcp(["barcode", "ISSN 1000-9825", "-o", "-", "--format", "svg", ...flags]).stdout).toBe(
    unwrap(barcodeSvg("ISSN 1000-9825", options)),
  );
  dcp(["barcode", "-o", inScratch("family")], {
    input: "1000-9825\nM-2600-0043-8\n96385074\n036000291452 02",
  });
  expect(readdirSync(inScratch("family")).sort()).toEqual([
    "036000291452-02.svg",
    "96385074.svg",
    "9771000982009.svg",
    "9790260000438.svg",
  ]);
});

test("eight digits that are said to be UPC-E are drawn as their UPC-A, never as EAN-8", () => {
  expect(dcp(["barcode", "04252614", "--upc-e", "-o", inScratch("e.svg")]).stderr).toContain(
    "UPC-A 042100005264",
  );
});

test.each([
  ["16901234567899", "itf-14", "]I1", "16901234567899"],
  [ISBN, "itf-14", "]I1", `0${ISBN}`],
  ["(01)16901234567899(10)Ab%1(17)271231", "gs1-128", "]C1", "011690123456789910Ab%1\x1d17271231"],
])("zxing reads %s as %s, from a PNG and an SVG", async (code, symbol, symbologyIdentifier, text) => {
  for (const name of ["carton.png", "carton.svg"]) {
    expect(dcp(["barcode", code, "-o", inScratch(name), "--symbol", symbol]).stderr).not.toMatch(
      /module-size\]/,
    );
    const content = readFileSync(inScratch(name));
    const picture = name.endsWith("svg") ? renderSvg(`${content}`, 1500) : content;
    expect(await scan(picture, { textMode: "Plain" })).toMatchObject([{ symbologyIdentifier, text }]);
  }
});

test.each([
  [["--symbol", "qr", "--module-size", "0.3"], /0.396 to 0.99 mm.*module-size/],
  [["--symbol", "datamatrix", "--module-size", "1"], /module-size/],
  [["--symbol", "itf-14", "--height", "20"], /31.75 mm.*bars-short/],
  [["--symbol", "gs1-128", "--module-size", "1.1"], /module-size.*165.1 mm/s],
  // 120.5 modules, two quiet zones of ten, and a frame of 4.83 mm.
  [["--symbol", "itf-14", "--module-size", "1.016", "--no-digits"], /^[^\n]*152.41 × 41.41 mm\n$/],
])("%j is drawn, and says %s", (flags, message) => {
  expect(dcp(["barcode", ISBN, "-o", inScratch("sized.svg"), ...flags])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(message),
  });
});

test("--gtin-text puts eighteen characters under a QR code that still scans", async () => {
  const svg = dcp(["barcode", ISBN, "-o", "-", "--format", "svg", "--symbol", "qr", "--gtin-text"]).stdout;
  expect(svg.match(/<path transform/g)).toHaveLength(18);
  expect(await scan(renderSvg(svg, 600))).toMatchObject([{ text: `https://id.gs1.org/01/0${ISBN}` }]);
});

test.each([
  [`书名,ISBN\n甲,${ISBN}\n乙,96385074\n丙,036000291452`, [`${ISBN}.svg`]],
  ["刊名,ISSN\n甲,10009825\n乙,96385074", ["9771000982009.svg"]],
])("a header keeps a damaged code from being drawn as EAN-8 or UPC-A: %j", (input, files) => {
  const folder = inScratch(files[0].slice(0, 13));
  expect([dcp(["barcode", "-o", folder], { input }).status, readdirSync(folder)]).toEqual([1, files]);
});

test.each([
  [`${ISBN}\t12\n9787111530749 02`, 1, ["9787111530749-02.svg"]],
  [`${ISBN}\t12000\n9787111530749\t`, 1, ["9787111530749.svg"]],
  [`ISBN\t数量\n${ISBN}\t12`, 0, [`${ISBN}.svg`]],
])("a quantity in the next cell is never drawn as an add-on: %j", (input, status, files) => {
  const folder = inScratch(`quantity-${files[0]}.d`);
  expect([dcp(["barcode", "-o", folder], { input }).status, readdirSync(folder)]).toEqual([status, files]);
});

test("a list's add-ons are drawn or their rows refused, and digits behind a code are announced", () => {
  const rows = [`${ISBN},02`, `${ISBN},2`, `${ISBN} 03,04`, `${ISBN} 12,`, "6901234567892(8012)V1,01"];
  const { status, stderr } = dcp(["barcode", "-o", inScratch("add-ons")], {
    input: `条码,附加码\n${rows.join("\n")}`,
  });
  expect([status, readdirSync(inScratch("add-ons"))]).toEqual([1, [`${ISBN}-02.svg`, `${ISBN}-12.svg`]]);
  expect(readFileSync(inScratch("add-ons", `${ISBN}-02.svg`), "utf8")).toBe(
    unwrap(barcodeSvg(ISBN, { addOn: "02" })),
  );
  expect(stderr).toMatch(
    /Line 3.*two or five.*Line 4.*03.*Line 5: Warning: The digits 12 .*Line 6.*only an EAN/s,
  );
});

test.each([
  [["barcode", "-o", inScratch("ids")]],
  [["registry", "reserve", "--db", inScratch("ids.db")]],
  [["convert", "--to", "isbn13"]],
  [["inspect", "--kind", "isbn"]],
  [["check"]],
])("%j repeats no resident ID, however it is mistyped", (args) => {
  const ids = [
    "110105194912310021",
    "11010519491231002",
    "110105 19491231 0021",
    `${"张".repeat(55)}110105194912310021`,
  ];
  const { stdout, stderr } = dcp(args, { input: [ISBN, ISBN, ...ids].join("\n") });
  expect(stdout + stderr).toContain("11**");
  expect(stdout + stderr).not.toMatch(/1949|4912|1231/);
});
