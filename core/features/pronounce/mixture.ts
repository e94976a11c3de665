import type { Prediction } from "../../learners/predict";
import type { Notation } from "../../phones/notation";
import { sameSequence } from "../../support/packed";

export type CandidateSource = "listed" | "parts" | "letters" | "model";

export interface SourcedPrediction extends Prediction {
  readonly source: CandidateSource;
}

/** What a source gives a pronunciation that is not among its candidates. */
const FLOOR = 0.002;
/** The sources are not independent, so their product is flattened. */
const POWER = { spelling: 0.6, opinion: 0.5 };
/** The share of an opinion that goes to its phones under any stress, which the spelling foretells better. */
const ANY_STRESS = 0.9;
/** Listed parts against the model: their say, what the model is taken to give one that it missed, and how fast unsure ones fade. */
const PARTS = { weight: 0.6, floor: 0.02, fading: 4 };
/** The weight of a pronunciation that no source proposes. */
const DOUBT = 0.01;

/** Sums the probabilities of equal pronunciations, each of which keeps the first source that gave it. Best first. */
export function pooled<Each extends Prediction>(predictions: readonly Each[]): Each[] {
  const bySound = new Map<string, Each>();
  for (const each of predictions) {
    const key = each.symbols.join(" ");
    const same = bySound.get(key);
    bySound.set(key, same ? { ...same, probability: same.probability + each.probability } : each);
  }
  return [...bySound.values()].sort((a, b) => b.probability - a.probability);
}

export function weighted<Each extends Prediction>(predictions: readonly Each[], weight: number): Each[] {
  return predictions.map((each) => ({ ...each, probability: each.probability * weight }));
}

export function massOf(predictions: readonly Prediction[]): number {
  return predictions.reduce((sum, { probability }) => sum + probability, 0);
}

/** `rest` shares the probability that `first` leaves. */
export function mixed<Each extends Prediction>(first: readonly Each[], rest: readonly Each[]): Each[] {
  return pooled([...first, ...weighted(rest, Math.max(0, 1 - massOf(first)))]);
}

/** Weighs what the spelling suggests together with what other lexicons list, translated. */
export function withOpinions<Each extends Prediction>(
  spelled: readonly Each[],
  opinions: readonly (readonly Each[])[],
  notation: Notation,
): Each[] {
  const sources = opinions.filter((opinion) => opinion.length > 0);
  if (sources.length === 0) return [...spelled];
  const unstressed = (each: Prediction): Prediction => ({ ...each, symbols: withoutStress(each.symbols, notation) });
  const supports = sources.map((source) => {
    const anyStress = pooled(source.map(unstressed));
    return (each: Prediction) =>
      (1 - ANY_STRESS) * chanceIn(source, each) + ANY_STRESS * chanceIn(anyStress, unstressed(each));
  });
  const scored = pooled([spelled, ...sources].flat()).map((each) => ({
    ...each,
    probability: supports.reduce(
      (product, support) => product * (FLOOR + support(each)) ** (POWER.opinion / Math.sqrt(sources.length)),
      (FLOOR + chanceIn(spelled, each)) ** POWER.spelling,
    ),
  }));
  return pooled(weighted(scored, 1 / (massOf(scored) + DOUBT)));
}

/** The model has seen the parts too, and their neighbours, so each has a say. What the parts give keeps that source. */
export function withParts<Each extends Prediction>(byModel: readonly Each[], byParts: readonly Each[]): Each[] {
  if (byParts.length === 0 || byModel.length === 0) return [...byModel, ...byParts];
  const mass = massOf(byParts);
  const either = mixed(weighted(byParts, mass ** PARTS.fading), byModel);
  const scored = either.map((each) => ({
    ...each,
    probability:
      each.probability ** PARTS.weight * (PARTS.floor * mass + chanceIn(byModel, each)) ** (1 - PARTS.weight),
  }));
  return pooled(weighted(scored, massOf(either) / massOf(scored)));
}

export function withoutStress(symbols: readonly string[], notation: Notation): string[] {
  return symbols.flatMap((symbol) => {
    const { kind, base, stress } = notation.sound(symbol);
    if (kind === "stress") return [];
    return stress === undefined ? symbol : base;
  });
}

export function chanceIn(source: readonly Prediction[], { symbols }: Prediction): number {
  return source.find((each) => sameSequence(each.symbols, symbols))?.probability ?? 0;
}
