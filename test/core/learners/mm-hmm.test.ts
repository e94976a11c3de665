import fc from "fast-check";
import { expect, test } from "vitest";
import { Alphabet } from "../../../core/align/alphabet";
import { chunkingOf } from "../../../core/align/chunks";
import { countNgrams } from "../../../core/learners/joint-ngram/count";
import { NgramModel } from "../../../core/learners/joint-ngram/ngram-model";
import { mmHmm } from "../../../core/learners/mm-hmm";
import { bestChunks, likelyChunks, type Chunk } from "../../../core/learners/mm-hmm/chunk";
import { classify, DECAY, memorize, REACH } from "../../../core/learners/mm-hmm/memory";
import { trainOn } from "../../../core/learners/mm-hmm/train";
import { viterbi } from "../../../core/learners/mm-hmm/viterbi";
import { SymbolFormatter } from "../../../core/learners/symbol-formatter";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { pack } from "../../../core/support/packed";
import { toPlainText } from "../../../core/support/rich-text";
import { Tally } from "../../../core/support/tally";
import { aligned } from "../../support/fixtures";

/** A bar ends each chunk, and each chunk has one phone. */
const ENTRIES = [
  ["g|a|sh", "ɡ a ʃ"],
  ["d|a|sh", "d a ʃ"],
  ["l|a|sh", "l a ʃ"],
  ["g|a|s|h|o|l|d", "ɡ a s h o l d"],
  ["d|o|s|h|o|g", "d o s h o ɡ"],
  ["qu|o|d", "k o d"],
];
const text = ENTRIES.map(([chunks, phones]) => `${chunks.replaceAll("|", "")}\t${phones}\n`).join("");
const corpus = aligned(text);
const alphabet = new Alphabet(corpus);
const model = trainOn(
  corpus,
  chunkingOf(corpus, (example) => {
    const letterWidths = ENTRIES[example][0].split("|").map(({ length }) => length);
    return { letterWidths, phoneWidths: letterWidths.map(() => 1) };
  }),
);

test.each(["best", "likely"] as const)("letters are a chunk or not by their context (%s)", (chunking) => {
  const predictor = mmHmm.open({ ...model, chunking }, alphabet);
  const formatter = new SymbolFormatter(new Lexicon(text), alphabet);
  const explain = (word: string) => toPlainText(predictor.explain!(alphabet.spell(word).letters, formatter));
  expect(explain("hash")).toMatch(/Chunk +h +a +sh\n +Sound +h +a +ʃ\n/);
  expect(explain("lashog")).toMatch(/Chunk +l +a +s +h +o +g\n +Sound +l +a +s +h +o +ɡ\n/);
});

test("a letter seen only in a pair can stand alone", () => {
  const predictor = mmHmm.open({ ...model, chunking: "best" }, alphabet);
  expect(predictor.predict(alphabet.spell("qod").letters, 1)).toHaveLength(1);
});

const spans = (chunks: Chunk[]) => chunks.map(({ start, end }) => `${start}-${end}`).join(" ");

test("of two overlapping pairs, the first is taken", () => {
  expect(spans(bestChunks([0, 0.6, 0.9, 0]))).toBe("0-1 1-3 3-4");
});

test("doubtful pairs stay open among the likely chunks", () => {
  expect(spans(likelyChunks([1, 0.5, 0.6, 0]))).toBe("0-2 2-3 2-4 3-4");
});

test("the HMM overrules the classifier, as in the thesis's ‘buried’", () => {
  const [R, AI, I, D] = [0, 1, 2, 3];
  const transitions = new NgramModel(countNgrams(pack([...Array(9).fill([R, I, D]), [AI, R]]), 4, 4));
  const offers = [
    [0, R, 1],
    [1, AI, 0.714],
    [1, I, 0.286],
    [2, D, 1],
  ];
  const emissions = offers.map(([start, sound, confidence]) => ({
    chunk: { start, end: start + 1, confidence: 1 },
    sound,
    confidence,
  }));
  const paths = viterbi(emissions, 3, transitions, 2).map((path) => path.emissions.map(({ sound }) => sound));
  expect(paths).toEqual([
    [R, I, D],
    [R, AI, D],
  ]);
});

test("the classifier's search finds the neighbours that reading every instance finds", () => {
  const row = (length: number) => fc.array(fc.integer({ min: -1, max: 1 }), { minLength: length, maxLength: length });
  fc.assert(
    fc.property(fc.array(row(7), { minLength: 100, maxLength: 200 }), row(6), (rows, context) => {
      const memory = memorize(Int32Array.from(rows.flatMap((each) => [0, ...each])), 6, 1);
      const distances = rows.map((each) =>
        memory.weights.reduce((sum, weight, i) => sum + weight * +(each[i] !== context[i]), 0),
      );
      const votes = new Tally<number>();
      distances.forEach((distance, i) => {
        if (distance <= Math.min(...distances) + REACH) votes.add(rows[i][6], Math.exp(-DECAY * distance));
      });
      const found = classify(memory, 0, context);
      for (const label of [-1, 0, 1]) expect(found.count(label)).toBeCloseTo(votes.count(label) / votes.total(), 9);
    }),
    { seed: 1, numRuns: 30 },
  );
});
