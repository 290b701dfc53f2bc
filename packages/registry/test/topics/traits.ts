import { accepted } from "@dcp/testing";
import { describe, expect, test } from "vitest";
import { createResolver } from "../../src/index.js";
import { type NewLocation, product, said, useRegistry } from "../open-registry.js";

const poems = (traits?, more?) => product("诗选", { traits: { name: "诗选", ...traits }, ...more });

export function describeTraits(newLocation: NewLocation): void {
  describe("further traits", () => {
    const open = useRegistry(newLocation);
    const { issue, refusal } = open;
    const outcome = async (request) => {
      const result = await open.registry.register(request);
      return [accepted(result).code, said(result)];
    };

    test.each(["author", "translator", "subtitle", "volume", "issue", "演播"])(
      "%s tells two products apart, and is searched and published",
      async (name) => {
        const having = (value) => (name === "演播" ? { other: { 演播: value } } : { [name]: value });
        const [first, second] = [await issue(poems(having("甲一"))), await outcome(poems(having("乙二")))];
        expect(second).toEqual([expect.not.stringMatching(first), ""]);
        expect(await outcome(poems(having(" 甲一")))).toEqual([first, ""]);
        expect(accepted(await open.registry.search("诗选 甲一")).records.map(({ code }) => code)).toEqual([
          first,
        ]);
        expect(accepted(await open.registry.resolve(first)).traits).toEqual({
          name: "诗选",
          ...having("甲一"),
        });
      },
    );

    test("a trait's own name counts without its case, spaces and order", async () => {
      const code = await issue(poems({ other: { Binding: "精装", "演 播": "甲", 色彩: null } }));
      expect(await issue(poems({ other: { 演播: "甲", binding: "精装" } }))).toBe(code);
      expect(await issue(poems({ other: { 演播: "精装", binding: "甲" } }))).not.toBe(code);
    });

    test.each([
      { 作者: "李白" },
      { Author: "李白" },
      { a: "1", A: "2" },
      { " ": "1" },
      { a: 1 },
      ["a"],
      JSON.parse('{"__proto__":"a"}'),
      { constructor: "a" },
    ])("%j is refused", async (other) => {
      expect(await refusal(poems({ other }))).toBe("request");
    });

    test("a trait's own name stays text in XML and in a page", async () => {
      const code = await issue(poems({ other: { "<a b>": "&" } }));
      for (const accept of ["application/xml", "text/html"]) {
        const answer = await createResolver(open.registry)(
          new Request(`http://localhost/${code}`, { headers: { accept } }),
        );
        expect(await answer.text()).toMatch(/>&lt;a b&gt;<.*>&amp;</);
      }
    });

    test("an older record without any gives its code with a warning, until it is amended", async () => {
      const old = await issue(poems());
      expect(await outcome(poems({ author: "李白" }))).toEqual([old, "maybe-other-product"]);
      accepted(await open.registry.amend(old, { name: "诗选", author: "李白" }));
      expect(await outcome(poems({ author: "李白" }))).toEqual([old, ""]);
      expect(await outcome(poems())).toEqual([old, "amended"]);
      expect(await outcome(poems({ author: "杜甫" }))).toEqual([expect.not.stringMatching(old), ""]);
    });

    test("or until the product is said to be new, or brings a GTIN of its own", async () => {
      const old = await issue(poems());
      const [code, warnings] = await outcome(poems({ author: "杜甫" }, { isNewProduct: true }));
      expect([code === old, warnings]).toEqual([false, ""]);
      expect([
        await issue(poems({ author: "杜甫" })),
        await issue(poems({ author: "杜甫" }, { isNewProduct: true })),
      ]).toEqual([code, code]);
      expect(await issue(poems({}, { isNewProduct: true }))).toBe(old);
      const gtin = "6901234567892";
      expect(await outcome(poems({ author: "王维" }, { gtin }))).toEqual([gtin, "near-duplicate"]);
    });

    test("one that was added by mistake can be corrected, and is then free for a new product", async () => {
      const old = await issue(poems());
      for (const author of ["杜甫", "李白"])
        accepted(await open.registry.amend(old, { name: "诗选", author }));
      expect(await outcome(poems({ author: "杜甫" }))).toEqual([old, "amended"]);
      const code = await issue(poems({ author: "杜甫" }, { isNewProduct: true }));
      expect([
        code === old,
        await issue(poems({ author: "杜甫" })),
        await issue(poems({ author: "李白" }, { isNewProduct: true })),
      ]).toEqual([false, code, old]);
    });

    test("a retired older record may be another product too", async () => {
      accepted(await open.registry.retire(await issue(poems())));
      expect(await refusal(poems({ author: "李白" }))).toBe("retired,maybe-other-product");
    });

    test("a product with only more, or fewer, of them is a likely duplicate", async () => {
      await issue(poems({ author: "李白" }));
      expect((await outcome(poems({ author: "李白", volume: "上" })))[1]).toBe("near-duplicate");
      expect((await outcome(poems({ author: "（唐）李白 著" })))[1]).toBe("near-duplicate");
      expect((await outcome(poems()))[1]).toBe("near-duplicate");
    });

    test("those that it was registered with can be neither changed nor dropped", async () => {
      const traits = { name: "诗选", author: "Li Bai", other: { 演播: "甲" } };
      const code = await issue(poems(traits));
      const amending = async (more) => said(await open.registry.amend(code, { ...traits, ...more }));
      for (const more of [
        { author: "杜甫" },
        { author: null },
        { other: {} },
        { other: { 演播: "乙" } },
        { format: "PDF" },
      ])
        expect(await amending(more)).toBe("other-product");
      expect(await amending({ author: "LI BAI", volume: "上" })).toBe("");
    });
  });
}
