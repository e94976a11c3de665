import { expect, test } from "vitest";
import { formats } from "../../../core/formats";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { toyLexicon } from "../../support/toy-language";

const MARKERS = ["<<<<<<< HEAD", "||||||| base", "=======", ">>>>>>> topic"];
const toy = new Lexicon(toyLexicon(12));
const entries = toy.entries().map(({ headword, symbols }) => ({ headword, symbols }));

const TEXTS = [
  ...formats.flatMap((format) => (format.write ? [[format.id, format.write(entries, toy.notation, () => 0)]] : [])),
  ["festival", entries.map(({ headword, symbols }) => `("${headword}"\n nil\n (${symbols.join(" ")}))\n`).join("")],
];

function markedLines({ blocks }: Lexicon) {
  return blocks.flatMap((block) =>
    block.problems
      .filter(({ message }) => message.includes("merge-conflict marker"))
      .map(({ span }) => block.positionAt(span.start).line),
  );
}

test.each(TEXTS)("in %s, each marker is named wherever a conflict stands", (format, text) => {
  // Two opening braces would leave no JSON to read.
  for (let at = +(format === "json"); at < 10; at++) {
    const lines = text.split("\n");
    const [ours, base, theirs, end] = MARKERS;
    lines.splice(at, 1, ours, lines[at], base, theirs, lines[at], end);
    const lexicon = new Lexicon(lines.join(at % 2 === 0 ? "\n" : "\r\n"), { format });
    expect(markedLines(lexicon)).toEqual([at, at + 2, at + 3, at + 5]);
    expect(lexicon.entries().filter(({ headword, symbols }) => /[<=>|]{7}/.test(headword + symbols.join()))).toEqual(
      [],
    );
  }
});

test("markers do not hide the format", () => {
  expect(new Lexicon("<<<<<<< HEAD\n=======\nba\tb a\n>>>>>>> topic\n").format.id).toBe("tsv");
});

test("a row of equals signs in a comment is no marker", () => {
  expect(markedLines(new Lexicon("<!--\nNames\n=======\n-->\n", { format: "pls" }))).toEqual([]);
});
