import { parseCri } from "@dcp/cri";
import { formatMetadataXml } from "@dcp/metadata-schemas";
import { accepted } from "@dcp/testing";
import { describe, expect, test } from "vitest";
import {
  grant,
  LICENSEE,
  type NewLocation,
  POEM,
  RIGHTS,
  said,
  titled,
  useRegistry,
  WORK,
  work,
} from "../open-registry.js";

const ISBN = "9787506654296";
const idsOf = (code) => accepted(parseCri(code));

export function describeOwnParts(newLocation: NewLocation): void {
  describe("what a request brings", () => {
    const open = useRegistry(newLocation);
    const { issue, refusal } = open;

    test("a content ID in the metadata is the CRI's, but a template's example is not", async () => {
      const code = await issue(grant({}, { contentId: ISBN }));
      expect(idsOf(code).contentId).toBe(ISBN);
      expect([await issue(grant({}, { contentId: ISBN })), await issue(grant({ contentId: ISBN }))]).toEqual([
        code,
        code,
      ]);
      expect(idsOf(await issue(grant({}, { contentId: "B2" }))).contentId).toBe("B2");
      expect(idsOf(await issue(grant({}, { title: "夏" }))).contentId).not.toBe(RIGHTS.contentId);
    });

    test("a grant's own XML, edited, is a further grant under the agency that gave its ID", async () => {
      const first = await issue(grant({ contentId: ISBN, contentAgency: "ISBN" }));
      const { copyright } = accepted(await open.registry.get(first));
      const second = await issue({
        ...grant(),
        metadata: formatMetadataXml({ ...copyright, assigneeName: "乙" }),
      });
      expect([second === first, idsOf(second)]).toMatchObject([
        false,
        { contentId: ISBN, contentAgency: "ISBN" },
      ]);
    });

    test.each([
      [{ contentId: "A1" }, ISBN, "conflict"],
      [{}, "978-7", "character"],
      [{}, 9787506654296, "not-text"],
    ])("with %j, the content ID %j is refused", async (more, contentId, cause) => {
      expect(await refusal(grant(more, { contentId }))).toBe(cause);
    });

    test("a request that got its code without that ID keeps it, and is told", async () => {
      const code = await issue(grant());
      const result = await open.registry.register(grant({}, { contentId: ISBN }));
      expect([accepted(result).code, said(result)]).toEqual([code, "other-content-id"]);
      expect(await issue(grant({ contentId: ISBN }))).not.toBe(code);
      expect(await issue(grant({}, { contentId: ISBN }))).toBe(code);
    });

    test("and one that got its code with that ID keeps it too", async () => {
      const code = await issue(grant({}, { contentId: ISBN }));
      expect(await issue(grant())).not.toBe(code);
      expect(await issue(grant({}, { contentId: ISBN }))).toBe(code);
    });

    test("a licence takes the metadata of its own work, in any wording, and of no other", async () => {
      const parent = await issue(work({ metadata: titled("春小") }));
      accepted(await open.registry.amend(parent, titled("春晓")));
      const licence = (metadata, more?) => ({
        kind: "licence",
        parent,
        licensee: LICENSEE,
        metadata,
        ...more,
      });
      const authors = [{ authorId: LICENSEE, authorName: "杜甫" }];
      for (const metadata of [titled("夏"), titled("春晓", { authors })])
        expect(await refusal(licence(metadata))).toBe("other-work");
      expect(await refusal(licence(titled("春晓"), { publisher: WORK.publisher }))).toBe("conflict");
      const code = await issue(licence(titled("《春晓》")));
      expect(await issue(licence(titled("春小")))).toBe(code);
      expect(await issue(licence(undefined, { publisher: WORK.publisher, product: WORK.product }))).toBe(
        code,
      );
      expect(await refusal(licence(titled("夏"), { parent: code }))).toBe("other-work");
      // It has its code, so it keeps it.
      expect(said(await open.registry.register(licence(titled("夏"))))).toBe("other-work");
    });

    test.each([
      "%PDF-1.4\n处处\n%%EOF",
      "\ufeff\n%PDF-1.7 处处",
      "HTTP/1.1 200\n\n%PDF-1.4 处处\n%%EOF\n",
      "{\\rtf1 处处}",
      "%!PS-Adobe 处处",
    ])("the source %j is no text", async (source) => {
      const parent = await issue(work({ content: Buffer.from(source) }));
      expect(
        await refusal({ kind: "anchor", parent, selector: { type: "TextQuoteSelector", exact: "处处" } }),
      ).toBe("no-text");
    });

    test("a text may speak of PDF", async () => {
      const parent = await issue(work({ content: Buffer.from(`文件以 %PDF-1.4 开头。${POEM}`) }));
      expect(
        await issue({ kind: "anchor", parent, selector: { type: "TextQuoteSelector", exact: "处处" } }),
      ).toHaveLength(99);
    });

    test.each([[undefined], ["甲"]])(
      "one page of three editions is three anchors, with the file %s",
      async (text) => {
        const own = await issue(work());
        const anchors = [];
        for (const audience of ["business", "user", "master"]) {
          const parent = await issue({
            kind: "version",
            parent: own,
            version: 1,
            audience,
            content: text && Buffer.from(text + audience),
          });
          const request = { kind: "anchor", parent, selector: { type: "FragmentSelector", value: "page=3" } };
          const code = await issue(request);
          expect([await issue(request), accepted(await open.registry.locate(code)).parent]).toEqual([
            code,
            parent,
          ]);
          anchors.push(code);
        }
        expect(new Set(anchors).size).toBe(3);
      },
    );
  });
}
