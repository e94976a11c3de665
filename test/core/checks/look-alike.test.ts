import { expect, test } from "vitest";
import { lookAlike } from "../../../core/checks/look-alike";
import { expectFindings, fixed } from "../../support/fixtures";

const GOOD = "gut\tɡ uː t\ntage\tt aː ɡ ə\n";

test("reports the minority form by code point", () => {
  const findings = expectFindings(lookAlike, `${GOOD}gab\t«g» «a:» p\n`);
  expect(findings[0].message).toBe("This is g (U+0067), where the rest of the lexicon has ɡ (U+0261).");
  expect(findings.map(({ fixes }) => fixes?.[0].safe)).toEqual([true, true]);
  expectFindings(lookAlike, "gab\tg a: p\ntage\tt a: g ə\ngut\t«ɡ» u: t\n");
});

test("is silent if the file always uses them", () => {
  expectFindings(lookAlike, "gab\tg a: p\ntage\tt a: g ə\n");
});

test("finds a letter of another script in a word", () => {
  expect(fixed(lookAlike, "c\u0430t\tk æ t\n")).toBe("cat\tk æ t\n");
  expect(fixed(lookAlike, "дoм\td ɔ m\n")).toBe("д\u043Eм\td ɔ m\n");
  expectFindings(lookAlike, "x-лучи\ti k s l u t͡ʃ i\n");
});

test("apostrophes follow the majority, unless the word is listed both ways", () => {
  expectFindings(lookAlike, "l'a\tl a\nd'a\td a\nm'a\tm a\n«t’a»\tt a\nl’a\tl a\n");
});
