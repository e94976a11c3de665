import type { Alphabet } from "../../align/alphabet";
import type { Example } from "../../align/corpus";
import { defaultRefine } from "../../learners/default-refine";
import { jointNgram } from "../../learners/joint-ngram";
import type { Predictor } from "../../learners/learner";
import { pronounce } from "../../learners/predict";
import { SymbolFormatter } from "../../learners/symbol-formatter";
import type { LexiconModels } from "../../ranking/lexicon-models";
import { code, paragraph, strong, type RichText } from "../../support/rich-text";
import { percent } from "../../support/wording";

/** A learner that is ready to be asked, or why it never will be. */
export type Explainer = { readonly predictor: Predictor; readonly alphabet: Alphabet } | { readonly failure: string };

/** The learners whose reasons are shown, in order, with those that have finished learning. */
export interface Explainers {
  readonly names: readonly string[];
  readonly ready: ReadonlyMap<string, Explainer>;
}

export const DEFAULT_EXPLAINERS: Explainers = { names: [defaultRefine.name], ready: new Map() };

/** The other two are learned with the findings anyway. */
export function needsTraining(name: string): boolean {
  return name !== defaultRefine.name && name !== jointNgram.name;
}

/** A learner's prediction, and its reasons. `joint-ngram` answers without the word that `learned` now holds out. */
export function explanationBy(
  name: string,
  { ready }: Explainers,
  models: LexiconModels,
  { headword, symbols }: Example,
): RichText[] {
  const explainer = name === jointNgram.name ? models.joint : ready.get(name);
  if (!explainer) return [paragraph(strong(name), " is still learning…")];
  if ("failure" in explainer) return [paragraph(strong(name), ` could not learn this lexicon: ${explainer.failure}`)];
  const { predictor, alphabet } = explainer;
  const { predictions, obstacle } = pronounce(predictor, alphabet, headword, 1);
  if (obstacle !== undefined) return [paragraph(strong(name), ` has no prediction: ${obstacle}.`)];
  const [best] = predictions;
  const caveat = symbols.length > 0 && needsTraining(name) ? ", with this word among those that it learns from" : "";
  return [
    paragraph(
      strong(name),
      " predicts ",
      code(models.lexicon.reader.join(best.symbols)),
      ` (${percent(best.probability)})${caveat}.`,
    ),
    ...(predictor.explain?.(alphabet.spell(headword).letters, new SymbolFormatter(models.lexicon, alphabet)) ?? []),
  ];
}
