import type { Example } from "../align/corpus";
import type { Notation } from "../phones/notation";
import { composed } from "../support/text";
import { accuracyOf, standardErrorsOf, type Accuracy, type StandardErrors } from "./metrics";
import { newsScoresOf, type NewsScores } from "./news";
import type { Outcome } from "./outcome";
import { trialOf } from "./trials";

export type Estimate = Accuracy & StandardErrors;

/** Molnár's rates, as shares of the words that have several pronunciations. A word can be both under and over. */
export interface Generation {
  readonly words: number;
  /** The learner gave all of the word's pronunciations, and no other. */
  readonly exact: number;
  /** It missed one. */
  readonly under: number;
  /** It gave a wrong one. */
  readonly over: number;
}

export interface Scores extends Estimate, NewsScores {
  /** `null` where no test word marks stress. */
  readonly withoutStress: Estimate | null;
  /** The share of words with a right pronunciation anywhere in the list. */
  readonly nbestAccuracy: number;
  /** `null` where no test word has variants. */
  readonly variants: Generation | null;
  /** Words with no prediction. They count as wrong. */
  readonly unpredicted: number;
}

type Transcribed = Pick<Example, "symbols">;

export function scoresOf(outcomes: readonly Outcome[], notation: Notation): Scores {
  const estimate = (seen: <T extends Transcribed>(transcribed: T) => T): Estimate => {
    const trials = outcomes.map(({ word, best }) =>
      trialOf(word.map(seen), { predictions: best ? [seen(best)] : [] }, notation),
    );
    return { ...accuracyOf(trials), ...standardErrorsOf(trials) };
  };
  const isStressed = ({ symbols }: Transcribed): boolean =>
    symbols.some((symbol) => notation.sound(symbol).stress !== undefined);
  const found = outcomes.filter(({ word, nbest }) => nbest.some((each) => word.map(keyOf).includes(keyOf(each))));
  return {
    ...estimate((transcribed) => transcribed),
    withoutStress: outcomes.some(({ word }) => word.some(isStressed))
      ? estimate((transcribed) => ({ ...transcribed, symbols: withoutStress(transcribed.symbols, notation) }))
      : null,
    nbestAccuracy: found.length / Math.max(1, outcomes.length),
    ...newsScoresOf(outcomes),
    variants: generationOf(outcomes),
    unpredicted: outcomes.filter(({ best }) => !best).length,
  };
}

/** A learner gives its best pronunciation, and those that it claims as variants. */
function generationOf(outcomes: readonly Outcome[]): Generation | null {
  let [words, exact, under, over] = [0, 0, 0, 0];
  for (const { word, best, nbest } of outcomes) {
    const listed = new Set(word.map(keyOf));
    if (listed.size < 2) continue;
    const given = new Set([...(best ? [best] : []), ...nbest.filter(({ variant }) => variant)].map(keyOf));
    const right = [...given].filter((key) => listed.has(key)).length;
    words++;
    exact += +(right === listed.size && right === given.size);
    under += +(right < listed.size);
    over += +(right < given.size);
  }
  return words === 0 ? null : { words, exact: exact / words, under: under / words, over: over / words };
}

/** Length and tone stay. */
function withoutStress(symbols: readonly string[], notation: Notation): string[] {
  return symbols.flatMap((symbol) => {
    const { kind, stress, base } = notation.sound(symbol);
    if (kind === "stress") return [];
    if (stress === undefined) return symbol;
    return /[ˈˌ]/.test(symbol) ? symbol.replace(/[ˈˌ]/g, "") : base;
  });
}

function keyOf({ symbols }: Transcribed): string {
  return composed(symbols.join(" "));
}
