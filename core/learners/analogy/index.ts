import type { AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { isSampled } from "../../align/folds";
import { InputError } from "../../support/input-error";
import { sequenceAt } from "../../support/packed";
import type { Learner, Options } from "../learner";
import { choiceOf } from "../options";
import { learnCorrections, type Corrections } from "../tbl/correction";
import { AnalogyPredictor, type AnalogyModel } from "./predictor";
import { STRATEGIES } from "./strategies";
import { indexSubstrings } from "./substrings";

/** FSP, WL and PFSP: the paper's best on its larger dictionary. */
const USUAL_MASK = "00101000001";
const MOST_LESSONS = 30_000;
/** Analogy leaves few regular mistakes, so a rule that saves only an edit or two is most likely chance. */
const CORRECTION = { context: "4", gain: "3" };

/** Pronunciation by analogy (Polyákova and Bonafonte): a word is pieced together from overlapping parts of others. */
export const analogy: Learner<AnalogyModel> = {
  name: "analogy",
  options: {
    strategies: `a 1 or 0 for each of ${Object.keys(STRATEGIES).join(", ")} (${USUAL_MASK})`,
    combine: "how the strategies' points are combined: product or sum",
    correct: "whether to learn rules that mend its mistakes: no or yes",
  },
  train(corpus, options = {}) {
    const combination = { mask: maskOf(options), rule: choiceOf(options, "combine", ["product", "sum"]) };
    const corrects = choiceOf(options, "correct", ["no", "yes"]) === "yes";
    const model = { substrings: indexSubstrings(corpus), combination };
    return corrects ? { ...model, corrections: correctionsFor(model, corpus) } : model;
  },
  open: (model, alphabet) => new AnalogyPredictor(model, alphabet),
};

/** Learned from what the model says of each word when that word is left out. */
function correctionsFor(model: AnalogyModel, corpus: AlignedCorpus): Corrections {
  const predictor = new AnalogyPredictor(model, new Alphabet(corpus));
  const guesses = Array.from(corpus.folds, (_, example) =>
    isSampled(corpus.folds, example, MOST_LESSONS)
      ? predictor.consult(sequenceAt(corpus.spellings, example), true).analogies.at(0)?.links
      : undefined,
  );
  return learnCorrections(corpus, guesses, CORRECTION);
}

function maskOf({ strategies = USUAL_MASK }: Options): string {
  const { length } = USUAL_MASK;
  if (strategies.length === length && /^0*1[01]*$/.test(strategies)) return strategies;
  throw new InputError(
    `The option strategies must be ${length} digits, each 0 or 1 and not all 0, such as ${USUAL_MASK}.`,
  );
}
