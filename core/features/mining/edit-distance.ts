import { cutByDecoys } from "./cuts";
import type { Miner } from "./miner";
import { similarity } from "./similarity";
import { romaniser } from "./transliterators";

/** Normalised edit distance between the source and the romanised target (Jiampojamarn 2011, 5.2.1). */
export const editDistance: Miner = {
  name: "edit-distance",
  needsSeed: true,
  train(sample, seed) {
    const romanise = romaniser(seed);
    return cutByDecoys(({ source, target }) => similarity(source, romanise(target)), sample);
  },
};
