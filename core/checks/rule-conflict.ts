import { examplesOfRule, traceRules } from "../rule-trace";
import { counted, listed } from "../support/wording";
import { disputedLetters, repairOfPhones, type LearnedCheck } from "./learned-check";

const WELL_SUPPORTED = 20;

export const ruleConflict: LearnedCheck = {
  name: "rule-conflict",
  severity: "warning",
  summary: "An entry that alone overturns a well-supported spelling-to-sound rule.",
  explain(doubt) {
    const { learned, entry, subject, verdict } = doubt;
    const { alignment, repairs } = verdict;
    if (!alignment || repairs.length === 0) return undefined;
    const { phrasing, judge } = learned;
    for (const position of disputedLetters(alignment, repairs[0])) {
      const heldOut = traceRules(learned, subject.letters, position)?.heldOut;
      if (!heldOut || heldOut.support < WELL_SUPPORTED || heldOut.rule.link !== repairs[0].links[position]) continue;
      const { rule, support } = heldOut;
      let alike = 0;
      judge.concordance.visit(subject.letters, position, (example, link, left, right) => {
        if (left < rule.left.length || right < rule.right.length || judge.corpus.folds[example] === subject.fold)
          return;
        alike += +(link === alignment.links[position]);
      });
      if (alike > 0) continue;
      const written = subject.phones.slice(alignment.cuts[position], alignment.cuts[position + 1]);
      const message =
        `${entry.headword} alone breaks the rule that ${phrasing.ruleInWords(rule)}: here it is ${phrasing.sound(written)}. ` +
        `${counted(support, "word")} follow the rule, such as ${listed(examplesOfRule(learned, rule, subject.letters, 3))}. ` +
        `Expected ${phrasing.phones(repairs[0].phones)}.`;
      return { ...repairOfPhones(doubt), message };
    }
    return undefined;
  },
};
