import { Analysis } from "../../core/analysis/analysis";
import { pronunciationsOf } from "../../core/features/pronounce/listed-words";
import type { CandidateSource } from "../../core/features/pronounce/mixture";
import { WordPronouncer } from "../../core/features/pronounce/pronouncer";
import { joinWith } from "../../core/features/pronounce/spacing";
import { Lexicon } from "../../core/lexicon/lexicon";
import { NO_PHONE_SET } from "../../core/phones/notation";
import {
  byAllMeans,
  byModelAlone,
  lazyModel,
  translationsFor,
  type Approach,
  type Guess,
  type LazyModel,
} from "./guess";
import type { Host } from "./host";
import type { readModel } from "./model-file";
import { comparandsOf, readingOf, type Opened } from "./open";

/** A word's answer as `predict --format json` and the library give it. */
export interface PredictedWord {
  readonly word: string;
  /** Best first. */
  readonly candidates: readonly { pronunciation: string; probability: number; source: CandidateSource }[];
  /** Why there are none. */
  readonly reason?: string;
}

export interface PredictRequest {
  /** By default one prediction, or all the pronunciations that are listed. */
  readonly nbest?: number;
  readonly lookup?: boolean;
}

export type Predict = (words: readonly string[], request: PredictRequest) => Promise<PredictedWord[]>;

/** A longer list would take long to search for, and hold only noise. */
const MOST_PREDICTIONS = 1000;

/** The model is trained once, when a word first needs it. */
export function predictFromLexicon(opened: Opened, approach: Approach, host: Host): Predict {
  const { analysis, settings } = opened;
  const join = (symbols: readonly string[]): string => analysis.lexicon.reader.join(symbols);
  const model = lazyModel(opened, approach, host);
  if (approach.method)
    return predictFrom(
      (word) => analysis.lookUp(word).map(({ symbols }) => join(symbols)),
      join,
      byModelAlone(model, host),
    );
  const pronouncer = new WordPronouncer(analysis);
  return predictFrom(
    (word) => pronouncer.listed(word).map(({ symbols }) => join(symbols)),
    join,
    async (words, count) => {
      const translations = await translationsFor(analysis, comparandsOf(settings, host), words, host);
      return byAllMeans(pronouncer, model, translations, host)(words, count);
    },
  );
}

export function predictFromModel(saved: ReturnType<typeof readModel>, host: Host): Predict {
  const { listed, spacing, vocabulary } = saved.model;
  const join = (symbols: readonly string[]): string => joinWith(spacing, symbols);
  const model: LazyModel = () => Promise.resolve(saved);
  if (!vocabulary) return predictFrom((word) => pronunciationsOf(listed, word), join, byModelAlone(model, host));
  const { phoneSet = NO_PHONE_SET, language, text } = vocabulary;
  const lexicon = new Lexicon(text, { ...readingOf(undefined, { language }), format: "jsonl", phoneSet });
  const pronouncer = new WordPronouncer(new Analysis(lexicon));
  return predictFrom(
    (word) => pronouncer.listed(word).map(({ symbols }) => join(symbols)),
    join,
    byAllMeans(pronouncer, model, [], host),
  );
}

function predictFrom(
  lookUp: (word: string) => string[],
  join: (symbols: readonly string[]) => string,
  guess: Guess,
): Predict {
  return async (words, { nbest, lookup = true }) => {
    const listed = words.map((word) => (lookup ? lookUp(word).slice(0, nbest) : []));
    const unlisted = words.filter((_, i) => listed[i].length === 0);
    const guesses = unlisted.length > 0 ? await guess(unlisted, Math.min(nbest ?? 1, MOST_PREDICTIONS)) : [];
    let next = 0;
    return words.map((word, i): PredictedWord => {
      if (listed[i].length > 0)
        return {
          word,
          candidates: listed[i].map((pronunciation) => ({ pronunciation, probability: 1, source: "listed" })),
        };
      const { predictions, obstacle } = guesses[next++];
      const candidates = predictions.map(({ symbols, probability, source }) => ({
        pronunciation: join(symbols),
        probability: Number(probability.toPrecision(4)),
        source,
      }));
      return obstacle === undefined ? { word, candidates } : { word, candidates, reason: obstacle };
    });
  };
}
