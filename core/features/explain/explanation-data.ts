import type { Example } from "../../align/corpus";
import type { Analysis } from "../../analysis/analysis";
import type { LexiconModels } from "../../ranking/lexicon-models";
import { traceRules } from "../../ranking/rule-trace";
import { toPlainText } from "../../support/rich-text";
import { explain, SHOWN_PREDICTIONS } from "./explain";
import type { Explainers } from "./explainers";

/** An explanation as `explain --format json` gives it. */
export interface ExplanationData {
  readonly word: string;
  readonly listed: boolean;
  /** As it is listed, or else as it is predicted. */
  readonly pronunciation: string | null;
  /** For a listed word, by models that have not seen it. */
  readonly predictions: readonly { pronunciation: string; probability: number }[];
  /** Each letter with its phones, the rule that fires for it, and in how many other words that rule fires. */
  readonly letters: readonly { letter: string; phones: string; rule: string | null; support: number }[];
  readonly text: string;
}

export function explanationAsData(analysis: Analysis, entry: Example, explainers: Explainers): ExplanationData {
  const { lexicon, models } = analysis;
  const { headword } = entry;
  const predictions = models?.without(headword, () => models.predict(headword, SHOWN_PREDICTIONS)).predictions ?? [];
  const listed = entry.symbols.length > 0;
  const symbols = listed ? entry.symbols : predictions.at(0)?.symbols;
  return {
    word: headword,
    listed,
    pronunciation: symbols ? lexicon.reader.join(symbols) : null,
    predictions: predictions.map(({ symbols, probability }) => ({
      pronunciation: lexicon.reader.join(symbols),
      probability: Number(probability.toPrecision(4)),
    })),
    letters: models && symbols ? lettersOf(models, { headword, symbols }) : [],
    text: toPlainText(explain(analysis, entry, { explainers })),
  };
}

function lettersOf(models: LexiconModels, entry: Example): ExplanationData["letters"] {
  const { formatter, joint } = models;
  const ids = models.idsOf(entry);
  const cuts = ids && joint.align(ids.letters, ids.phones)?.cuts;
  if (!cuts) return [];
  return ids.letters.map((letter, at) => {
    const fired = traceRules(models, ids.letters, at)?.fired;
    return {
      letter: formatter.letters([letter]),
      phones: formatter.phones(ids.phones.slice(cuts[at], cuts[at + 1])),
      rule: fired ? formatter.ruleNotation(fired.rule) : null,
      support: fired?.support ?? 0,
    };
  });
}
