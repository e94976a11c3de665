import { describe, expect, test } from "vitest";
import { alignCorpus } from "../../../core/align/aligned-corpus";
import { Alphabet } from "../../../core/align/alphabet";
import { buildCorpus } from "../../../core/align/corpus";
import { Analysis } from "../../../core/analysis/analysis";
import { learnerNamed } from "../../../core/learners";
import { jointNgram } from "../../../core/learners/joint-ngram";
import { trainHere } from "../../../core/learners/learner";
import { pronounce } from "../../../core/learners/predict";
import { withStress } from "../../../core/learners/stress";
import { ConstrainedPredictor, PatternCounts } from "../../../core/learners/stress/constrained";
import { stressPattern } from "../../../core/learners/stress/patterns";
import { SymbolFormatter } from "../../../core/learners/symbol-formatter";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { Random } from "../../../core/support/random";
import { toPlainText } from "../../../core/support/rich-text";

const METHODS = ["constrained", "after", "before"];

/** How each phone set writes the syllable at an index. */
const NOTATIONS = {
  arpabet: (onset, vowel, stressed) => `${onset.toUpperCase()} ${{ a: "AA", i: "IY", u: "UW" }[vowel]}${+stressed}`,
  ipa: (onset, vowel, stressed, index) => `${stressed ? "ˈ " : index > 0 ? ". " : ""}${onset} ${vowel}`,
  "disc-dutch": (onset, vowel, stressed, index) => `${index > 0 ? "- " : ""}${stressed ? "' " : ""}${onset} ${vowel}`,
};
type PhoneSet = keyof typeof NOTATIONS;

/** A language of open syllables, which stresses the last but one. */
function spoken(word: string, phoneSet: PhoneSet) {
  const syllables = word.match(/../g) ?? [];
  return syllables.map(([c, v], i) => NOTATIONS[phoneSet](c, v, i === syllables.length - 2, i)).join(" ");
}

const random = new Random(1);
const syllable = () => random.pick(["p", "t", "k", "m", "n", "l"]) + random.pick(["a", "i", "u"]);
const words = [
  ...new Set(Array.from({ length: 360 }, (_, i) => Array.from({ length: 2 + (i % 4) }, syllable).join(""))),
];
const [known, unseen] = [words.slice(40), words.slice(0, 40)];

function lexiconOf(phoneSet: PhoneSet, entries = known.map((word) => `${word}\t${spoken(word, phoneSet)}\n`)) {
  const lexicon = new Lexicon(entries.join(""), { phoneSet });
  return { lexicon, corpus: alignCorpus(buildCorpus(lexicon.entries(), lexicon.notation)) };
}

function trained({ lexicon, corpus }: ReturnType<typeof lexiconOf>, stress: string, name = "joint-ngram") {
  const learner = learnerNamed(name, { stress });
  const model = structuredClone(trainHere({ learner, corpus, options: { stress } }));
  const alphabet = new Alphabet(corpus);
  const predictor = learner.open(model, alphabet);
  const predict = (word: string, count = 1) => pronounce(predictor, alphabet, word, count).predictions;
  return {
    model,
    predict,
    say: (word: string) => predict(word)[0].symbols.join(" "),
    explain: (word: string) =>
      toPlainText(predictor.explain?.(alphabet.spell(word).letters, new SymbolFormatter(lexicon, alphabet)) ?? []),
  };
}

describe.each(Object.keys(NOTATIONS) as PhoneSet[])("in %s", (phoneSet) => {
  const source = lexiconOf(phoneSet);

  test("a pattern has a digit for each syllable", () => {
    const alphabet = new Alphabet(source.corpus);
    const phones = alphabet.phoneIdsOf(spoken("patikumi", phoneSet).split(" "), source.lexicon.notation);
    expect(stressPattern(phones, source.corpus.sounds)).toBe("0010");
  });

  describe.each(METHODS)("%s", (method) => {
    const { say, predict } = trained(source, method);

    test("stresses the last syllable but one, which n-grams alone often miss", () => {
      const errors = (guess: typeof say) => unseen.filter((word) => guess(word) !== spoken(word, phoneSet)).length;
      expect(errors(say)).toBeLessThanOrEqual(1);
      expect(errors(trained(source, "joint").say)).toBeGreaterThan(1);
    });

    test("gives different pronunciations, best first, with probabilities", () => {
      const predictions = predict("patikumi", 5);
      const probabilities = predictions.map(({ probability }) => probability);
      expect(new Set(predictions.map(({ symbols }) => symbols.join())).size).toBe(predictions.length);
      expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
      expect(probabilities.reduce((a, b) => a + b)).toBeLessThanOrEqual(1 + 1e-9);
    });

    test.each(["pt", "pa", "patikumi".repeat(12)])("answers for %s, though no entry has as many syllables", (word) => {
      expect(predict(word)).toHaveLength(1);
    });
  });
});

