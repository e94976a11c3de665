import { expect, test } from "vitest";
import { duplicateEntry } from "../../../core/checks/duplicate-entry";
import { expectFindings, fixed } from "../../support/fixtures";

test("reports the later of two, and removes its line", () => {
  const [finding] = expectFindings(duplicateEntry, "prism P R IH1 Z AH0 M\nprism(2) «P R IH1 Z AH0 M»\n");
  expect(finding.message).toContain("repeats line 1");
  expect(fixed(duplicateEntry, "a AH0\r\na(2) AH0\r\nb B IY1\r\n")).toBe("a AH0\r\nb B IY1\r\n");
});

test("another case is another headword, and another Unicode form is not", () => {
  expectFindings(duplicateEntry, "Mai\tm a j\nmai\tm a j\n");
  expectFindings(duplicateEntry, "n\u00e9\tn e\nne\u0301\t«n e»\n");
});

test("knows a pronunciation without its spaces, wherever it stands", () => {
  const [finding] = expectFindings(duplicateEntry, "kot\tk ɔ t\nkot\t«kɔt»\n");
  expect(finding.message).toContain("is line 1 without its spaces");
  expectFindings(duplicateEntry, "kot\t«kɔt»\nkot\tk ɔ t\n");
});

test("homographs with different tags may sound alike", () => {
  expectFindings(duplicateEntry, "blick~n  /b l ih1 k/\nblick~v  /b l ih1 k/\n");
});

test("removal is not safe where a comment or a probability would be lost", () => {
  for (const text of ["a AH0\na(2) «AH0» # weak\n", "a 0.4 AH0\na 0.6 «AH0»\n"])
    expect(expectFindings(duplicateEntry, text)[0].fixes?.[0].safe).toBe(false);
});

test("removal is safe within a line of several readings, and not across two", () => {
  const findings = expectFindings(duplicateEntry, "a\t/ə/, /«ə»/\na\t/eɪ/, /«ə»/\n");
  expect(findings.map(({ fixes }) => fixes?.[0].safe)).toEqual([true, false]);
});

test("CELEX's homographs have different record numbers", () => {
  const record = (id, disc) => `${id}\\ay\\7\\1\\P\\${disc}\\[VV]\\[eI]\n`;
  expectFindings(duplicateEntry, record(1, "'1") + record(2, "'1") + record(2, "«'1»"));
});

test.each([
  ["a column before the phones", "de\tSeite\tz aɪ t ə\nde\tSaite\tz aɪ t ə\n"],
  ["a sign after them", "pin\tp ɪ n\tnoun\t+\npin\tp ɪ n\tnoun\t-\n"],
  ["an output symbol", "PIN [pin] p ih n\nPIN [] p ih n\n"],
  ["a category", "% TREE\nash\tae sh\n% DUST\nash\tae sh\nsoot\ts uh t\n"],
  ["a lexicon", ["a", "b"].map((name) => `(lex.select "${name}")\n(lex.add.entry '("ash" n (a sh)))\n`).join("")],
])("records that differ in %s are no duplicates", (_, text) => {
  expectFindings(duplicateEntry, text);
});

test("a comment between two records may be a heading, so removal is not safe", () => {
  expect(expectFindings(duplicateEntry, "a AH0\n;;; Weak forms\na(2) «AH0»\n")[0].fixes?.[0].safe).toBe(false);
});

test("the first fix keeps the reading that says more", () => {
  const pls = (phonemes: string) =>
    `<lexicon alphabet="ipa">\n<lexeme><grapheme>a</grapheme>${phonemes}</lexeme>\n</lexicon>`;
  const preferred = '<phoneme prefer="true">ə</phoneme>';
  expect(fixed(duplicateEntry, pls(`<phoneme>ə</phoneme>${preferred}`))).toBe(pls(preferred));
});
