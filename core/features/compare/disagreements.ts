import { Alphabet } from "../../align/alphabet";
import { buildCorpus } from "../../align/corpus";
import { foldOf } from "../../align/folds";
import type { Entry } from "../../formats/block";
import { indexPronunciations } from "../../learners/translation/corpus";
import { Lexicon } from "../../lexicon/lexicon";
import { ipaKey } from "../../phones/translate/speller";
import { Translator } from "../../phones/translate/translator";
import { learnSecondOpinion, SecondOpinion } from "../../ranking/models/second-opinion";

/** One word, or one of its homographs, in both lexicons. */
export interface WordChange {
  readonly word: string;
  readonly tag?: string;
  readonly from: readonly Entry[];
  readonly to: readonly Entry[];
}

/** In nats: by so much the learned translation must prefer another pronunciation. */
const LEAST_MARGIN = 1.5;
/** With fewer words in common, the phone sets' tables say more than can be learned. */
const ENOUGH_TO_LEARN = 300;

/** The words of two lexicons in different phone sets that differ by more than the others do, the least usual first. */
export function disagreements(old: Lexicon, fresh: Lexicon, words: readonly WordChange[]): WordChange[] {
  const left = words.filter(differsByTable(old, fresh));
  if (words.length < ENOUGH_TO_LEARN || left.length === 0) return left;
  const corpus = buildCorpus(
    words.flatMap(({ to }) => to),
    fresh.notation,
  );
  const data = learnSecondOpinion(
    "",
    indexPronunciations(
      words.flatMap(({ from }) => from),
      old.notation,
    ),
    corpus,
    corpus.folds,
  );
  if (!data) return left;
  const [opinion, alphabet] = [new SecondOpinion(data), new Alphabet(data.corpus)];
  const marginOf = ({ headword, symbols }: Entry): number => {
    const fold = foldOf(headword);
    return (
      opinion.on({ phones: alphabet.phoneIdsOf(symbols, fresh.notation), fold }, fold)?.margin ?? LEAST_MARGIN + 0.5
    );
  };
  const scored = left.map((word) => ({ word, margin: Math.min(...word.to.map(marginOf)) }));
  return scored
    .filter(({ margin }) => margin > LEAST_MARGIN)
    .sort((a, b) => b.margin - a.margin)
    .map(({ word }) => word);
}

/** Whether no pronunciation of the one is a pronunciation of the other, translated either way. Stress counts if both mark it. */
function differsByTable(old: Lexicon, fresh: Lexicon): (word: WordChange) => boolean {
  const marksStress = [old, fresh].every(({ symbolCounts, notation }) =>
    [...symbolCounts.keys()].some((symbol) => notation.sound(symbol).stress),
  );
  const agreement = (
    source: Lexicon,
    { notation }: Lexicon,
  ): ((from: readonly Entry[], to: readonly Entry[]) => boolean) => {
    if (!source.notation.phoneSet || !notation.phoneSet) return () => false;
    const translator = new Translator(source.notation, [...source.symbolCounts.keys()], notation.phoneSet);
    const keyOf = (symbols: readonly string[]): string =>
      ipaKey(
        symbols
          .map((symbol) =>
            marksStress ? symbol : notation.sound(symbol).kind === "phone" ? notation.sound(symbol).base : "",
          )
          .join(""),
      );
    return (from, to) =>
      from.some(({ symbols }) =>
        to.map((entry) => keyOf(entry.symbols)).includes(keyOf(translator.translate(symbols).symbols)),
      );
  };
  const [forward, backward] = [agreement(old, fresh), agreement(fresh, old)];
  return ({ from, to }) => !forward(from, to) && !backward(to, from);
}
