import { editScript } from "../../support/difference";
import { PairIndex } from "../../support/pair-index";
import { logistic } from "../../support/probability";
import { Random } from "../../support/random";
import { cutByDecoys } from "./cuts";
import type { Miner, Pair } from "./miner";
import { similarity } from "./similarity";
import { trainSvm, type Sample, type Features } from "./svm";
import { romaniser } from "./transliterators";

const LONGEST_NGRAM = 3;
/** The kernel's λ: a common n-gram counts λⁿ. */
const DECAY = 0.5;
/** Each false example is the likest of this many random targets: an easy one, and two that compete. */
const RIVALS = [1, 4, 16];

/**
 * A support vector machine with an n-gram kernel (Jiampojamarn 2011, 5.2.1). A pair's string is its edits from source
 * to romanised target. The kernel is a dot product of n-gram counts, so the machine is trained on those directly.
 */
export const stringKernel: Miner = {
  name: "string-kernel",
  needsSeed: true,
  train(sample, seed) {
    const romanise = romaniser(seed);
    const ngrams = new PairIndex();
    const random = new Random(1);
    const romanised = seed.map(({ target }) => romanise(target));
    const examples = seed.flatMap(({ source }, i): Sample[] => {
      const rivals = RIVALS.flatMap((count) => {
        const drawn = Array.from({ length: count }, () => random.pick(romanised));
        const others = drawn.filter((target) => target !== romanised[i]);
        return others.sort((a, b) => similarity(source, b) - similarity(source, a)).slice(0, 1);
      });
      return [romanised[i], ...rivals].map((target, rank) => ({
        features: featuresOf({ source, target }, (parent, label) => ngrams.intern(parent, label)),
        label: rank === 0 ? 1 : -1,
      }));
    });
    const margin = trainSvm(examples, ngrams.size);
    const known = (parent: number, label: number): number => ngrams.find(parent, label);
    return cutByDecoys(
      ({ source, target }) => logistic(margin(featuresOf({ source, target: romanise(target) }, known))),
      sample,
    );
  },
};

/** The n-grams of the edits, and of their kinds alone, which a small seed covers better. */
function featuresOf({ source, target }: Pair, idOf: (parent: number, label: number) => number): Features {
  const edits = editScript(Array.from(`^${source}$`), Array.from(`^${target}$`), "");
  const letters = edits.map(([from, to]) => ((from.codePointAt(0) ?? 0) << 15) ^ (to.codePointAt(0) ?? 0));
  const kinds = edits.map(([from, to]) => (from === to ? 0 : from === "" ? 1 : to === "" ? 2 : 3));
  const features = new Map<number, number>();
  [letters, kinds].forEach((labels, string) => {
    for (let start = 0; start < labels.length; start++) {
      for (let n = 1, node = -1 - string; n <= LONGEST_NGRAM && start + n <= labels.length; n++) {
        node = idOf(node, labels[start + n - 1]);
        if (node < 0) break;
        features.set(node, (features.get(node) ?? 0) + DECAY ** (n / 2));
      }
    }
  });
  return features;
}
