import type { Example } from "../../align/corpus";
import type { Analysis } from "../../analysis/analysis";
import { defaultRefine } from "../../learners/default-refine";
import type { Alignment, EncodedEntry } from "../../ranking/encoded-entry";
import type { LexiconModels } from "../../ranking/lexicon-models";
import { examplesOfRule, traceRules } from "../../ranking/rule-trace";
import { sameSequence } from "../../support/packed";
import { code, link, paragraph, strong, type Inline, type RichText } from "../../support/rich-text";
import { counted, listed, percent, shortened } from "../../support/wording";
import { DEFAULT_EXPLAINERS, explanationBy, type Explainers } from "./explainers";

type Ids = Pick<EncodedEntry, "letters" | "phones">;

export const SHOWN_PREDICTIONS = 3;

export interface ExplainOptions {
  /** The letter that takes the symbol with this index is set first. */
  readonly focus?: number;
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
  { focus, ruleTarget, explainers = DEFAULT_EXPLAINERS }: ExplainOptions,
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
  const parts = [paragraph(...title)];
  if (!models) return parts;

  const encoded = symbols.length > 0 ? models.idsOf({ headword, symbols }) : undefined;
  const alignment = encoded && models.joint.align(encoded.letters, encoded.phones);
  const focused = encoded && alignment && letterOfSymbol(models, symbols, encoded, alignment, focus);
  if (encoded && alignment) parts.push(alignmentTable(models, encoded, alignment, focused));
  const guesses = predictions
    .filter(({ probability }, i) => i === 0 || probability >= 0.01)
    .flatMap((guess, i): Inline[] => {
      const asWritten = isListed && sameSequence(guess.symbols, symbols) ? ", as written" : "";
      return [
        i > 0 ? ", " : "",
        code(lexicon.reader.join(guess.symbols)),
        ` (${percent(guess.probability)}${asWritten})`,
      ];
    });
  if (obstacle !== undefined) parts.push(paragraph(`No prediction: ${obstacle}.`));
  else if (predictor)
    parts.push(paragraph(isListed ? "Predicted without this word: " : "Not listed. Predicted: ", ...guesses));
  for (const name of explainers.names) {
    if (name !== defaultRefine.name) parts.push(...explanationBy(name, explainers, models, entry));
    else if (encoded && alignment && models.rules) {
      const positions = [...encoded.letters.keys()].sort((a, b) => +(b === focused) - +(a === focused));
      if (explainers.names.length > 1) parts.push(paragraph(strong(name), " has these rules:"));
      parts.push({
        kind: "list",
        items: positions.map((at) => ruleOfLetter(models, encoded, alignment, at, ruleTarget?.(at))),
      });
    }
  }
  return parts;
}

export function letterOfSymbol(
  { alphabet }: LexiconModels,
  symbols: readonly string[],
  { phones }: Ids,
  { cuts }: Alignment,
  symbol: number | undefined,
): number | undefined {
  if (symbol === undefined) return undefined;
  const undivided = alphabet.syllabifier.origins(symbols).filter((origin) => origin < symbol).length;
  return cuts.findIndex((cut) => alphabet.symbols(phones.slice(0, cut)).length > undivided) - 1;
}

function alignmentTable(
  models: LexiconModels,
  { letters, phones }: Ids,
  { cuts }: Alignment,
  focused?: number,
): RichText {
  const { formatter, alphabet, lexicon } = models;
  const chunks = letters.map((_, i) => phones.slice(cuts[i], cuts[i + 1]));
  const rows = [
    letters.map((letter) => formatter.letterCell(letter)),
    chunks.map((chunk) => formatter.phonesCell(chunk)),
  ];
  const ipa = chunks.map((chunk) => lexicon.notation.ipa(alphabet.symbols(chunk)) ?? "");
  if (ipa.join("") !== "" && ipa.join("") !== alphabet.symbols(phones).join("")) rows.push(ipa);
  return {
    kind: "table",
    rows: rows.map((row) => row.map((cell, i) => (i === focused && cell ? strong(cell) : cell))),
  };
}

function ruleOfLetter(
  models: LexiconModels,
  { letters, phones }: Ids,
  { cuts, links }: Alignment,
  at: number,
  target?: string,
): Inline[] {
  const { formatter } = models;
  const trace = traceRules(models, letters, at);
  if (!trace) return [`No rule covers ${formatter.quoted([letters[at]])}.`];
  const { fired, overridden } = trace;
  const examples = listed(examplesOfRule(models, fired.rule, letters, 3));
  const support =
    fired.support === 0
      ? "no other word"
      : `${counted(fired.support, "other word")}${fired.support > 3 ? ", such as" : ":"} ${examples}`;
  const notation = formatter.ruleNotation(fired.rule);
  const parts: Inline[] = [
    target === undefined ? code(notation) : link(notation, target),
    `  ${formatter.ruleInWords(fired.rule)}, in ${support}.`,
  ];
  if (overridden) {
    parts.push(
      " Overrides ",
      code(formatter.ruleNotation(overridden.rule)),
      ` (${counted(overridden.support, "word")}).`,
    );
  }
  if (fired.rule.link !== links[at])
    parts.push(" ", strong(`Here it is ${formatter.sound(phones.slice(cuts[at], cuts[at + 1]))}.`));
  return parts;
}
