import type { EncodedEntry, Alignment } from "../../ranking/encoded-entry";
import { LexiconModels } from "../../ranking/lexicon-models";
import type { LetterGroup } from "./letter-groups";
import { type RichText, paragraph, strong, link, type Inline, code } from "../../support/rich-text";
import { traceRules, examplesOfRule } from "../../ranking/rule-trace";
import { listed, counted } from "../../support/wording";
import type { Rule } from "../../learners/default-refine/rule-set";
import { wordKey } from "../../support/text";

export type AlignedWord = Pick<EncodedEntry, "letters" | "phones"> & Pick<Alignment, "cuts" | "links">;

const EXAMPLES = 3;

/** One sentence on why the letters sound as they do, with words that follow the same rule. */
export function leadingRule(
  models: LexiconModels,
  word: AlignedWord,
  group: LetterGroup,
  ruleTarget?: string,
  usesTarget?: string,
): RichText {
  const trace = traceRules(models, word.letters, group.head);
  if (!trace) return paragraph(noRule(models, word, group));
  // A rule made for this word alone explains nothing.
  const { rule } = trace.heldOut ?? trace.fired;
  const examples = examplesOf(models, rule, word, group);
  return paragraph(
    strong(inWords(models, rule, word, group)),
    examples.length > 0 ? `, as in ${listed(examples)}.` : ", in no other word.",
    ...departure(models, rule, word, group),
    "  ",
    notationOf(models, trace.fired.rule, ruleTarget),
    ...(usesTarget === undefined ? [] : [" · ", link("followers and exceptions", usesTarget)]),
  );
}

/** The rule that fired, with its support and the rule that it overrides. */
export function listedRule(models: LexiconModels, word: AlignedWord, group: LetterGroup, target?: string): Inline[] {
  const trace = traceRules(models, word.letters, group.head);
  if (!trace) return [noRule(models, word, group)];
  // A rule that was made for this word alone is outdated once the entry is mended.
  const isOutdated = trace.fired.support === 0 && trace.fired.rule.link !== word.links[group.head];
  const { rule, support } = (isOutdated ? trace.heldOut : undefined) ?? trace.fired;
  const overridden = isOutdated ? undefined : trace.overridden;
  const examples = listed(examplesOf(models, rule, word, group));
  const others =
    support === 0
      ? "no other word"
      : `${counted(support, "other word")}${support > EXAMPLES ? ", such as" : ":"} ${examples}`;
  return [
    notationOf(models, rule, target),
    `  ${inWords(models, rule, word, group)}, in ${others}.`,
    ...(overridden
      ? [" Overrides ", notationOf(models, overridden.rule), ` (${counted(overridden.support, "word")}).`]
      : []),
    ...departure(models, rule, word, group),
  ];
}

function noRule({ formatter }: LexiconModels, { letters }: AlignedWord, { start, end }: LetterGroup): string {
  return `No rule covers ${formatter.quoted(letters.slice(start, end))}.`;
}

function notationOf({ formatter }: LexiconModels, rule: Rule, target?: string): Inline {
  const notation = formatter.ruleNotation(rule);
  return target === undefined ? code(notation) : link(notation, target);
}

/** The group's other letters move from the rule's context into its subject. */
function inWords(
  { formatter, alphabet }: LexiconModels,
  rule: Rule,
  { letters }: AlignedWord,
  { start, end, head }: LetterGroup,
): string {
  if (end - start === 1) return formatter.ruleInWords(rule);
  const context = {
    letter: rule.letter,
    left: rule.left.slice(0, Math.max(0, rule.left.length - (head - start))),
    right: rule.right.slice(end - head - 1),
  };
  return `${formatter.context(context, letters.slice(start, end))} is ${formatter.sound(alphabet.chunks[rule.link])}`;
}

function examplesOf(
  models: LexiconModels,
  rule: Rule,
  { letters }: AlignedWord,
  { start, end }: LetterGroup,
): string[] {
  if (end - start === 1) return examplesOfRule(models, rule, letters, EXAMPLES);
  const spelling = wordKey(models.alphabet.word(letters.slice(start, end)));
  const hasGroup = (word: string): number => +wordKey(word).includes(spelling);
  return examplesOfRule(models, rule, letters, 10 * EXAMPLES)
    .sort((a, b) => hasGroup(b) - hasGroup(a))
    .slice(0, EXAMPLES);
}

function departure(
  { formatter }: LexiconModels,
  rule: Rule,
  { phones, cuts, links }: AlignedWord,
  { head }: LetterGroup,
): Inline[] {
  return rule.link === links[head]
    ? []
    : [" ", strong(`Here it is ${formatter.sound(phones.slice(cuts[head], cuts[head + 1]))}.`)];
}
