import fc from "fast-check";
import { expect, test } from "vitest";
import { sortingEdits } from "../../../../core/features/tidy/sort";
import { textAfter, textEditsOf } from "../../../../core/lexicon/edits";
import { Lexicon } from "../../../../core/lexicon/lexicon";
import { toyLexicon } from "../../../support/toy-language";

function sorted(text: string, format = "cmudict") {
  const lexicon = new Lexicon(text, { format });
  return textAfter(lexicon, sortingEdits(lexicon));
}

test("the header stays on top, comments go with their entries, and variants keep their order", () => {
  expect(sorted(";;; header\nC  S IY1\n;;; on B\nB  B IY1\nB(1)  B EY1\nA  EY1 # why\n;;; end")).toBe(
    ";;; header\nA  EY1 # why\n;;; on B\nB  B IY1\nB(1)  B EY1\nC  S IY1\n;;; end",
  );
  expect(sorted(";;; header\n\n;;; on B\nB  B IY1\nA  EY1")).toBe(";;; header\n\nA  EY1\n;;; on B\nB  B IY1");
});

test("a language's own alphabet is kept", () => {
  const lines = (words: string) => words.replace(/(\S+) ?/g, "$1\ta b\n");
  expect(sorted(lines("al bo by bå bä bö zo ål är öl ek"), "tsv")).toBe(lines("al bo by bå bä bö ek zo ål är öl"));
});

test("PLS lexemes move whole", () => {
  const lexeme = (word: string) => `<lexeme>\n<grapheme>${word}</grapheme>\n<phoneme>ab</phoneme>\n</lexeme>\n`;
  const file = (...parts: string[]) => `<lexicon alphabet="ipa">\n${parts.join("\n")}</lexicon>\n`;
  const commented = `<!-- a -->\n${lexeme("a")}`;
  expect(sorted(file(lexeme("b"), commented), "pls")).toBe(file(commented, lexeme("b")));
  expect(() => sorted(file(lexeme("b"), lexeme("a")).replaceAll("\n", ""), "pls")).toThrow("line 1 holds");
});

test("nothing crosses code or a merge conflict", () => {
  const entry = (word: string) => `(lex.add.entry '("${word}" nil (a b)))\n`;
  expect(sorted(entry("b") + entry("a"), "festival")).toBe(entry("a") + entry("b"));
  expect(() => sorted(`${entry("b")}(lex.select "x")\n${entry("a")}`, "festival")).toThrow("line 2 holds");
  expect(() => sorted("B  B IY1\n=======\nA  EY1\n")).toThrow("line 2 cannot be read");
});

test("a word's unnumbered pronunciation goes above its variants", () => {
  expect(sorted("B  B IY1\nA(1)  EY1\nA  AH0\n")).toBe("A  AH0\nA(1)  EY1\nB  B IY1\n");
});

test("no entry crosses a heading", () => {
  expect(() => sorted("pear p e r\n% COLOUR\nred r e d\n", "kaldi")).toThrow("line 2 may be the heading");
});

test("no row lands inside another's quoted cell", () => {
  expect(sorted('fig,f i g,a\ndog,d o g,"one\nzoo,z u"\n', "csv")).toBe('dog,d o g,"one\nzoo,z u"\nfig,f i g,a\n');
});

test("no line is lost, and a second sort changes nothing", () => {
  const line = fc.oneof(fc.stringMatching(/^[abAB'é-]{1,3} {2}EY1$/), fc.constantFrom("", ";;; note"));
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 20 }), (lines) => {
    const once = sorted(lines.join("\n"));
    expect(once.split("\n").sort()).toEqual(lines.toSorted());
    expect(sorted(once)).toBe(once);
  });
  fc.assert(property, { seed: 1 });
});

test("a great many changes reach the editor as one", () => {
  const text = toyLexicon(400);
  const lexicon = new Lexicon(`${text.trimEnd().split("\n").reverse().join("\n")}\n`);
  const edits = textEditsOf(lexicon, sortingEdits(lexicon));
  expect(edits).toHaveLength(1);
  lexicon.edit(edits[0].range, edits[0].newText);
  expect(lexicon.text).toBe(text);
});
