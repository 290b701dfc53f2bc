import { accepted } from "@dcp/testing";
import { describe, expect, test } from "vitest";
import { openRegistry } from "../../src/index.js";
import {
  grant,
  LICENSEE,
  type NewLocation,
  product,
  RIGHTS,
  said,
  titled,
  useRegistry,
  WORK,
  work,
} from "../open-registry.js";

const publisherNamed = (publisherName) => ({ ...WORK.publisher, publisherName });

/** For each kind: the request, and the details to amend with, that have a name. */
const KINDS = {
  work: (name) => [work({ metadata: titled(name) }), titled(name)],
  licence: (name, parent) => [
    { kind: "licence", parent, licensee: LICENSEE, publisher: publisherNamed(name) },
    { ...WORK, publisher: publisherNamed(name), product: undefined },
  ],
  cri: (name) => [grant({}, { title: name }), { ...RIGHTS, title: name }],
  product: (name) => [product(name), { name }],
};

export function describeWordings(newLocation: NewLocation): void {
  describe("every wording of a record", () => {
    const open = useRegistry(newLocation);
    const { issue, refusal } = open;
    const amend = async (code, details) => accepted(await open.registry.amend(code, details));

    async function end(kind, code) {
      accepted(
        await (kind === "product" ? open.registry.retire(code) : open.registry.withdraw(code, "撤回")),
      );
      return kind === "product" ? "retired" : "withdrawn";
    }

    test.each([
      ...Object.keys(KINDS).map((kind) => [kind, {}]),
      ...["work", "licence", "cri"].map((kind) => [kind, { requestId: "二" }]),
    ])(
      "of a %s with %j gives its code, in an imported copy too, and none once it has ended",
      async (kind, more) => {
        const parent = await issue(work());
        const requests = ["甲", "乙", "丙"].map((name) => ({ ...KINDS[kind](name, parent)[0], ...more }));
        const code = await issue(requests[0]);
        for (const name of ["乙", "丙"]) await amend(code, KINDS[kind](name, parent)[1]);
        const copy = await openRegistry(await newLocation());
        accepted(await copy.import(open.registry.export()));
        for (const registry of [open.registry, copy]) {
          const results = await registry.registerAll(requests);
          expect(results.map((result) => [accepted(result).code, said(result)])).toEqual([
            [code, "amended"],
            [code, "amended"],
            [code, ""],
          ]);
        }
        await copy.close();
        const ending = await end(kind, code);
        for (const request of requests) expect(await refusal(request)).toBe(ending);
      },
    );

    test("of a withdrawn work can be registered anew under a request ID", async () => {
      const code = await issue(work({ metadata: titled("甲") }));
      await amend(code, titled("乙"));
      await end("work", code);
      expect(await issue(work({ metadata: titled("乙"), requestId: "二" }))).not.toBe(code);
    });

    test("still does once its author is erased", async () => {
      const code = await issue(work({ metadata: titled("甲") }));
      for (const name of ["乙", "丙"]) await amend(code, titled(name));
      accepted(await open.registry.eraseAuthor(WORK.authors[0].authorId, { penName: "佚名" }));
      for (const name of ["甲", "乙", "丙"]) expect(await issue(work({ metadata: titled(name) }))).toBe(code);
      accepted(await open.registry.verify());
    });

    test("is not that of a book by another author under the same ID", async () => {
      const code = await issue(work({ metadata: titled("甲") }));
      await amend(code, titled("诗选"));
      const authors = [{ ...WORK.authors[0], authorName: "杜甫" }];
      expect(await issue(work({ metadata: titled("诗选", { authors }) }))).not.toBe(code);
    });

    test.each(["work", "product"])(
      "of two %ss that swap titles keeps its first code, and names the other",
      async (kind) => {
        const [first, second] = [await issue(KINDS[kind]("甲")[0]), await issue(KINDS[kind]("乙")[0])];
        for (const [code, name] of [
          [first, "暂"],
          [second, "甲"],
          [first, "乙"],
        ])
          await amend(code, KINDS[kind](name)[1]);
        expect(await open.registry.registerAll([KINDS[kind]("甲")[0], KINDS[kind]("乙")[0]])).toMatchObject([
          { value: { code: first }, warnings: [{ code: "amended", expected: second }] },
          { value: { code: second }, warnings: [{ code: "amended", expected: first }] },
        ]);
        if (kind === "product")
          expect(await open.registry.register(product("甲", { gtin: second }))).toMatchObject({
            value: { code: second },
            warnings: [],
          });
        expect(await open.count()).toBe(2);
      },
    );
  });
}
