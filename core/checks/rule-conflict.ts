import type { Rule } from "../learners/default-refine/rule-set";
import { examplesOfRule, traceRules } from "../ranking/rule-trace";
import { firstWhere } from "../support/packed";
import { counted, listed } from "../support/wording";
import { describeSlip, disputedLetters, remedies, slipOfPhones, type Doubt, type LearnedCheck } from "./learned-check";

const WELL_SUPPORTED = 20;

export const ruleConflict: LearnedCheck = {
  name: "rule-conflict",
  severity: "warning",
  summary: "An entry that alone overturns a well-supported spelling-to-sound rule.",
  explain(doubt) {
    const { models, encoded } = doubt;
    const slip = slipOfPhones(doubt);
    // A stray phone belongs to no letter, and so overturns no letter's rule.
    if (!slip || slip.repair.phones.length < encoded.phones.length) return undefined;
    const { written, repair } = slip;
    const { formatter } = models;
    for (const position of disputedLetters(doubt, repair)) {
      const heldOut = traceRules(models, encoded.letters, position)?.heldOut;
      if (!heldOut || heldOut.support < WELL_SUPPORTED || heldOut.rule.link !== repair.links[position]) continue;
      const { rule, support } = heldOut;
      if (written.links[position] === rule.link || isBrokenElsewhere(doubt, rule, position, written.links[position]))
        continue;
      const examples = listed(examplesOfRule(models, rule, encoded.letters, 3));
      const message =
        `${describeSlip(doubt, repair)} No other word has this exception to the rule that ${formatter.ruleInWords(rule)}, ` +
        `which ${counted(support, "word")} follow, such as ${examples}. Expected ${formatter.pronunciation(repair.phones, doubt.entry.symbols)}.`;
      return { ...remedies(doubt), message };
    }
    return undefined;
  },
};

/** Whether another word gives the letter this link, where the rule's context holds. */
function isBrokenElsewhere(
  { models, heldOutModels, encoded }: Doubt,
  rule: Rule,
  position: number,
  link: number,
): boolean {
  if (rule.left.length + rule.right.length > 0) {
    return heldOutModels.concordance
      .tally(encoded.letters, position, rule.link, link)
      .some(({ left, right, alike }) => left >= rule.left.length && right >= rule.right.length && alike > 0);
  }
  // The concordance finds only letters that share a neighbour, and a default rule holds everywhere.
  const { corpus, heldOut } = models.joint;
  const { starts, ids } = corpus.links;
  for (let at = link < 0 ? -1 : ids.indexOf(link); at >= 0; at = ids.indexOf(link, at + 1)) {
    const example = firstWhere(starts.length, (i) => starts[i] > at) - 1;
    if (corpus.spellings.ids[at] === rule.letter && heldOut.sees(example)) return true;
  }
  return false;
}
