import type { Example } from "../../align/corpus";
import type { Analysis } from "../../analysis/analysis";
import { defaultRefine } from "../../learners/default-refine";
import type { LexiconModels } from "../../ranking/lexicon-models";
import { sameSequence } from "../../support/packed";
import { code, link, paragraph, strong, type Inline, type RichText } from "../../support/rich-text";
import { percent, shortened } from "../../support/wording";
import { DEFAULT_EXPLAINERS, explanationBy, type Explainers } from "./explainers";
import { letterGroups, type LetterGroup } from "./letter-groups";
import { leadingRule, listedRule, type AlignedWord } from "./rule-sentences";

export const SHOWN_PREDICTIONS = 3;

export interface ExplainOptions {
  /** The letter under the pointer. Its rule comes first, and letters that make one sound are explained together. */
  readonly focus?: number;
  /** Gives the link to the entries that follow and break a letter's rule. */
  readonly usesTarget?: (letter: number) => string;
  /** Gives the link that plays a pronunciation. */
  readonly soundTarget?: (symbols: readonly string[]) => string;
  /** Gives the link to a letter's rule. */
  readonly ruleTarget?: (letter: number) => string;
  readonly explainers?: Explainers;
}

/** What is known so far of why an entry sounds as it does. One without symbols is explained by its prediction. */
export function explain(analysis: Analysis, entry: Example, options: ExplainOptions = {}): RichText[] {
  const { models } = analysis;
  const write = (): RichText[] => explanation(analysis, entry, options);
  return entry.symbols.length > 0 && models?.canHoldOut ? models.without(entry.headword, write) : write();
}

function explanation(
  { lexicon, models }: Analysis,
  entry: Example,
  { focus, ruleTarget, usesTarget, soundTarget, explainers = DEFAULT_EXPLAINERS }: ExplainOptions,
): RichText[] {
  const { headword } = entry;
  const isListed = entry.symbols.length > 0;
  const predictor = !isListed || models?.canHoldOut ? models : undefined;
  const { predictions = [], obstacle } = predictor?.predict(headword, SHOWN_PREDICTIONS) ?? {};
  const symbols = isListed ? entry.symbols : (predictions[0]?.symbols ?? []);
  const title = [strong(shortened(headword))];
  const ipa = lexicon.notation.ipa(symbols);
  if (symbols.length > 0) title.push("  ", code(lexicon.reader.join(symbols)));
  if (ipa && ipa !== symbols.join("")) title.push(`  /${ipa}/`);
  const play = (heard: readonly string[]): Inline[] =>
    soundTarget && heard.length > 0 ? [" ", link("▶", soundTarget(heard))] : [];
  const parts = [paragraph(...title, ...play(symbols))];
  if (!models) return parts;

  const encoded = symbols.length > 0 ? models.idsOf({ headword, symbols }) : undefined;
  const alignment = encoded && models.joint.align(encoded.letters, encoded.phones);
  const aligned = encoded && alignment && { ...encoded, ...alignment };
  const groups = !aligned
    ? []
    : focus === undefined
      ? aligned.letters.map((_, at) => ({ start: at, end: at + 1, head: at }))
      : letterGroups(models, aligned.letters, aligned.links);
  const focused = groups.find(({ start, end }) => focus !== undefined && start <= focus && focus < end);
  const showsRules = models.rules !== undefined && explainers.names.includes(defaultRefine.name);
  if (aligned && focused && showsRules)
    parts.unshift(leadingRule(models, aligned, focused, ruleTarget?.(focused.head), usesTarget?.(focused.head)));
  if (aligned) parts.push(alignmentTable(models, aligned, groups, focused));

  const guesses = predictions
    .filter(({ probability }, i) => i === 0 || probability >= 0.01)
    .flatMap((guess, i): Inline[] => {
      const asWritten = isListed && sameSequence(guess.symbols, symbols) ? ", as written" : "";
      return [
        i > 0 ? ", " : "",
        code(lexicon.reader.join(guess.symbols)),
        ` (${percent(guess.probability)}${asWritten})`,
        ...(asWritten || (!isListed && i === 0) ? [] : play(guess.symbols)),
      ];
    });
  if (obstacle !== undefined) parts.push(paragraph(`No prediction: ${obstacle}.`));
  else if (predictor)
    parts.push(paragraph(isListed ? "Predicted without this word: " : "Not listed. Predicted: ", ...guesses));
  for (const name of explainers.names) {
    if (name !== defaultRefine.name) parts.push(...explanationBy(name, explainers, models, entry));
    else if (aligned && showsRules) {
      if (explainers.names.length > 1) parts.push(paragraph(strong(name), " has these rules:"));
      const others = groups.filter((group) => group !== focused);
      parts.push({
        kind: "list",
        items: others.map((group) => listedRule(models, aligned, group, ruleTarget?.(group.head))),
      });
    }
  }
  return parts;
}

function alignmentTable(
  models: LexiconModels,
  { letters, phones, cuts }: AlignedWord,
  groups: readonly LetterGroup[],
  focused?: LetterGroup,
): RichText {
  const { formatter, alphabet, lexicon } = models;
  const chunks = groups.map(({ start, end }) => phones.slice(cuts[start], cuts[end]));
  const rows = [
    groups.map(({ start, end }) => formatter.letterCell(...letters.slice(start, end))),
    chunks.map((chunk) => formatter.phonesCell(chunk)),
  ];
  const ipa = chunks.map((chunk) => lexicon.notation.ipa(alphabet.symbols(chunk)) ?? "");
  if (ipa.join("") !== "" && ipa.join("") !== alphabet.symbols(phones).join("")) rows.push(ipa);
  return {
    kind: "table",
    rows: rows.map((row) => row.map((cell, i) => (groups[i] === focused && cell ? strong(cell) : cell))),
  };
}
