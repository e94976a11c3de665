import { DEFAULT_ALIGNER, type AlignerChoice } from "../../core/align";
import { Analysis } from "../../core/analysis/analysis";
import { looksEnglish } from "../../core/features/pronounce/english";
import { TOO_LITTLE, WordPronouncer, type Answer } from "../../core/features/pronounce/pronouncer";
import type { Pronounced } from "../../core/learners/predict";
import { pronouncerOf, type TrainedModel } from "../../core/learners/trained";
import { LearnedTranslation } from "../../core/learners/translation";
import { LEAST_SHARED_WORDS } from "../../core/learners/translation/corpus";
import { writerOf } from "../../core/lexicon/writer";
import { LEAST_TO_JUDGE } from "../../core/ranking/model-data";
import { counted } from "../../core/support/wording";
import type { Comparand } from "./comparands";
import { BUILTIN_CMUDICT } from "./files";
import type { Host } from "./host";
import { shortfall } from "./learn";
import type { Opened } from "./open";
import { encodePlainData } from "./plain-data";
import { pronounceAll } from "./pronounce-all";
import { serializeExamples } from "./serialized-examples";
import { defaultMethod, trainOn, type Method } from "./train";
import { inSteps } from "./steps";
import { inRuns } from "../../core/support/steps";

/** How a lexicon's new words are predicted. */
export interface Approach {
  /** Look-up and this learner alone. Without it: parts, letter names, other sources and the best learner for the size. */
  readonly method?: Method;
  readonly aligner?: AlignerChoice;
}

/** Answers for words that are not listed. */
export type Guess = (words: readonly string[], count: number) => Promise<Answer[]>;

/** Gives a model, and the same for the workers if it is at hand; `undefined` if there is too little to learn from. */
export type LazyModel = () => Promise<{ readonly model: TrainedModel; readonly encoded?: Uint8Array } | undefined>;

/** So few words are done before workers would have opened the model. */
const MOST_WITHOUT_WORKERS = 200;
const WORDS_A_STEP = 20;
/** So many listed words show how a voice's phones become the lexicon's. */
const WORDS_FOR_A_VOICE = 15_000;

export function lazyModel(
  { file, analysis }: Opened,
  { method, aligner = DEFAULT_ALIGNER }: Approach,
  host: Host,
): LazyModel {
  const train: LazyModel = async () => {
    const { lexicon, references } = analysis;
    const size = analysis.snapshot().entries.length;
    const lack = shortfall(size, "predict");
    const hint =
      size < LEAST_TO_JUDGE && references.length === 0 && looksEnglish(lexicon)
        ? ` For English, there is --learn-from ${BUILTIN_CMUDICT}.`
        : "";
    if (lack && !lexicon.options.voice)
      host.notify(`${file.path}: ${lack} --learn-from adds a larger lexicon to learn from.${hint}`);
    else if (!lack && size < LEAST_TO_JUDGE)
      host.notify(`${file.path}: Predictions from ${counted(size, "entry", "entries")} are rough.${hint}`);
    return lack ? undefined : { model: await trainOn(analysis, method ?? defaultMethod(size), aligner, host) };
  };
  let trained: ReturnType<LazyModel> | undefined;
  return () => (trained ??= train());
}

export function byModelAlone(model: LazyModel, host: Host): Guess {
  return async (words, count) => {
    const answers = await runModel(model, words, count, host);
    return answers.map(({ predictions, obstacle }) => ({
      predictions: predictions.map((each) => ({ ...each, source: "model" })),
      obstacle,
    }));
  };
}

export function byAllMeans(
  pronouncer: WordPronouncer,
  model: LazyModel,
  translations: readonly LearnedTranslation[],
  host: Host,
): Guess {
  return async (words, count) => {
    // A dry run shows what the model will be asked, so that the workers can answer it all at once.
    const asked = new Set<string>();
    let most = count;
    pronouncer.predictors = {
      predict(word, wanted) {
        // Training goes on beside the dry run, and its failure is met below.
        if (asked.size === 0) model().catch(() => undefined);
        asked.add(word);
        most = Math.max(most, wanted);
        return { predictions: [{ symbols: [], probability: 1 }] };
      },
    };
    pronouncer.remembered = new Map();
    await inSteps(inRuns(words, WORDS_A_STEP, (some) => some.forEach((word) => pronouncer.predict(word, count))));
    const answers = asked.size > 0 ? await runModel(model, [...asked], most, host) : [];
    const known = new Map(Array.from(asked, (word, i) => [word, answers[i]]));
    pronouncer.predictors = { predict: (word) => known.get(word) ?? TOO_LITTLE, translations };
    return words.map((word) => pronouncer.predict(word, count));
  };
}

/** Learns how each other source's phones become the lexicon's. `words` are the new ones that a voice is asked about. */
export async function translationsFor(
  analysis: Analysis,
  others: readonly Comparand[],
  words: readonly string[],
  host: Host,
): Promise<LearnedTranslation[]> {
  if (others.length === 0) return [];
  const { entries } = analysis.snapshot();
  const own = { examples: serializeExamples(entries), phoneSet: analysis.lexicon.notation.phoneSet?.id };
  const every = Math.ceil(entries.length / WORDS_FOR_A_VOICE);
  const asked = (): string[] => [
    ...entries.filter((_, i) => i % every === 0).map(({ headword }) => headword),
    ...words.map((word) => writerOf(analysis.lexicon).headword(word)),
  ];
  const learned = others.map(async (other) => {
    const data = await host.run("learnTranslation", await other.read(asked), own);
    if (!data)
      host.notify(
        `${other.name}: It shares fewer than ${LEAST_SHARED_WORDS} words with this lexicon, too few to learn its phones from.`,
      );
    return data ? new LearnedTranslation(data) : [];
  });
  return (await Promise.all(learned)).flat();
}

async function runModel(model: LazyModel, words: readonly string[], count: number, host: Host): Promise<Pronounced[]> {
  const trained = await model();
  if (!trained) return words.map(() => TOO_LITTLE);
  if (words.length <= MOST_WITHOUT_WORKERS) {
    const pronounce = pronouncerOf(trained.model);
    return words.map((word) => pronounce(word, count));
  }
  const encoded = trained.encoded ?? encodePlainData(trained.model);
  return host.withProgress((progress) =>
    pronounceAll(encoded, words, count, host.run, (done) => progress("Predicting", done)),
  );
}
