import { logistic } from "../../support/probability";
import { reversed, type Candidate, type Miner, type Pair } from "./miner";
import { coderFor, FULL_CONTEXT, Transducer, type Coded } from "./transducer";

/**
 * Single letters find the correspondences from nothing; context then sharpens them. At first only a small share of
 * the list is believed, so that the likeliest pairs lead, and noise is not learned.
 */
const STAGES = [
  { rounds: 12, depth: 1, history: 0, mostPrior: 0.2 },
  { rounds: 4, depth: FULL_CONTEXT, history: 1, mostPrior: 0.99 },
] as const;
/** Keeps the estimated share of true pairs from 0, where no evidence could move a pair. */
const LEAST_PRIOR = 0.01;

/** Each pair is a transliteration or two unrelated words. EM learns the edits, and the share of each kind. */
export const mixture: Miner = {
  name: "mixture",
  needsSeed: false,
  train(sample, seed) {
    const pairs = [...seed, ...sample];
    const transducers = [new Transducer(), new Transducer()];
    const shares = sample.reduce((sum, { share }) => sum + share, 0);
    let prior = 0.5;
    const chanceOf = (ratios: readonly number[], { share }: Candidate): number =>
      logistic((ratios[0] + ratios[1]) / 2 + Math.log((prior * share) / (1 - prior * share)));
    let code = bothWays(pairs, 0);

    for (const { rounds, depth, history, mostPrior } of STAGES) {
      code = bothWays(pairs, history);
      const coded = pairs.map(code);
      for (let round = 0; round < rounds; round++) {
        let found = 0;
        coded.forEach((ways, i) => {
          const ratios = transducers.map((transducer, way) => transducer.weigh(ways[way]));
          const weight = i < seed.length ? 1 : chanceOf(ratios, sample[i - seed.length]);
          if (i >= seed.length) found += weight;
          for (const [way, transducer] of transducers.entries()) transducer.gather(ways[way], weight, depth);
        });
        for (const transducer of transducers) transducer.update();
        prior = Math.min(mostPrior, Math.max(LEAST_PRIOR, found / shares));
      }
    }
    const ratiosOf = (pair: Pair): number[] => code(pair).map((coded, way) => transducers[way].weigh(coded));
    return { score: (candidate) => chanceOf(ratiosOf(candidate), candidate), cut: 0.5 };
  },
};

function bothWays(pairs: readonly Pair[], history: number): (pair: Pair) => Coded[] {
  const [forward, backward] = (["target", "source"] as const).map((side) =>
    coderFor([...new Set(pairs.map((pair) => pair[side]))], history),
  );
  return (pair) => [forward(pair), backward(reversed(pair))];
}
