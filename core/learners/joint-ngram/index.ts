import type { AlignedCorpus } from "../../align/aligned-corpus";
import type { Alphabet } from "../../align/alphabet";
import { sameSequence, sequenceCount } from "../../support/packed";
import type { RichText } from "../../support/rich-text";
import { bestOf } from "../candidates";
import type { Candidate, Learner, Predictor } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import { BeamSearch } from "./beam-search";
import { countNgrams, type NgramCounts } from "./count";
import { explainLinks } from "./explain";
import { NgramModel } from "./ngram-model";

const ORDER = 8;
/** Past this many letters, a lower order keeps the counts within memory. */
const HUGE = { letters: 3_000_000, order: 6 };
const BEAM_WIDTH = 20;
const LEAST_SHARE = 1e-4;

export interface JointNgramModel {
  readonly forward: NgramCounts;
  readonly backward: NgramCounts;
}

/** A joint-sequence model: Kneser-Ney n-grams over letter-phone links, read in both directions and averaged. */
export const jointNgram: Learner<JointNgramModel> = {
  name: "joint-ngram",
  parts: (corpus, { half }) =>
    half ? [] : ["forward", "backward"].map((each) => ({ learner: jointNgram, corpus, options: { half: each } })),
  train(corpus, { half } = {}, parts = []) {
    // A part is a model whose two halves are the same.
    const [first, second] = parts as (JointNgramModel | undefined)[];
    const forward = first?.forward ?? countLinks(corpus, half === "backward");
    return { forward, backward: half ? forward : (second?.backward ?? countLinks(corpus, true)) };
  },
  open: (model, alphabet) => new JointNgramPredictor(model, alphabet),
};

/** Half of the training, so that two threads can share it. */
export function countLinks(corpus: AlignedCorpus, reversed: boolean): NgramCounts {
  const order = corpus.links.ids.length > HUGE.letters ? HUGE.order : ORDER;
  return countNgrams(corpus.links, sequenceCount(corpus.linkPhones), order, reversed);
}

export class JointNgramPredictor implements Predictor {
  readonly forward: NgramModel;
  readonly backward: NgramModel;
  readonly searches: readonly BeamSearch[];

  constructor(
    model: JointNgramModel,
    private readonly alphabet: Alphabet,
  ) {
    this.forward = new NgramModel(model.forward);
    this.backward = new NgramModel(model.backward, true);
    this.searches = [this.forward, this.backward].map((half) => new BeamSearch(half, alphabet.inventory.firstLinks));
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    const width = Math.max(BEAM_WIDTH, 2 * count);
    const leastShare = count > 3 ? LEAST_SHARE ** 2 : LEAST_SHARE;
    const [forward, backward] = this.searches.map((search) => search.search(letters, width, leastShare));
    const paths = forward.map(({ links, logProb }) => {
      const twin = backward.findIndex((path) => sameSequence(path.links, links));
      const other = twin < 0 ? this.backward.logProb(links) : backward.splice(twin, 1)[0].logProb;
      return { links, logProb: (logProb + other) / 2 };
    });
    for (const { links, logProb } of backward)
      paths.push({ links, logProb: (logProb + this.forward.logProb(links)) / 2 });
    return bestOf(
      paths.map(({ links, logProb }) => ({ links, phones: this.alphabet.phonesOfLinks(links), score: logProb })),
      count,
    );
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const links = this.predict(letters, 1).at(0)?.links;
    return links ? explainLinks([this.forward, this.backward], this.alphabet, letters, links, formatter) : [];
  }
}
