import { setImmediate as pause } from "node:timers/promises";
import type { AlignerChoice } from "../../core/align";
import type { AlignedCorpus } from "../../core/align/aligned-corpus";
import type { Analysis, Selection } from "../../core/analysis/analysis";
import type { Entry } from "../../core/formats/block";
import type { LetterRules } from "../../core/learners/default-refine/extract";
import { LEAST_SHARED_WORDS } from "../../core/learners/translation/corpus";
import type { Snapshot } from "../../core/ranking/lexicon-models";
import {
  canRank,
  LEAST_TO_JUDGE,
  LEAST_TO_PREDICT,
  type ModelData,
  type RankingData,
} from "../../core/ranking/model-data";
import type { Marginals } from "../../core/ranking/models/marginals";
import { counted } from "../../core/support/wording";
import type { ModelCache, Recalled } from "./cache/model-cache";
import type { Comparand } from "./comparands";
import type { Run } from "./pool";
import { serializeExamples } from "./serialized-examples";
import { inSteps } from "./steps";
import type { Progress } from "./host";

/** How far to go; each goal includes those before it. */
export type Goal = "predict" | "explain" | "judge";

export interface LearnOptions {
  /** The findings that will be asked for, so that they can be worded ahead. */
  readonly selection?: Selection;
  readonly signal?: AbortSignal;
  /** What it holds is not learned again, and what is learned goes into it after the answer. */
  readonly cache?: ModelCache;
  readonly compareWith?: readonly Comparand[];
  /** Whether to weigh the evidence that takes minutes to learn. */
  readonly thorough?: boolean;
  /** Nothing is asked of the analysis until the end, so the earlier stages need not be opened for use. */
  readonly isAwaited?: boolean;
  readonly notify?: (message: string) => void;
}

const RULE_TASKS = 4;
const ENTRIES_A_STEP = 5000;
let runCount = 0;

/** Why so few entries cannot meet the goal; `undefined` if they can. */
export function shortfall(entryCount: number, goal: Goal): string | undefined {
  const least = goal === "judge" ? LEAST_TO_JUDGE : LEAST_TO_PREDICT;
  if (entryCount >= least) return undefined;
  const has = entryCount === 0 ? "no entries" : `only ${counted(entryCount, "entry", "entries")}`;
  return `The lexicon has ${has}, and it takes ${least} to ${goal === "judge" ? "judge which are wrong" : "predict a pronunciation"}.`;
}

/**
 * Learns from the lexicon as it is now, as far towards the goal as its size allows. Each stage's result goes to the
 * analysis as it comes, unless the analysis is already judged: then it keeps its findings until the new ones are ready.
 */
export async function learn(
  analysis: Analysis,
  goal: Goal,
  run: Run,
  progress: Progress,
  options: LearnOptions = {},
): Promise<void> {
  const { selection, signal, cache, compareWith = [], thorough = false } = options;
  const today = await inSteps(analysis.startLearning());
  signal?.throwIfAborted();
  if (shortfall(today.entries.length, "predict")) {
    analysis.forget();
    return;
  }
  const { snapshot, known, keep, predicting } = await start(
    analysis,
    today,
    run,
    progress,
    cache,
    [thorough || "", ...compareWith.map(({ key }) => key)].join(""),
  );
  const adopt = async (modelData: ModelData, isLast: boolean): Promise<void> => {
    if (isLast || !(analysis.isJudged || options.isAwaited))
      await inSteps(analysis.adopt(snapshot, modelData, selection), signal);
    signal?.throwIfAborted();
  };
  if (goal === "predict") {
    await adopt(predicting, true);
    if (!known) void keep?.(predicting);
    return;
  }
  const { corpus } = predicting;
  const judges = goal === "judge" && !shortfall(snapshot.entries.length, goal);
  const id = runCount++;

  // The workers go on to the later stages while this thread takes in the earlier.
  progress("Extracting rules", 0.1);
  // The longest task goes first, so that no worker is left waiting for it.
  const counting = judges && (known?.marginals ?? run("countMarginals", corpus));
  const extracting = known?.rules ?? extractRules(corpus, run);
  const explaining = Promise.all([extracting, adopt(predicting, false)]).then(async ([rules]) => {
    await adopt({ ...predicting, rules }, !judges);
    return rules;
  });
  if (!counting) {
    const rules = await explaining;
    if (!known?.rules) void keep?.({ ...predicting, rules });
    return;
  }
  const only = selection?.only?.entries;
  const judging = (async () => {
    const rankingData =
      known && canRank(known) ? known : await learnToRank(id, predicting, counting, snapshot, run, progress, options);
    for (const { name } of compareWith) {
      if (rankingData.opinions?.some((opinion) => opinion.name === name)) continue;
      options.notify?.(
        `${name}: It shares fewer than ${LEAST_SHARED_WORDS} words with this lexicon, so it is not compared.`,
      );
    }
    const [splits, scores] = await Promise.all([
      known?.splits ?? run("findSplits", rankingData),
      known?.scores ??
        scoreAll(id, rankingData, snapshot, only, run, (done) =>
          progress("Cross-validating entries", 0.25 + 0.7 * done),
        ),
    ]);
    return { rankingData, splits, scores };
  })();
  const [rules, { rankingData, splits, scores }] = await Promise.all([explaining, judging]);
  progress("Wording the findings", 0.95);
  // What nobody will ask about needs no wording.
  const asked = only ? scores.map((score, example) => (only.has(snapshot.entries[example]) ? score : -1)) : scores;
  await adopt({ ...rankingData, rules, splits, scores: asked }, true);
  // Scores with gaps are not worth keeping.
  const isNew = only ? !known?.editCounts : !known?.scores;
  if (isNew) void keep?.({ ...rankingData, rules, splits, scores: only ? undefined : scores });
}

