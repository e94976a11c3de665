import { code, type Inline, type RichText } from "../../support/rich-text";
import { counted } from "../../support/wording";
import type { Candidate, Learner } from "../learner";
import { choiceOf, countOf } from "../options";
import { firstDifferent, withFallbacks } from "../overridden";
import { sharesOf } from "./cut";
import { extractRules, type LetterRules } from "./extract";
import { letterGroups } from "./groups";
import { listRules } from "./list-rules";
import { RuleSet, type Rule } from "./rule-set";

/** Default&Refine: for each letter, a default sound and ever narrower exceptions to it. */
export const defaultRefine: Learner<readonly LetterRules[]> = {
  name: "default-refine",
  options: {
    groups: "whether a context may say any vowel letter or any consonant letter: yes or no",
    rules: "the most rules to keep",
  },
  train(corpus, options = {}) {
    const groups = choiceOf(options, "groups", ["yes", "no"]) === "yes" ? letterGroups(corpus) : undefined;
    const size = countOf(options, "rules", Infinity);
    const letters = [...corpus.graphemes.keys()];
    const whole = extractRules(corpus, letters, { groups });
    // Extracting again gives the words of the rules that are cut back to the rules that stay.
    return size === Infinity ? whole : extractRules(corpus, letters, { groups, shares: sharesOf(whole, size) });
  },
  listRules: (model, formatter) => listRules(new RuleSet(model), formatter),
  open(model, alphabet) {
    const rules = new RuleSet(model);
    /** For each letter, the rule that fires and then those that it overrides. */
    const matching = (letters: readonly number[]): Rule[][] =>
      letters.map((letter, position) => rules.matching(letters, position).map((rank) => rules.rule(letter, rank)));
    return {
      predict(letters, count): Candidate[] {
        const matches = matching(letters);
        if (matches.some(({ length }) => length === 0)) return [];
        // The method has no probabilities. Laplace's rule of succession says how far each rule can be trusted.
        const verdicts = matches.map(([{ link, supporters }, ...overridden]) => ({
          link,
          confidence: (supporters.length + 1) / (supporters.length + 2),
          overridden: overridden.map((rule) => rule.link),
        }));
        const candidates = withFallbacks(verdicts).map(({ links, score }) => ({
          phones: alphabet.phonesOfLinks(links),
          links,
          probability: Math.exp(score),
        }));
        return firstDifferent(candidates, count);
      },
      explain(letters, formatter): RichText[] {
        const items = matching(letters)
          .flatMap((matches) => matches.slice(0, 1))
          .map((rule): Inline[] => [
            code(formatter.ruleNotation(rule)),
            `: ${formatter.ruleInWords(rule)} (${counted(rule.supporters.length, "word")})`,
          ]);
        return items.length === 0 ? [] : [{ kind: "list", items }];
      },
    };
  },
};
