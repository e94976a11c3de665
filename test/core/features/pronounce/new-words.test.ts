import fc from "fast-check";
import { expect, test } from "vitest";
import { ghostText, pronunciationCompletions } from "../../../../core/features/completion/pronunciations";
import { predictMissing, pronunciationFixes, proposeWords } from "../../../../core/features/pronounce/new-words";
import { formats } from "../../../../core/formats";
import { textAfter } from "../../../../core/lexicon/edits";
import { Lexicon } from "../../../../core/lexicon/lexicon";
import { writerOf } from "../../../../core/lexicon/writer";
import { Notation } from "../../../../core/phones/notation";
import { finish } from "../../../../core/support/steps";
import { judged, rangeOf } from "../../../support/fixtures";
import { toyPronunciation, toyWords } from "../../../support/toy-language";

const spelled = (word: string) => word.replaceAll("u", "é");
const ENTRIES = toyWords(80).map((word) => ({ headword: spelled(word), symbols: toyPronunciation(word).split(" ") }));
const table = (line) => ENTRIES.map(({ headword, symbols }, n) => `${line(headword, symbols.join(" "), n)}\n`).join("");

/** In XML, JSON, YAML and Rime a word alone on a line is no entry. */
const FILES = [
  ...formats
    .filter(({ id, write }) => write && !["pls", "news", "json", "jsonl", "yaml", "rime"].includes(id))
    .map((format) => [format.id, format.write(ENTRIES, new Notation(undefined), () => undefined)]),
  ["mfa", table((word, phones) => `${word}\t0.9\t0.1\t1.0\t1.0\t${phones}`), "bébo\t1.0\t0.5\t1.0\t1.0\tb u b o"],
  ["mfa", table((word, phones, n) => `${word}\t${n % 5 ? "0.9\t" : ""}${phones}`), "bébo\t1.0\tb u b o"],
  ["tsv", table((word, phones) => `${word}\t${phones}\tnoun`), "bébo\tb u b o\t"],
  ["tsv", table((word, phones) => `${word.normalize("NFD")}\t${phones}`), "be\u0301bo\tb u b o"],
  ["cmudict", table((word, phones) => `${word.toUpperCase()}  ${phones}\r`), "BÉBO  b u b o"],
];

test.each(FILES)("all six ways write the same line: %s (%#)", async (format, text, expected?) => {
  const analysis = await judged(text, { format });
  const { lexicon } = analysis;
  const old = new Set(text.split(/\r?\n/));
  const newLine = (edits) =>
    textAfter(lexicon, edits)
      .split(/\r?\n/)
      .find((line) => !old.has(line));
  const fresh = toyWords(20, 2)
    .map(spelled)
    .filter((word) => lexicon.lookUp(word).length === 0);
  const typings = fc.tuple(fc.constantFrom(...fresh), fc.constantFrom("NFC", "NFD"), fc.boolean());
  const property = fc.property(typings, fc.integer({ min: 10, max: 70 }), ([plain, form, isCapital], line) => {
    const word = (isCapital ? plain[0].toUpperCase() + plain.slice(1) : plain).normalize(form);
    const [proposed] = finish(proposeWords(analysis, [word])).words;
    fc.pre(proposed !== undefined);
    const { symbols } = proposed.candidates[0];
    const writer = writerOf(lexicon);
    const added = newLine(writer.add([{ headword: proposed.headword, symbols }]));
    expect(newLine(writer.add([{ headword: word, symbols: writer.symbols(lexicon.reader.join(symbols)) }]))).toBe(
      added,
    );
    if (expected && plain === "bébo") expect(added).toBe(expected);

    analysis.edit(rangeOf(line + 1, 0), word + lexicon.lineEnd);
    try {
      const position = { line: line + 1, character: word.length };
      const [entry] = lexicon.blockAt(position.line).entries;
      fc.pre(entry !== undefined);
      expect(newLine(pronunciationFixes(analysis, entry)[0].edits)).toBe(added);
      expect(newLine(finish(predictMissing(analysis)).edits)).toBe(added);
      expect(pronunciationCompletions(analysis, position)[0].newText).toBe(added);
      const ghost = ghostText(analysis, position);
      // Ghost text cannot put anything before the word, and waits for a tab to be typed.
      if (!ghost) expect(/celex|festival/.test(format) || added.includes("\t")).toBe(true);
      else expect(ghost.afterwards?.edits[0].text ?? word + ghost.text).toBe(added);
    } finally {
      analysis.edit(rangeOf(line + 1, 0, 0, line + 2), "");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 6, examples: [[["bébo", "NFC", false], 10]] });
});

test.each([
  ["tsv", "ab\ta b\tnoun\n", "sit\t", "sit\ts i t\t"],
  ["tsv", "ab\ta b\tnoun\n", "sit\t\tverb", "sit\ts i t\tverb"],
  ["csv", "ab,a b,noun\n", "sit,", "sit,s i t,"],
  ["mfa", "ab\t0.9\t0.1\t1.0\t1.0\ta b\n", "sit\t0.3", "sit\t0.3\ts i t"],
  ["cmudict", "ab  a b\n", "sit # new", "sit  s i t # new"],
])("a line that is partly typed keeps what it says: %s (%#)", (format, text, typed, expected) => {
  const lexicon = new Lexicon(text.repeat(3) + typed, { format });
  const { edits } = writerOf(lexicon).fill(lexicon.blocks[3].entries[0], { headword: "sit", symbols: [..."sit"] });
  expect(textAfter(lexicon, edits)).toBe(text.repeat(3) + expected);
});
