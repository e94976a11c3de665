import { examplesOfRule, traceRules } from "../rule-trace";
import { counted, listed } from "../support/wording";
import { describeSlip, disputedLetters, remedies, slipOfPhones, type LearnedCheck } from "./learned-check";

const WELL_SUPPORTED = 20;

export const ruleConflict: LearnedCheck = {
  name: "rule-conflict",
  severity: "warning",
  summary: "An entry that alone overturns a well-supported spelling-to-sound rule.",
  explain(doubt) {
    const { learned, witnesses, subject } = doubt;
    const slip = slipOfPhones(doubt);
    // A stray phone belongs to no letter, and so overturns no letter's rule.
    if (!slip || slip.repair.phones.length < subject.phones.length) return undefined;
    const { written, repair } = slip;
    const { phrasing } = learned;
    for (const position of disputedLetters(doubt, repair)) {
      const heldOut = traceRules(learned, subject.letters, position)?.heldOut;
      if (!heldOut || heldOut.support < WELL_SUPPORTED || heldOut.rule.link !== repair.links[position]) continue;
      const { rule, support } = heldOut;
      const contexts = witnesses.concordance.tally(subject.letters, position, rule.link, written.links[position]);
      const isShared = contexts.some(
        ({ left, right, alike }) => left >= rule.left.length && right >= rule.right.length && alike > 0,
      );
      if (isShared || written.links[position] === rule.link) continue;
      const examples = listed(examplesOfRule(learned, rule, subject.letters, 3));
      const message =
        `${describeSlip(doubt, repair)} It alone breaks the rule that ${phrasing.ruleInWords(rule)}, ` +
        `which ${counted(support, "word")} follow, such as ${examples}. Expected ${phrasing.phones(repair.phones)}.`;
      return { ...remedies(doubt), message };
    }
    return undefined;
  },
};
