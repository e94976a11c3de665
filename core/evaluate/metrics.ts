import { editDistance, editScript } from "../support/difference";
import { Tally } from "../support/tally";

/** One word's test, whatever made the prediction. */
export interface Trial {
  /** Empty where there was no prediction. */
  readonly predicted: readonly string[];
  /** The word's listed pronunciations; at least one. */
  readonly references: readonly (readonly string[])[];
}

export interface Accuracy {
  readonly words: number;
  /** The share of words whose prediction equals any of their references. */
  readonly wordAccuracy: number;
  /** One less the edits that lead to each word's nearest reference, for each phone of those references. */
  readonly phoneAccuracy: number;
}

export interface StandardErrors {
  readonly wordStandardError: number;
  readonly phoneStandardError: number;
}

/** An empty `listed` is an insertion, and an empty `predicted` a deletion. */
export interface Confusion {
  readonly listed: string;
  readonly predicted: string;
  readonly count: number;
}

/** Of no trials, both shares are 0. */
export function accuracyOf(trials: readonly Trial[]): Accuracy {
  let [right, edits, phones] = [0, 0, 0];
  for (const trial of trials) {
    const { reference, distance } = nearestReference(trial);
    if (distance === 0) right++;
    edits += distance;
    phones += reference.length;
  }
  return {
    words: trials.length,
    wordAccuracy: right / Math.max(1, trials.length),
    phoneAccuracy: phones === 0 ? 0 : Math.max(0, 1 - edits / phones),
  };
}

/** Words are the units that were sampled, since the errors within one word are not independent. */
export function standardErrorsOf(trials: readonly Trial[]): StandardErrors {
  const nearest = trials.map(nearestReference);
  return {
    wordStandardError: ratioError(nearest.map(({ distance }) => [+(distance > 0), 1])),
    phoneStandardError: ratioError(nearest.map(({ distance, reference }) => [distance, reference.length])),
  };
}

/** The standard error of the sum of the parts over the sum of the wholes. */
function ratioError(samples: readonly (readonly [part: number, whole: number])[]): number {
  const total = samples.reduce((sum, [, whole]) => sum + whole, 0);
  if (total === 0) return 0;
  const ratio = samples.reduce((sum, [part]) => sum + part, 0) / total;
  return Math.sqrt(samples.reduce((sum, [part, whole]) => sum + (part - ratio * whole) ** 2, 0)) / total;
}

/** The edits that `phoneAccuracy` counts, commonest first. */
export function confusionsOf(trials: readonly Trial[]): Confusion[] {
  const edits = trials
    .flatMap((trial) => editScript(nearestReference(trial).reference, trial.predicted, ""))
    .filter(([listed, predicted]) => listed !== predicted);
  return [...Tally.of(edits.map((pair) => pair.join("\n")))]
    .sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1))
    .map(([pair, count]) => {
      const [listed, predicted] = pair.split("\n");
      return { listed, predicted, count };
    });
}

/** Of equals, the first. */
function nearestReference({ predicted, references }: Trial): { reference: readonly string[]; distance: number } {
  return references
    .map((reference) => ({ reference, distance: editDistance(reference, predicted) }))
    .reduce((best, other) => (other.distance < best.distance ? other : best));
}
