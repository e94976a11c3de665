import type { Candidate, Learner } from "../learner";
import { extractRules, type LetterRules } from "./extract";
import { listRules } from "./list-rules";
import { RuleSet } from "./rule-set";

/** Default&Refine: for each letter, a default sound and ever narrower exceptions to it. */
export const defaultRefine: Learner<readonly LetterRules[]> = {
  name: "default-refine",
  train: (corpus) => extractRules(corpus, [...corpus.graphemes.keys()]),
  listRules: (model, phrasing) => listRules(new RuleSet(model), phrasing),
  open(model, alphabet) {
    const rules = new RuleSet(model);
    return {
      predict(letters): Candidate[] {
        const ranks = letters.map((_, position) => rules.matching(letters, position).at(0));
        const fired = ranks.flatMap((rank, position) =>
          rank === undefined ? [] : rules.rule(letters[position], rank),
        );
        const links = fired.map((rule) => rule.link);
        const phones = alphabet.phonesOfLinks(links);
        // The method has no probabilities. Laplace's rule of succession says how far each rule can be trusted.
        const probability = fired.reduce((p, { supporters: { length } }) => (p * (length + 1)) / (length + 2), 1);
        return fired.length < letters.length || phones.length === 0 ? [] : [{ phones, links, probability }];
      },
    };
  },
};
