import { expect, test } from "vitest";
import { hideResidentIds } from "../src/index.js";

// GB 11643's own example.
const ID = "11010519491231002X";

const slips = [...ID].flatMap((digit, at) => [
  ID.slice(0, at) + (digit === "7" ? "8" : "7") + ID.slice(at + 1),
  ...(at < 2 ? [] : [ID.slice(0, at) + ID.slice(at + 1), ID.slice(0, at) + digit + ID.slice(at)]),
]);

test("a resident ID is hidden with any one digit wrong, dropped or doubled", () => {
  expect([ID, ...slips].filter((id) => !/^号\d\d\*{15,17}X?。$/.test(hideResidentIds(`号${id}。`)))).toEqual(
    [],
  );
});

test.each([
  ["ID11010519491231002x 12", "ID11**************** 12"],
  ["110105 19491231 002X", "11**** ******** ****"],
  ["110105-1949-12-31-0021", "11****-****-**-**-****"],
  ["1101 0519 4912 3100 21", "11** **** **** **** **"],
  ["１１０１０５１９４９１２３１００２Ｘ", "１１****************"],
  ["11O1O519491231OO21", "11****************"],
])("%s is hidden in place", (text, hidden) => expect(hideResidentIds(text)).toBe(hidden));

test.each([
  "978750665429651234",
  "690123456789212345",
  "(00)106141411234567897",
  "202109221561422458635730476100100014",
  "CRI000A54S1069H02000A9T4120RN280FBHAY0754210850R20210115100238",
  "1422 4586 3573 0476",
  "91110000600037341L",
])("%s stays", (text) => expect(hideResidentIds(text)).toBe(text));
