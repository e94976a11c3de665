import type { ListedRule } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import type { RuleSet } from "./rule-set";

/** Letter by letter, each default before the rules that refine it. */
export function* listRules(rules: RuleSet, formatter: SymbolFormatter): Generator<ListedRule> {
  for (let letter = 0; letter < rules.letterCount; letter++) {
    const heading = formatter.quoted([letter]);
    for (let rank = 0; rank < rules.ruleCount(letter); rank++) {
      const rule = rules.rule(letter, rank);
      const { supporters } = rule;
      yield { heading, notation: formatter.ruleNotation(rule), meaning: formatter.ruleInWords(rule), supporters };
    }
  }
}
