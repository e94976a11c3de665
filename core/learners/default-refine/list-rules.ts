import type { Phrasing } from "../../phrasing";
import type { ListedRule } from "../learner";
import type { RuleSet } from "./rule-set";

/** Letter by letter, each default before the rules that refine it. */
export function* listRules(rules: RuleSet, phrasing: Phrasing): Generator<ListedRule> {
  for (let letter = 0; letter < rules.letterCount; letter++) {
    const heading = phrasing.quoted([letter]);
    for (let rank = 0; rank < rules.ruleCount(letter); rank++) {
      const rule = rules.rule(letter, rank);
      const { supporters } = rule;
      yield { heading, notation: phrasing.ruleNotation(rule), meaning: phrasing.ruleInWords(rule), supporters };
    }
  }
}