async function learnToRank(
  id: number,
  predicting: ModelData,
  counting: Marginals | Promise<Marginals>,
  { entries, ownCount }: Snapshot,
  run: Run,
  progress: Progress,
  { compareWith = [], thorough, signal }: LearnOptions,
): Promise<RankingData> {
  const { corpus } = predicting;
  const stemKeys = Promise.resolve(counting).then(({ stems }) => stems.keys);
  const words = (): string[] => entries.slice(0, ownCount).map(({ headword }) => headword);
  const opinions = compareWith.map(async (other) => {
    const [lexicon, keys] = await Promise.all([other.read(words, signal), stemKeys]);
    return (await run("learnSecondOpinion", other.name, lexicon, corpus, keys)) ?? [];
  });
  const judgeByNetworks = async (keys: Int32Array): Promise<Float32Array> => {
    const results = new Float32Array(new SharedArrayBuffer(8 * keys.length));
    progress("Training recurrent networks", 0.2);
    await Promise.all(([0, 1] as const).map((half) => run("judgeHalfByNetwork", corpus, keys, half, results)));
    return results;
  };
  const [marginals, editCounts, familyNgrams, stemCounts, compared, recurrent] = await Promise.all([
    counting,
    run("countEdits", id, predicting),
    run("shortenLinks", predicting.ngrams),
    stemKeys.then((keys) => run("countByStem", corpus, keys)),
    Promise.all(opinions),
    thorough ? stemKeys.then(judgeByNetworks) : undefined,
  ]);
  return { ...predicting, marginals, editCounts, familyNgrams, stemCounts, opinions: compared.flat(), recurrent };
}

/** What the default learner predicts from, without opening it for use. */
export async function learnToPredict(
  analysis: Analysis,
  run: Run,
  progress: Progress,
  cache?: ModelCache,
): Promise<ModelData> {
  const { known, keep, predicting } = await start(analysis, analysis.snapshot(), run, progress, cache);
  if (!known) void keep?.(predicting);
  return predicting;
}

/** Recalls what it can, and learns as far as predicting. */
async function start(
  analysis: Analysis,
  today: Snapshot,
  run: Run,
  progress: Progress,
  cache?: ModelCache,
  outside = "",
): Promise<Recalled & { predicting: ModelData }> {
  progress("Aligning letters and phones", 0);
  const own = await serialized(today.entries.slice(0, today.ownCount));
  const others = await serialized(today.entries.slice(today.ownCount));
  const recalled: Recalled = (await cache?.recall(analysis, today, { own, others: others + outside })) ?? {
    snapshot: today,
  };
  const { known } = recalled;
  if (known) return { ...recalled, predicting: { corpus: known.corpus, ngrams: known.ngrams } };
  const corpus = await run("align", own + others, analysis.lexicon.notation.phoneSet?.id);
  progress("Learning to predict", 0.06);
  const [forward, backward] = await Promise.all([run("countLinks", corpus, false), run("countLinks", corpus, true)]);
  return { ...recalled, predicting: { corpus, ngrams: { forward, backward } } };
}

export async function alignSnapshot(
  { lexicon }: Analysis,
  { entries }: Snapshot,
  run: Run,
  aligner?: AlignerChoice,
): Promise<AlignedCorpus> {
  return run("align", await serialized(entries), lexicon.notation.phoneSet?.id, aligner);
}

async function serialized(entries: readonly Entry[]): Promise<string> {
  let examples = "";
  for (let first = 0; first < entries.length; first += ENTRIES_A_STEP) {
    examples += serializeExamples(entries.slice(first, first + ENTRIES_A_STEP));
    await pause();
  }
  return examples;
}

async function extractRules(corpus: AlignedCorpus, run: Run): Promise<LetterRules[]> {
  const shares = shareOut(corpus.graphemes.length, RULE_TASKS);
  return (await Promise.all(shares.map((letters) => run("extractRules", corpus, letters)))).flat();
}

async function scoreAll(
  id: number,
  rankingData: RankingData,
  { entries, ownCount }: Snapshot,
  only: ReadonlySet<Entry> | undefined,
  run: Run,
  progress: (done: number) => void,
): Promise<Float32Array> {
  const scores = new Float32Array(new SharedArrayBuffer(4 * ownCount));
  const size = Math.ceil(ownCount / Math.min(64, 2 + Math.ceil(ownCount / 2500)));
  const shares = Array.from({ length: Math.ceil(ownCount / size) }, (_, share) => share * size);
  let done = 0;
  progress(0);
  await Promise.all(
    shares.map(async (from) => {
      const share = entries.slice(from, Math.min(ownCount, from + size));
      // Scoring is most of the work, so entries that nobody will ask about are passed over where they can be.
      const isAsked = (entry: Entry): boolean => only?.has(entry) ?? true;
      const [first, last] = [share.findIndex(isAsked), share.findLastIndex(isAsked)];
      if (first >= 0) await run("score", id, rankingData, from + first, from + last + 1, scores);
      progress(++done / shares.length);
    }),
  );
  return scores;
}

/** Deals the numbers below `count` into hands. */
function shareOut(count: number, hands: number): number[][] {
  const numbers = Array.from({ length: count }, (_, i) => i);
  return Array.from({ length: hands }, (_, hand) => numbers.filter((i) => i % hands === hand));
}
