import { expect, test } from "vitest";
import { alignCorpus } from "../../../../core/align/aligned-corpus";
import { buildCorpus } from "../../../../core/align/corpus";
import { Analysis } from "../../../../core/analysis/analysis";
import { Guesser } from "../../../../core/features/bootstrap/guesser";
import { jointNgram } from "../../../../core/learners/joint-ngram";
import { Lexicon } from "../../../../core/lexicon/lexicon";
import { unlistedWords } from "../../../support/planted";
import { toyLexicon, toyPronunciation, toyWords } from "../../../support/toy-language";

const START = { line: 0, character: 0 };

function sitting(text, { rebuilt = false } = {}) {
  const analysis = new Analysis(new Lexicon(text));
  if (rebuilt) {
    const snapshot = analysis.snapshot();
    const corpus = alignCorpus(buildCorpus(snapshot.entries, analysis.lexicon.notation));
    Array.from(analysis.adopt(snapshot, { corpus, ngrams: jointNgram.train(corpus) }));
  }
  const guesser = new Guesser();
  return {
    guess: (word) => guesser.guess(analysis, word).symbols.join(" "),
    unmet: (word) => guesser.guess(analysis, word).unmet,
    answer(word, phones) {
      analysis.edit({ start: START, end: START }, `${word}\t${phones}\n`);
      guesser.notice(word);
    },
    undo: () => analysis.edit({ start: START, end: { line: 1, character: 0 } }, ""),
  };
}

test("guesses from the first entry on, in any script", () => {
  const { guess, unmet, answer } = sitting("");
  expect(guess("мама")).toBe("");
  answer("дом", "d o m");
  expect(guess("мод")).toBe("m o d");
  expect(unmet("дама")).toEqual(["а"]);
});

test("an unmet letter stands for itself where most letters do", () => {
  expect(sitting("tan\tt a n\n").guess("pan")).toBe("p a n");
});

test("thirty answers teach most of a regular language", () => {
  const { guess, answer } = sitting("");
  for (const word of toyWords(30)) answer(word, toyPronunciation(word));
  expect(unlistedWords(100).filter((word) => guess(word) === toyPronunciation(word)).length).toBeGreaterThan(70);
});

test("after a rebuild, the next guess has a new letter and a new phone, until they are undone", () => {
  const { guess, unmet, answer, undo } = sitting(toyLexicon(300), { rebuilt: true });
  expect(unmet("niþu")).toEqual(["þ"]);
  answer("þama", "θ a m a");
  expect(guess("niþu")).toBe("n i θ u");
  undo();
  expect(unmet("niþu")).toEqual(["þ"]);
});

test("a correction overrules the rebuild in a new context, and nowhere else", () => {
  const { guess, answer } = sitting(toyLexicon(300), { rebuilt: true });
  const others = unlistedWords(50);
  const before = others.map(guess);
  expect(guess("mipha")).not.toBe("m i f a");
  answer("sophu", "s o f u");
  expect(guess("mipha")).toBe("m i f a");
  expect(others.map(guess)).toEqual(before);
});
