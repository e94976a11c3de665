import { setImmediate as pause } from "node:timers/promises";
import type { AlignerChoice } from "../../core/align";
import type { AlignedCorpus } from "../../core/align/aligned-corpus";
import type { Analysis, Selection } from "../../core/analysis";
import type { Entry } from "../../core/formats/block";
import { LEAST_TO_JUDGE, LEAST_TO_PREDICT, type Knowledge } from "../../core/knowledge";
import type { Snapshot } from "../../core/learned";
import { counted } from "../../core/support/wording";
import type { Run } from "./pool";
import { inSteps } from "./steps";
import { serializeExamples, type Grounds } from "./tasks";

/** How far to go; each goal includes those before it. */
export type Goal = "predict" | "explain" | "judge";

/** `fraction` runs from 0 to 1 over all the stages. */
export type Progress = (stage: string, fraction: number) => void;

export interface LearnOptions {
  /** The findings that will be asked for, so that they can be worded ahead. */
  readonly selection?: Selection;
  readonly signal?: AbortSignal;
}

const RULE_TASKS = 6;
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
  { selection, signal }: LearnOptions = {},
): Promise<void> {
  const snapshot = analysis.snapshot();
  if (shortfall(snapshot.entries.length, "predict")) {
    analysis.forget();
    return;
  }
  const adopt = async (knowledge: Knowledge, isLast: boolean): Promise<void> => {
    if (isLast || !analysis.isJudged) await inSteps(analysis.adopt(snapshot, knowledge, selection), signal);
    signal?.throwIfAborted();
  };
  progress("Aligning letters and phones", 0);
  const corpus = await alignSnapshot(analysis, snapshot, run);
  progress("Learning to predict", 0.06);
  const [forward, backward] = await Promise.all([run("countLinks", corpus, false), run("countLinks", corpus, true)]);
  const predicting = { corpus, ngrams: { forward, backward } };
  const judges = goal === "judge" && !shortfall(snapshot.entries.length, goal);
  const id = runCount++;

  // The workers go on to the later stages while this thread takes in the earlier.
  progress("Extracting rules", 0.1);
  const letterShares = goal === "predict" ? [] : shareOut(corpus.graphemes.length, RULE_TASKS);
  const extracting = Promise.all(letterShares.map((letters) => run("extractRules", corpus, letters)));
  const explaining = Promise.all([extracting, adopt(predicting, goal === "predict")]).then(async ([shares]) => {
    const rules = shares.flat();
    if (goal !== "predict") await adopt({ ...predicting, rules }, !judges);
    return rules;
  });
  if (!judges) {
    await explaining;
    return;
  }
  const [rules, regularities, habits] = await Promise.all([
    explaining,
    run("countRegularities", corpus),
    run("countHabits", id, predicting),
  ]);
  const grounds = { ...predicting, regularities, habits };
  const [splits, scores] = await Promise.all([
    run("findSplits", corpus, regularities.concordance),
    scoreAll(id, grounds, snapshot, selection?.only?.entries, run, (done) => {
      progress("Cross-validating entries", 0.25 + 0.7 * done);
    }),
  ]);
  progress("Wording the findings", 0.95);
  await adopt({ ...grounds, rules, splits, scores }, true);
}

export async function alignSnapshot(
  { lexicon }: Analysis,
  { entries }: Snapshot,
  run: Run,
  aligner?: AlignerChoice,
): Promise<AlignedCorpus> {
  let examples = "";
  for (let start = 0; start < entries.length; start += ENTRIES_A_STEP) {
    examples += serializeExamples(entries.slice(start, start + ENTRIES_A_STEP));
    await pause();
  }
  return run("align", examples, lexicon.notation.phoneSet?.id, aligner);
}

async function scoreAll(
  id: number,
  grounds: Grounds,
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
      if (first >= 0) await run("score", id, grounds, from + first, from + last + 1, scores);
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
