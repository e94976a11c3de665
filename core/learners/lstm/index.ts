import type { Alphabet } from "../../align/alphabet";
import type { RichText } from "../../support/rich-text";
import { percent } from "../../support/wording";
import { bestOf, distinct } from "../candidates";
import type { Candidate, Learner, Predictor } from "../learner";
import { choiceOf } from "../options";
import type { SymbolFormatter } from "../symbol-formatter";
import { Decoder } from "./decoder";
import { trainNetwork, type Trained } from "./train";

const BEAM_WIDTH = 4;

/** Recurrent networks over the links, one reading each way. They err where the counting learners do not. */
export const lstm: Learner<readonly Trained[]> = {
  name: "lstm",
  seesWholeWord: true,
  options: { direction: "forward or backward, to train one network of the two" },
  parts: (corpus, { direction }) =>
    direction ? [] : ["forward", "backward"].map((each) => ({ learner: lstm, corpus, options: { direction: each } })),
  train: (corpus, options = {}, parts = []) =>
    parts.length > 0
      ? (parts as Trained[][]).flat()
      : [trainNetwork(corpus, choiceOf(options, "direction", ["forward", "backward"]) === "backward")],
  open: (model, alphabet) => new LstmPredictor(model, alphabet),
};

export class LstmPredictor implements Predictor {
  private readonly decoders: readonly Decoder[];

  constructor(
    model: readonly Trained[],
    private readonly alphabet: Alphabet,
  ) {
    this.decoders = model.map((trained) => new Decoder(trained, alphabet));
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    const paths = this.search(letters, count);
    const scores = this.logProbs(letters, paths);
    return bestOf(
      paths.map((links, i) => ({ links, phones: this.alphabet.phonesOfLinks(links), score: scores[i] })),
      count,
    );
  }

  /** For each letter, how much of the probability agrees with the best path on its sound. */
  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const candidates = this.predict(letters, BEAM_WIDTH);
    const best = candidates.at(0)?.links;
    if (!best) return [];
    const sureness = (link: number, at: number): number =>
      candidates.reduce((sum, { links, probability }) => sum + (links?.[at] === link ? probability : 0), 0);
    const rows = [
      letters.map((letter) => formatter.letterCell(letter)),
      best.map((link) => formatter.phonesCell(this.alphabet.chunks[link])),
      best.map((link, at) => percent(sureness(link, at))),
    ];
    return [{ kind: "table", rows }];
  }

  search(letters: readonly number[], count: number): number[][] {
    return distinct(this.decoders.flatMap((decoder) => decoder.search(letters, Math.max(BEAM_WIDTH, count))));
  }

  /** Of each path, averaged over the networks. */
  logProbs(letters: readonly number[], paths: readonly (readonly number[])[]): number[] {
    const each = this.decoders.map((decoder) => decoder.logProbs(letters, paths));
    return paths.map((_, i) => each.reduce((sum, logProbs) => sum + logProbs[i], 0) / each.length);
  }
}
