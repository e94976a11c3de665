import fc from "fast-check";
import { expect, test } from "vitest";
import { applySafeFixes } from "../../../core/features/fix/safe-fixes";
import { rangeOf, surveyed } from "../../support/fixtures";

const reported = (text: string) =>
  surveyed(text)
    .findings()
    .map(({ block, rule }) => `${block.line + 1} ${rule}`);

test.each([
  ["cat\tK AE1 T\ndog", ["2 missing-pronunciation"]],
  ["orbit A01 R B AH0 T", ["1 unknown-phone"]],
  ["prism P R IH1 Z AH0 M\nprism(2) P R IH1 Z AH0 M", ["2 duplicate-entry"]],
  ["kot\tk ɔ t\nkot\tkɔt", ["2 duplicate-entry"]],
  ["speedier S P IY2 D IY0 ER0\nthe DH AH0", ["1 stress"]],
  ["pioneer P AY1 AH0 N IH1 R", ["1 stress"]],
  ["eux\t2\noeuf\t9 f\nneuf\tn 9 f", []],
  ["kalt\tk_h a l_0 t\nba\tb a_T0", []],
  ["cat  K AE1 T\ndog\tD AO1 G", [expect.stringMatching(/syntax/)]],
  ["gut\tɡ uː t\ngab\tg a: p", ["2 look-alike", "2 look-alike"]],
  ["gab\tg a: p", []],
  ["ice\u00A0cream AY1 S K R IY2 M", ["1 invisible-character"]],
  ["cat\tK AE1\u00A0T\ndog\tD AO1 G", ["1 invisible-character"]],
  ["Šal\tS a l", []],
  ["bath\tb æ θ ~ b ɑː θ", []],
  ["an\ta~", []],
  ["<unk> SPN\n!SIL SIL\ncat K AE1 T\ndog D AO1 G", []],
])("each fault of %j is named once", (text, findings) => {
  expect(reported(text)).toEqual(findings);
});

test("a fix does not outlive a line that it would change", () => {
  const analysis = surveyed(Array.from("zabcdefghijklmnopqrstuvw", (letter) => `${letter}\tt a\n`).join(""));
  analysis.edit(rangeOf(23, 2, 3), "d");
  const [{ fixes }] = analysis.findings();
  expect(fixes?.[0].edits[1].text).toBe("w\td a\nz\tt a");
});

test("safe fixes come to an end, and lose no word", () => {
  const word = fc.constantFrom("a", "a(2)", "a(4)", "b", "b(1)", "b\u200E", "c\u00A0d", "c\u0430t");
  const symbol = fc.constantFrom("ɡ", "g", "a:", "aː", "ˈ", "ə", "ɡə", "ə\u00A0t", "t\u200B", "t");
  const line = fc.tuple(word, fc.array(symbol, { minLength: 1, maxLength: 3 })).map(([w, s]) => `${w}  ${s.join(" ")}`);
  const wordsOf = (entries: { headword: string }[]) =>
    new Set(entries.map(({ headword }) => headword.replace("\u200E", "")));
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 8 }), (lines) => {
    const before = surveyed(lines.join("\n"), { format: "cmudict" }).lexicon;
    const after = applySafeFixes(before).lexicon;
    expect(wordsOf(after.entries())).toEqual(wordsOf(before.entries()));
    expect(applySafeFixes(after).counts.total()).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
