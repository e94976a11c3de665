import { quickFeatureNames, quickInputs } from "../../../core/ranking/features/quick";
import type { PrefilterWeights } from "../../../core/ranking/prefilter";
import { Random } from "../../../core/support/random";
import { boostTrees, type Row } from "./boosting";
import { examinerOf, slipsIn } from "./cases";
import { sources } from "./lexicons";

/** Entries and planted slips that are drawn from a lexicon: so many, and a share of the rest. */
const DRAWN = { entries: 4000, share: 0.25, slips: 1200 };
/** A planted slip weighs as much as this many entries. */
const SLIP_WEIGHT = 0.15;
const START = -4;

export interface PrefilterRow extends Row {
  readonly name: string;
  readonly language: string;
  readonly isPlanted: boolean;
}

/** The quick features of entries, each with the score that the ranker gives it. No label takes part. */
export function prefilterRows(): PrefilterRow[] {
  return sources.flatMap((source) => {
    const examiner = examinerOf(source);
    const { entries, ranker } = examiner;
    if (entries.length < 2500) return [];
    console.log(`  Examining ${source.name}`);
    const random = new Random(2);
    const share = DRAWN.share + DRAWN.entries / entries.length;
    const published = [...entries.keys()].filter(() => random.next() < share).map((index) => examiner.encodedAt(index));
    const slips = slipsIn(examiner, random, (DRAWN.slips + published.length / 20) / entries.length).map(
      ({ spoiled }) => spoiled,
    );
    return [...published, ...slips].flatMap((encoded, i) => {
      const { score, alignment } = ranker.assess(encoded);
      const isPlanted = i >= published.length;
      if (!alignment) return [];
      const inputs = quickInputs(ranker.heldOutModels, encoded, alignment.links);
      return {
        name: source.name,
        language: source.language,
        isPlanted,
        inputs,
        target: score,
        weight: isPlanted ? SLIP_WEIGHT : 1,
        offset: START,
      };
    });
  });
}

/** Trees that foretell the ranker's score. */
export function fitPrefilter(rows: readonly PrefilterRow[]): PrefilterWeights {
  return {
    features: quickFeatureNames,
    start: START,
    trees: boostTrees(rows, [...quickFeatureNames.keys()], { rounds: 120, rate: 0.15, inputShare: 0.6 }),
  };
}
