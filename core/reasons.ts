import type { Alphabet } from "./align/alphabet";
import type { Example } from "./align/corpus";
import type { Learned } from "./learned";
import { defaultRefine } from "./learners/default-refine";
import { jointNgram } from "./learners/joint-ngram";
import type { Predictor } from "./learners/learner";
import { code, paragraph, strong, type Passage } from "./passages";
import { Phrasing } from "./phrasing";
import { pronounce } from "./pronounce";
import { percent } from "./support/wording";

/** A learner that is ready to be asked, or why it never will be. */
export type Reasoner = { readonly predictor: Predictor; readonly alphabet: Alphabet } | { readonly failure: string };

/** The learners whose reasons are shown, in order, with those that have finished learning. */
export interface Reasoners {
  readonly names: readonly string[];
  readonly ready: ReadonlyMap<string, Reasoner>;
}

export const USUAL_REASONERS: Reasoners = { names: [defaultRefine.name], ready: new Map() };

/** The other two are learned with the findings anyway. */
export function needsTraining(name: string): boolean {
  return name !== defaultRefine.name && name !== jointNgram.name;
}

/** A learner's prediction, and its reasons. `joint-ngram` answers without the word that `learned` now holds out. */
export function reasonsOf(
  name: string,
  { ready }: Reasoners,
  learned: Learned,
  { headword, symbols }: Example,
): Passage[] {
  const reasoner = name === jointNgram.name ? learned.joint : ready.get(name);
  if (!reasoner) return [paragraph(strong(name), " is still learning…")];
  if ("failure" in reasoner) return [paragraph(strong(name), ` could not learn this lexicon: ${reasoner.failure}`)];
  const { predictor, alphabet } = reasoner;
  const { predictions, obstacle } = pronounce(predictor, alphabet, headword, 1);
  if (obstacle !== undefined) return [paragraph(strong(name), ` has no prediction: ${obstacle}.`)];
  const [best] = predictions;
  const caveat = symbols.length > 0 && needsTraining(name) ? ", with this word among those that it learns from" : "";
  return [
    paragraph(
      strong(name),
      " predicts ",
      code(learned.lexicon.reader.join(best.symbols)),
      ` (${percent(best.probability)})${caveat}.`,
    ),
    ...(predictor.explain?.(alphabet.spell(headword).letters, new Phrasing(learned.lexicon, alphabet)) ?? []),
  ];
}
