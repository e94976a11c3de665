import type { AlignerChoice } from "../../core/align";
import { pronunciationsOf } from "../../core/features/pronounce/listed-words";
import { joinWith } from "../../core/features/pronounce/spacing";
import type { Pronounced } from "../../core/learners/predict";
import { pronouncerOf, type TrainedModel } from "../../core/learners/trained";
import { LEAST_TO_JUDGE } from "../../core/ranking/model-data";
import { counted } from "../../core/support/wording";
import type { Host } from "./host";
import { shortfall } from "./learn";
import type { readModel } from "./model-file";
import type { Opened } from "./open";
import { encodePlainData } from "./plain-data";
import { pronounceAll } from "./pronounce-all";
import { trainOn, type Method } from "./train";

/** A word's answer as `predict --format json` and the library give it. */
export interface PredictedWord {
  readonly word: string;
  /** Best first. */
  readonly candidates: readonly { pronunciation: string; probability: number; source: "listed" | "model" }[];
  /** Why there are none. */
  readonly reason?: string;
}

export interface PredictRequest {
  /** By default one prediction, or all the pronunciations that are listed. */
  readonly nbest?: number;
  readonly lookup?: boolean;
}

export type Predict = (words: readonly string[], request: PredictRequest) => Promise<PredictedWord[]>;

/** A lexicon, or a model saved from one. */
interface Source {
  lookUp(word: string): string[];
  join(symbols: readonly string[]): string;
  /** `undefined` if there is too little to learn from. */
  model(): Promise<{ model: TrainedModel; encoded?: Uint8Array } | undefined>;
}

/** A longer list would take long to search for, and hold only noise. */
const MOST_PREDICTIONS = 1000;
/** So few words are done before workers would have opened the model. */
const MOST_WITHOUT_WORKERS = 200;

/** The model is trained once, when a word first needs it. */
export function predictFromLexicon(opened: Opened, method: Method, aligner: AlignerChoice, host: Host): Predict {
  const { file, analysis } = opened;
  const { reader } = analysis.lexicon;
  const train: Source["model"] = async () => {
    const size = analysis.snapshot().entries.length;
    const lack = shortfall(size, "predict");
    if (lack) host.notify(`${file.path}: ${lack} --learn-from adds a larger lexicon to learn from.`);
    else if (size < LEAST_TO_JUDGE)
      host.notify(`${file.path}: Predictions from ${counted(size, "entry", "entries")} are rough.`);
    return lack ? undefined : { model: await trainOn(analysis, method, aligner, host) };
  };
  let trained: ReturnType<typeof train> | undefined;
  const join = (symbols: readonly string[]): string => reader.join(symbols);
  const lookUp = (word: string): string[] => analysis.lookUp(word).map(({ symbols }) => join(symbols));
  return predictFrom({ lookUp, join, model: () => (trained ??= train()) }, host);
}

export function predictFromModel(saved: ReturnType<typeof readModel>, host: Host): Predict {
  const { listed, spacing } = saved.model;
  const join = (symbols: readonly string[]): string => joinWith(spacing, symbols);
  return predictFrom(
    { lookUp: (word) => pronunciationsOf(listed, word), join, model: () => Promise.resolve(saved) },
    host,
  );
}

function predictFrom(source: Source, host: Host): Predict {
  return async (words, { nbest, lookup = true }) => {
    const listed = words.map((word) => (lookup ? source.lookUp(word).slice(0, nbest) : []));
    const unlisted = words.filter((_, i) => listed[i].length === 0);
    const guesses =
      unlisted.length > 0 ? await guess(source, unlisted, Math.min(nbest ?? 1, MOST_PREDICTIONS), host) : [];
    let next = 0;
    return words.map((word, i): PredictedWord => {
      if (listed[i].length > 0)
        return {
          word,
          candidates: listed[i].map((pronunciation) => ({ pronunciation, probability: 1, source: "listed" })),
        };
      const { predictions, obstacle } = guesses[next++];
      const candidates = predictions.map(({ symbols, probability }) => ({
        pronunciation: source.join(symbols),
        probability: Number(probability.toPrecision(4)),
        source: "model" as const,
      }));
      return obstacle === undefined ? { word, candidates } : { word, candidates, reason: obstacle };
    });
  };
}

async function guess(source: Source, words: readonly string[], count: number, host: Host): Promise<Pronounced[]> {
  const trained = await source.model();
  if (!trained) return words.map(() => ({ predictions: [], obstacle: "there is too little to learn from" }));
  if (words.length <= MOST_WITHOUT_WORKERS) {
    const pronounce = pronouncerOf(trained.model);
    return words.map((word) => pronounce(word, count));
  }
  const encoded = trained.encoded ?? encodePlainData(trained.model);
  return host.withProgress((progress) =>
    pronounceAll(encoded, words, count, host.run, (done) => progress("Predicting", done)),
  );
}
