import type { AlignedCorpus } from "../align/aligned-corpus";
import type { LetterRules } from "../learners/default-refine/extract";
import type { JointNgramModel } from "../learners/joint-ngram";
import type { EditCountData } from "./models/edit-counts";
import type { Marginals } from "./models/marginals";
import type { SecondOpinionData } from "./models/second-opinion";
import type { StemCountData } from "./models/stem-counts";
import type { Split } from "./splits";
import type { FamilyNgrams } from "./models/family-joint";

/** The trained models of a lexicon, as plain data. The later parts arrive later. */
export interface ModelData {
  readonly corpus: AlignedCorpus;
  readonly ngrams: JointNgramModel;
  readonly rules?: readonly LetterRules[];
  readonly marginals?: Marginals;
  readonly editCounts?: EditCountData;
  readonly stemCounts?: StemCountData;
  readonly familyNgrams?: FamilyNgrams;
  readonly opinions?: readonly SecondOpinionData[];
  /** What `judgeHalfByNetwork` writes. */
  readonly recurrent?: Float32Array;
  readonly splits?: readonly Split[];
  /** For each example that was judged, the estimated chance that it is wrong. */
  readonly scores?: Float32Array;
}

/** What it takes to rank entries. */
export type RankingData = ModelData &
  Required<Pick<ModelData, "marginals" | "editCounts" | "stemCounts" | "familyNgrams">>;

export function canRank(data: ModelData): data is RankingData {
  return [data.marginals, data.editCounts, data.stemCounts, data.familyNgrams].every((part) => part !== undefined);
}

/** With fewer entries, a prediction would be an invention. */
export const LEAST_TO_PREDICT = 10;
/** With fewer, an irregular word cannot be told from a wrong one. */
export const LEAST_TO_JUDGE = 500;
/** Changed entries are judged against the old models, which go stale only when this share has changed. */
export const STALE_SHARE = 0.001;
