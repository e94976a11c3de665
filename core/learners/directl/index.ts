import { type AlignedCorpus, type Inventory, inventoryOf } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { InputError } from "../../support/input-error";
import type { RichText } from "../../support/rich-text";
import { bestOf } from "../candidates";
import type { Candidate, Learner, Options, Predictor } from "../learner";
import { choiceOf, countOf } from "../options";
import type { SymbolFormatter } from "../symbol-formatter";
import { Decoder } from "./decoder";
import { explainChoice } from "./explain";
import { Features, type Design } from "./features";
import { labelsOf } from "./labels";
import { linksOf } from "./path";
import { trainWeights } from "./train";
import { phrased } from "./phrases";

/** Each option's usual value, and its greatest. */
const COUNTS = { context: [5, 10], order: [6, 12], epochs: [5, 100], nbest: [10, 100], beam: [10, 1000] } as const;
const LEAST_PREDICTION_BEAM = 20;
const CELLS_A_LETTER = 24;
const [LEAST_BITS, MOST_BITS] = [16, 24];
/** Turns a margin into log odds. */
const SHARPNESS = 2.2;

export interface DirectlModel extends Design {
  readonly beam: number;
  /** In multiples of `unit`. */
  readonly weights: Int16Array;
  readonly unit: number;
  /** Of the phrasal decoder, whose links are its own. */
  readonly inventory?: Inventory;
}

const options = {
  context: `letters seen on each side (${COUNTS.context[0]})`,
  epochs: `passes over the lexicon (${COUNTS.epochs[0]})`,
  nbest: `best paths that each update answers (${COUNTS.nbest[0]})`,
  beam: `paths kept at each letter (${COUNTS.beam[0]})`,
  decoder: "letters, or phrasal to search the ways to cut the word into chunks as well (letters)",
  alignments: "fixed, or latent to choose them anew at each update (fixed)",
};

/** Jiampojamarn's DirecTL (2011, 4.2): a linear model of whole pronunciations, trained online for a margin. */
export const directl: Learner<DirectlModel> = {
  name: "directl",
  options,
  train: (corpus, given = {}) => train(corpus, given, 1),
  open: (model, alphabet) => new DirectlPredictor(model, model.inventory ? new Alphabet(model.inventory) : alphabet),
};

/** DirecTL with joint n-gram features (4.5). */
export const directlPlus: Learner<DirectlModel> = {
  ...directl,
  name: "directl-plus",
  options: { ...options, order: `links in the longest joint n-gram (${COUNTS.order[0]})` },
  train: (corpus, given = {}) => train(corpus, given, setting(given, "order")),
};

function setting(given: Options, name: keyof typeof COUNTS): number {
  const [usual, most] = COUNTS[name];
  const count = countOf(given, name, usual);
  if (count > most) throw new InputError(`The option ${name} must be ${most} or less.`);
  return count;
}

function train(aligned: AlignedCorpus, given: Options, order: number): DirectlModel {
  const isPhrasal = choiceOf(given, "decoder", ["letters", "phrasal"]) === "phrasal";
  const { corpus, partners } = isPhrasal ? phrased(aligned) : { corpus: aligned, partners: undefined };
  const alphabet = new Alphabet(corpus);
  const wanted = Math.ceil(Math.log2(CELLS_A_LETTER * corpus.spellings.ids.length));
  const design = {
    labels: labelsOf(corpus, alphabet, partners),
    reach: setting(given, "context"),
    order,
    bits: Math.min(MOST_BITS, Math.max(LEAST_BITS, wanted)),
  };
  const rivals = setting(given, "nbest");
  const beam = Math.max(rivals, setting(given, "beam"));
  const latent = choiceOf(given, "alignments", ["fixed", "latent"]) === "latent";
  const schedule = { epochs: setting(given, "epochs"), beam, rivals, latent };
  return {
    ...design,
    beam,
    ...quantised(trainWeights(corpus, new Features(design, alphabet), schedule)),
    ...(isPhrasal && { inventory: inventoryOf(corpus) }),
  };
}

function quantised(exact: Float32Array): Pick<DirectlModel, "weights" | "unit"> {
  let greatest = 1;
  for (let cell = 0; cell < exact.length; cell++) greatest = Math.max(greatest, Math.abs(exact[cell]));
  const unit = greatest / 0x7fff;
  const weights = new Int16Array(exact.length);
  for (let cell = 0; cell < exact.length; cell++) weights[cell] = Math.round(exact[cell] / unit);
  return { weights, unit };
}

class DirectlPredictor implements Predictor {
  private readonly features: Features;
  private readonly weights: Float32Array;
  private readonly decoder: Decoder;

  constructor(
    private readonly model: DirectlModel,
    private readonly alphabet: Alphabet,
  ) {
    this.features = new Features(model, alphabet);
    this.weights = new Float32Array(model.weights);
    this.decoder = new Decoder(this.features, this.weights);
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    const candidates = this.search(letters, count);
    return this.model.inventory ? candidates.map(({ phones, probability }) => ({ phones, probability })) : candidates;
  }

  private search(letters: readonly number[], count: number): Candidate[] {
    const width = Math.max(LEAST_PREDICTION_BEAM, this.model.beam, 2 * count);
    const paths = this.decoder.search(this.features.read(letters), width, width).map((path) => {
      const links = linksOf(path);
      return { links, phones: this.alphabet.phonesOfLinks(links), score: SHARPNESS * this.model.unit * path.score };
    });
    return bestOf(paths, count);
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const candidates = this.search(letters, 2);
    const [best, rival] = [0, 1].map((rank) => candidates.at(rank)?.links);
    const weightOf = (cell: number): number => this.model.unit * this.weights[cell];
    return best ? explainChoice({ features: this.features, weightOf, formatter }, letters, best, rival) : [];
  }
}
