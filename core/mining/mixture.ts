import { decoysOf } from "./cuts";
import { logistic, reversed, type Candidate, type Miner, type Pair } from "./miner";
import { coderFor, FULL_CONTEXT, Transducer, type Coded } from "./transducer";

/** Single letters find the correspondences from nothing; context then sharpens them. */
const STAGES = [
  { rounds: 12, depth: 1, order: 1 },
  { rounds: 4, depth: FULL_CONTEXT, order: 2 },
] as const;
/** Keeps the estimated share of true pairs from 0 and 1, where no evidence could move a pair. */
const LEAST_PRIOR = 0.01;
const CUT = 0.5;
const DECOYS = 1000;

/** Each pair is a transliteration or two unrelated words. EM learns the edits, and the share of each kind. */
export const mixture: Miner = {
  name: "mixture",
  needsSeed: false,
  train(sample, seed) {
    const pairs = [...seed, ...sample];
    const transducers = [new Transducer(), new Transducer()];
    const shares = sample.reduce((sum, { share }) => sum + share, 0);
    let prior = 0.5;
    let kept = 0;
    const chanceOf = (ratios: readonly number[], { share }: Candidate): number =>
      logistic((ratios[0] + ratios[1]) / 2 + Math.log((prior * share) / (1 - prior * share)));
    let code = bothWays(pairs, 1);

    for (const { rounds, depth, order } of STAGES) {
      code = bothWays(pairs, order);
      const coded = pairs.map(code);
      for (let round = 0; round < rounds; round++) {
        let found = 0;
        kept = 0;
        coded.forEach((ways, i) => {
          const ratios = transducers.map((transducer, way) => transducer.weigh(ways[way]));
          const weight = i < seed.length ? 1 : chanceOf(ratios, sample[i - seed.length]);
          if (i >= seed.length) found += weight;
          if (i >= seed.length && weight > CUT) kept++;
          for (const [way, transducer] of transducers.entries()) transducer.gather(ways[way], weight, depth);
        });
        for (const transducer of transducers) transducer.update();
        prior = Math.min(1 - LEAST_PRIOR, Math.max(LEAST_PRIOR, found / shares));
      }
    }
    const ratiosOf = (pair: Pair): number[] => code(pair).map((coded, way) => transducers[way].weigh(coded));
    const score = (candidate: Candidate): number => chanceOf(ratiosOf(candidate), candidate);
    // With nothing to learn, the transducers come to imitate unrelated words, and the share drifts anywhere.
    const decoys = decoysOf(sample, DECOYS);
    const isFooled = decoys.filter((decoy) => score(decoy) > CUT).length / DECOYS > kept / sample.length / 2;
    if (isFooled && seed.length === 0) prior = LEAST_PRIOR;
    return { score, cut: CUT };
  },
};

function bothWays(pairs: readonly Pair[], order: 1 | 2): (pair: Pair) => Coded[] {
  const [forward, backward] = (["target", "source"] as const).map((side) =>
    coderFor([...new Set(pairs.map((pair) => pair[side]))], order),
  );
  return (pair) => [forward(pair), backward(reversed(pair))];
}
