import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Analysis } from "../../../core/analysis/analysis";
import { convert } from "../../../core/features/convert";
import { formatNamed } from "../../../core/formats/detect";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { phoneSetNamed } from "../../../core/phones/notation";
import { Random } from "../../../core/support/random";
import { entriesOf, judged, surveyed } from "../../support/fixtures";
import { toArpabet } from "../../support/planted";
import { savedAs, slipped, type Row } from "../../support/saved-as";
import { toyPronunciation, toyWords } from "../../support/toy-language";

/** The toy language, stressed on its first vowel. */
const sound = toyWords(700).map((word): Row => {
  const phones = toArpabet(toyPronunciation(word)).replace(/(?<=1.*)1/g, "0");
  return [word, phones.split(" ")];
});
const random = new Random(1);
const rows = sound.map(([word, phones], i): Row => [
  word,
  i % 35 === 0 && phones.length > 4 ? slipped(phones, random, 2) : phones,
]);
const planted = rows.filter(([, phones], i) => phones !== sound[i][1]).map(([word]) => word);

const learnedOn = (analysis: Analysis, word: string) =>
  analysis.findings().filter(({ entry, score }) => entry?.headword === word && score !== undefined);
const found = (analysis: Analysis) => planted.filter((word) => learnedOn(analysis, word).length > 0);
const inTable = judged(savedAs.table(rows)).then((analysis) => found(analysis).length);

describe.each(Object.entries(savedAs))("%s", (_, save) => {
  test("has its slips found, and each repair reads back as meant, with no structural finding", async () => {
    const analysis = await judged(save(rows));
    expect(await inTable).toBeGreaterThan(0.8 * planted.length);
    expect(found(analysis).length).toBeGreaterThanOrEqual(0.9 * (await inTable));

    const clean = new Lexicon(save(sound));
    const repairs = found(analysis).map((word) => ({ word, fix: learnedOn(analysis, word)[0].fixes![0] }));
    const right = repairs.filter(
      ({ word, fix }) => fix.suggestion!.symbols.join() === clean.lookUp(word)[0].symbols.join(),
    );
    expect(right.length).toBeGreaterThan(0.8 * repairs.length);
    const edits = new Map(repairs.map(({ fix }) => [fix.edits[0].block, fix.edits[0].text]));
    const after = surveyed(
      analysis.lexicon.blocks.map((block) => (edits.get(block) ?? block.text) + block.lineEnd).join(""),
    );
    for (const { fix } of repairs)
      expect(after.lexicon.lookUp(fix.suggestion!.headword)[0].symbols).toEqual(fix.suggestion!.symbols);
    expect(after.findings().filter(({ rule }) => rule !== "unsorted")).toEqual([]);
  });
});

test("a slip beside a choice is found once, and its repair keeps the choice", async () => {
  const lines = `${savedAs["EPHOD-style"](sound)}`.concat("bolamite\tb 'ow l (.aa | .ih) m .iy f t\n");
  const findings = learnedOn(await judged(lines), "bolamite");
  expect(findings.map(({ fixes }) => fixes![0].edits[0].text)).toEqual(["bolamite\tb 'ow l (.aa | .ih) m .iy t"]);
});

test("a change outside the choices of a line reaches all of its expansions", () => {
  const phones = (...symbols: string[]) => fc.array(fc.constantFrom(...symbols), { minLength: 1, maxLength: 3 });
  const choice = fc.constantFrom("(.ih | .iy)", "[l]", "(r | .er | w .ax)", "[s] (m | n)");
  const shared = phones("p", "t", "k", "'ae", ".ow");
  fc.assert(
    fc.property(shared, choice, shared, shared, fc.boolean(), fc.nat(), (head, middle, tail, other, atHead, nth) => {
      const line = (before: string[], after: string[]) => `word\t${before.join(" ")} ${middle} ${after.join(" ")}`;
      const [old, meant] = [line(head, tail), atHead ? line(other, tail) : line(head, other)].map(
        (text) => new Lexicon(text, { format: "ephod" }),
      );
      const at = nth % old.entryCount;
      const written = old.reader.rewrite(old.entries()[at], { symbols: meant.entries()[at].symbols });
      // Where the branch is empty, the two sides meet, and which of them changed cannot be told.
      fc.pre(middle !== "[l]" || at === 0);
      fc.pre(!middle.startsWith("[s]") || old.entries()[at].symbols.includes("s"));
      expect(entriesOf(written, { format: "ephod" }).sort()).toEqual(entriesOf(meant.text, { format: "ephod" }).sort());
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  [
    "alone  .ah l 'ow n\nmud  m 'ah d\npaper  ' p ey . p er\n",
    "tsv",
    "ipa",
    "alone\tə ˈ l oʊ n\nmud\tˈ m ʌ d\npaper\tˈ p eɪ p ɚ\n",
  ],
  ["LADDER  L AE1 D ER0\nFUR  F ER1\n", "ephod", "ephod", "LADDER\tl 'ae d .er\nFUR\tf 'er\n"],
])("an EPHOD-style mark says how its vowel sounds: %s", (text, format, phones, expected) => {
  expect(convert(new Lexicon(text), formatNamed(format), phoneSetNamed(phones)).text).toBe(expected);
});

test.each([
  ["1\\kluift\\0\\1\\'klLft\\[klUIft]", "disc-dutch", "1\\kluift\\0\\1\\'kLf-t@\\[kUIf][t@]"],
  ["1\\kluift\\0\\1\\'klLft\\[CCVVCC]", "disc-dutch", "1\\kluift\\0\\1\\'kLf-t@\\[CVVC][CV]"],
  ["1\\Pfeift\\0\\'+lWft\\[pflaift]", "disc-german", "1\\Pfeift\\0\\'+Wf-t@\\[pfaif][t@]"],
])("a CELEX record with one derived field is read, and stays so: %s", (text, phoneSet, expected) => {
  const { lexicon } = surveyed(text);
  expect([lexicon.notation.phoneSet?.id, lexicon.blocks[0].problems]).toEqual([phoneSet, []]);
  const [entry] = lexicon.entries();
  const symbols = [...entry.symbols.join("").replace("l", "").replace("t", "-t@")];
  expect(lexicon.reader.rewrite(entry, { symbols })).toBe(expected);
});
