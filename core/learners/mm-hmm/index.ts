import { alignManyToMany } from "../../align/many-to-many";
import type { Learner } from "../learner";
import { choiceOf } from "../options";
import { MmHmmPredictor, type MmHmmModel } from "./predictor";
import { trainOn } from "./train";

/** Jiampojamarn 2011, 4.1: letters are cut into chunks, a classifier offers sounds for each, and an HMM chooses. */
export const mmHmm: Learner<MmHmmModel> = {
  name: "mm-hmm",
  options: { chunking: "what the HMM chooses from: best (one chunking) or likely (several)" },
  train(corpus, options = {}) {
    const chunking = choiceOf(options, "chunking", ["best", "likely"]);
    return { ...trainOn(corpus, alignManyToMany(corpus, { mostLetters: 2 })), chunking };
  },
  open: (model, alphabet) => new MmHmmPredictor(model, alphabet.inventory.graphemes.length),
};
