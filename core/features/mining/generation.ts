import { meanPlusDeviation } from "./cuts";
import { reversed, type Miner, type Pair } from "./miner";
import { similarity } from "./similarity";
import { generator } from "./transliterators";

/** Each word is compared with what the other generates (Jiampojamarn 2011, equation 5.13, with equal weights). */
export const generation: Miner = {
  name: "generation",
  needsSeed: true,
  train(sample, seed) {
    const [forward, backward] = [seed, seed.map(reversed)].map(generator);
    const score = ({ source, target }: Pair): number =>
      (similarity(target, forward(source)) + similarity(source, backward(target))) / 2;
    return { score, cut: meanPlusDeviation(sample.map(score)) };
  },
};
