import type { Alphabet } from "../../align/alphabet";
import { InputError } from "../../input-error";
import type { Learner, Options } from "../learner";
import { choiceOf } from "../options";
import { decide, type Analogy } from "./decide";
import { explainAnalogy } from "./explain";
import { Lattice } from "./lattice";
import { STRATEGIES, type Combination } from "./strategies";
import { indexSubstrings, type Substrings } from "./substrings";

/** FSP, WL and PFSP: the paper's best on its larger dictionary. */
const USUAL_MASK = "00101000001";

export interface AnalogyModel {
  readonly substrings: Substrings;
  readonly combination: Combination;
}

/** Pronunciation by analogy (Polyákova and Bonafonte): a word is pieced together from overlapping parts of others. */
export const analogy: Learner<AnalogyModel> = {
  name: "analogy",
  options: {
    strategies: `a 1 or 0 for each of ${Object.keys(STRATEGIES).join(", ")} (default ${USUAL_MASK})`,
    combine: "how the strategies' points are combined: product (default) or sum",
  },
  train(corpus, options = {}) {
    const combination = { mask: maskOf(options), rule: choiceOf(options, "combine", ["product", "sum"]) };
    return { substrings: indexSubstrings(corpus), combination };
  },
  open: (model, alphabet) => ({
    predict: (letters, count) =>
      consult(model, alphabet, letters, false)
        .analogies.slice(0, count)
        .map(({ phones, links, probability }) => ({ phones, links, probability })),
    explain(letters, phrasing) {
      const { lattice, analogies } = consult(model, alphabet, letters, true);
      return explainAnalogy(letters, analogies.at(0), lattice, alphabet, phrasing);
    },
  }),
};

function consult(
  { substrings, combination }: AnalogyModel,
  alphabet: Alphabet,
  letters: readonly number[],
  leavesWordOut: boolean,
): { lattice: Lattice; analogies: Analogy[] } {
  const lattice = new Lattice(substrings, alphabet.inventory.firstLinks, letters, leavesWordOut);
  return { lattice, analogies: decide(lattice, combination, alphabet) };
}

function maskOf({ strategies = USUAL_MASK }: Options): string {
  const { length } = USUAL_MASK;
  if (strategies.length === length && /^0*1[01]*$/.test(strategies)) return strategies;
  throw new InputError(
    `The option strategies must be ${length} digits, each 0 or 1 and not all 0, such as ${USUAL_MASK}.`,
  );
}