const arpabet = lexiconOf("arpabet");

test("the constraint passes over a likelier pronunciation with two primary stresses", () => {
  const alphabet = new Alphabet(arpabet.corpus);
  const ids = (text: string) => text.split(" ").map((phone) => alphabet.phoneId(phone));
  const candidates = [
    { phones: ids("P AA1 T IY1"), probability: 0.6 },
    { phones: ids("P AA1 T IY0"), probability: 0.2 },
  ];
  const counts = new PatternCounts(arpabet.corpus.sounds, [
    ["10", 90],
    ["01", 10],
    ["010", 50],
  ]);
  const predictor = new ConstrainedPredictor({ predict: () => candidates }, counts);
  const [first, second] = predictor.predict([], 2);
  expect(first.phones).toEqual(candidates[1].phones);
  expect(first.probability + second.probability).toBeCloseTo(0.8);
  expect(toPlainText(predictor.explain([], new SymbolFormatter(arpabet.lexicon, alphabet)))).toBe(
    "For its stress, P AA1 T IY0 (primary, unstressed: 90 of 100 entries with as many syllables) is preferred to " +
      "P AA1 T IY1 (primary, primary: 0 of 100 entries with as many syllables).",
  );
});

test.each([
  ["after", "pati", "P AA T IY"],
  ["before", "páti", "P AA1 T IY0"],
])("with %s, the learner sees %s as %s", (stress, letters, phones) => {
  const { corpus } = lexiconOf(
    "arpabet",
    ["pati", ...known].map((word) => `${word}\t${spoken(word, "arpabet")}\n`),
  );
  const [{ corpus: own, options }] = withStress(jointNgram).parts(corpus, { stress, other: "kept" });
  const alphabet = new Alphabet(own);
  expect(alphabet.word(own.spellings.ids.subarray(0, 4))).toBe(letters);
  expect(alphabet.symbols(alphabet.phonesOfLinks(own.links.ids.subarray(0, 4))).join(" ")).toBe(phones);
  expect(options).toEqual({ other: "kept" });
});

test("the rankers say what they chose", () => {
  expect(trained(arpabet, "after").explain("patiku")).toMatch(/from the phones: unstressed, primary, unstressed \(/);
  expect(trained(arpabet, "before").explain("patiku")).toMatch(/from the spelling: ‘patíku’ \(/);
});

test.each(["after", "before"])("%s works over another learner", (method) => {
  expect(trained(arpabet, method, "default-refine").say("patikumi")).toBe(spoken("patikumi", "arpabet"));
});

test.each(METHODS)("%s changes nothing in a lexicon without stress", (method) => {
  const plain = lexiconOf(
    "arpabet",
    known.map((word) => `${word}\t${spoken(word, "arpabet").replace(/\d/g, "")}\n`),
  );
  expect(trained(plain, method).predict("patikumi", 3)).toEqual(trained(plain, "joint").predict("patikumi", 3));
});

test("the default is the constraint, but for a learner that sees the whole word", () => {
  const methodOf = (learner) => withStress(learner).train(arpabet.corpus, { stress: "auto" }).method;
  expect(["joint-ngram", "lstm", "ensemble"].map((name) => methodOf(learnerNamed(name)))).toEqual([
    "constrained",
    "joint",
    "joint",
  ]);
});

test("an unknown method is refused", () => {
  expect(() => trained(arpabet, "loud")).toThrow(
    "The option stress must be auto, joint, constrained, after or before.",
  );
});

describe("the editor", () => {
  function learnedFrom({ lexicon, corpus }: ReturnType<typeof lexiconOf>) {
    const analysis = new Analysis(lexicon, []);
    Array.from(analysis.adopt(analysis.snapshot(), { corpus, ngrams: jointNgram.train(corpus) }));
    return analysis.models;
  }

  test("predicts as the command line does", () => {
    const [models, { predict }] = [learnedFrom(arpabet), trained(arpabet, "auto")];
    for (const word of unseen) expect(models.predict(word, 3).predictions).toEqual(predict(word, 3));
  });

  test("does not let a held-out word vouch for its own pattern", () => {
    const entries = known.map((word) => `${word}\t${spoken(word, "arpabet")}\n`);
    const odds = (extra: string[]) => {
      const models = learnedFrom(lexiconOf("arpabet", [...entries, ...extra]));
      const { predictions } = models.without("lulu", () => models.predict("lulu", 10));
      return predictions.find(({ symbols }) => symbols.join(" ") === "L UW0 L UW0")?.probability;
    };
    expect(odds(["lulu\tL UW0 L UW0\n"]) / odds([])).toBeCloseTo(1, 0);
  });
});
