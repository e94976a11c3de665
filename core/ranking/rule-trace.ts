import { foldOf } from "../align/folds";
import type { Rule } from "../learners/default-refine/rule-set";
import { difference } from "../support/difference";
import { firstWhere, sameSequence, sequenceAt } from "../support/packed";
import type { LexiconModels } from "./lexicon-models";

/** A rule with its support, the word in question left out. */
export interface SupportedRule {
  readonly rule: Rule;
  /** How many other words it fires in. */
  readonly support: number;
}

/** Which Default&Refine rule gives a letter its sound. */
export interface RuleTrace {
  readonly fired: SupportedRule;
  /** The next matching rule that says otherwise. */
  readonly overridden?: SupportedRule;
  /** The rule that would fire if this word were not in the lexicon. */
  readonly heldOut?: SupportedRule;
}

export function traceRules(models: LexiconModels, letters: readonly number[], position: number): RuleTrace | undefined {
  const { rules } = models;
  if (!rules) return undefined;
  const matching = rules.matching(letters, position).map((rank): SupportedRule => {
    const rule = rules.rule(letters[position], rank);
    return { rule, support: rule.supporters.length - +isSupporter(models, rule, letters) };
  });
  if (matching.length === 0) return undefined;
  const [fired] = matching;
  return {
    fired,
    overridden: matching.find(({ rule }) => rule.link !== fired.rule.link),
    heldOut: matching.find(({ support }) => support > 0),
  };
}

/** A few words that follow the rule: those most like this one, and no two of them much alike. */
export function examplesOfRule(models: LexiconModels, rule: Rule, letters: readonly number[], count: number): string[] {
  const { spellings } = models.joint.corpus;
  const sample: number[] = [];
  for (let i = 0; i < rule.supporters.length; i += Math.ceil(rule.supporters.length / 100)) {
    if (!sameSequence(sequenceAt(spellings, rule.supporters[i]), letters)) sample.push(rule.supporters[i]);
  }
  return pickExamples(models, sample, count, (example) => {
    const other = sequenceAt(spellings, example);
    const { start, end } = difference(letters, other);
    return start + letters.length - end - other.length / 2;
  });
}

/** The headwords of the best examples by `merit`, passing over those that only extend one already taken. */
export function pickExamples(
  models: LexiconModels,
  examples: readonly number[],
  count: number,
  merit: (example: number) => number,
): string[] {
  const ranked = examples.map((example) => ({ example, merit: merit(example) })).sort((a, b) => b.merit - a.merit);
  const picked: string[] = [];
  for (const { example } of ranked) {
    const word = models.headwordAt(example);
    if (!picked.some((other) => word.startsWith(other) || other.startsWith(word))) picked.push(word);
    if (picked.length === count) break;
  }
  return picked;
}

/** The word can only be among the examples of its fold, which are few. */
function isSupporter({ joint, alphabet }: LexiconModels, { supporters }: Rule, letters: readonly number[]): boolean {
  return joint.heldOut
    .examplesOf(foldOf(alphabet.word(letters)))
    .some(
      (example) =>
        supporters[firstWhere(supporters.length, (i) => supporters[i] >= example)] === example &&
        sameSequence(sequenceAt(joint.corpus.spellings, example), letters),
    );
}
