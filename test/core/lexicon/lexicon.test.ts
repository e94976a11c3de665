import fc from "fast-check";
import { expect, test } from "vitest";
import type { Analysis } from "../../../core/analysis/analysis";
import type { Layout } from "../../../core/formats/lines/grammar";
import { finish } from "../../../core/support/steps";
import { splitLines } from "../../../core/support/text";
import { rangeOf, surveyed } from "../../support/fixtures";

const piece = fc.constantFrom(
  "CAT",
  "DOG",
  "(2)",
  "  ",
  " ",
  "K AE1 T",
  "D AO1 G",
  "XX",
  "\n",
  "\r\n",
  "\r",
  ";;;",
  "𠻺",
);
const text = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(""));

function positionAt(whole: string, offset: number) {
  const { texts } = splitLines(whole.slice(0, offset));
  return { line: texts.length - 1, character: texts[texts.length - 1].length };
}

function state({ lexicon, structural }: Analysis) {
  Array.from(structural.survey());
  return {
    blocks: lexicon.blocks.map(({ text, line, entries }) => [
      text,
      line,
      entries.map(({ headword, symbols }) => [headword, symbols]),
    ]),
    counts: [lexicon.entryCount, Object.fromEntries(lexicon.symbolCounts)],
    cat: lexicon.lookUp("cat").map(({ block }) => block.line),
    duplicates: structural.all().flatMap(({ rule, block }) => (rule === "duplicate-entry" ? [block.line] : [])),
  };
}

test("after any edits, a lexicon equals a fresh read of its text", () => {
  const edits = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(8),
      text.map((added) => added.slice(0, 20)),
    ),
    { maxLength: 6 },
  );
  fc.assert(
    fc.property(text, edits, (whole, steps) => {
      const analysis = surveyed(whole, { format: "cmudict" });
      for (const [at, length, added] of steps) {
        // No position lies between a CR and its LF.
        const snap = (offset: number) => offset - +(whole[offset - 1] === "\r" && whole[offset] === "\n");
        const start = snap(at % (whole.length + 1));
        const end = snap(Math.min(whole.length, start + length));
        analysis.edit({ start: positionAt(whole, start), end: positionAt(whole, end) }, added);
        whole = whole.slice(0, start) + added + whole.slice(end);
      }
      expect(analysis.lexicon.text).toBe(whole);
      const fresh = surveyed(whole, { format: "cmudict" });
      // A title that comes or goes is a drift, after which the file is read anew.
      const [before, after] = [analysis, fresh].map(({ lexicon }) =>
        JSON.stringify((lexicon.reader.conventions as Layout).headers),
      );
      if (before === after) expect(state(analysis)).toEqual(state(fresh));
      else expect(finish(analysis.lexicon.hasDrifted())).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("an edit reads again only its own line", () => {
  const { lexicon } = surveyed("CAT  K AE1 T\nCOT  K AA1 T\nDOG  D AO1 G\n");
  const { removed, added } = lexicon.edit(rangeOf(1, 1, 2), "U");
  expect([removed, added].map((blocks) => blocks.map(({ text }) => text))).toEqual([
    ["COT  K AA1 T"],
    ["CUT  K AA1 T"],
  ]);
});

test("deleting the first of two duplicates clears the finding on the second at once", () => {
  const analysis = surveyed("CAT  K AE1 T\nCAT  K AE1 T\n");
  analysis.edit(rangeOf(0, 0, 0, 1), "");
  expect(analysis.findings()).toEqual([]);
});
