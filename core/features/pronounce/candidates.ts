import type { Analysis } from "../../analysis/analysis";
import { perRevision } from "../../lexicon/per-revision";
import { LexiconModels } from "../../ranking/lexicon-models";
import { sameSequence } from "../../support/packed";
import { percent } from "../../support/wording";
import type { SourcedPrediction } from "./mixture";
import { TOO_LITTLE, WordPronouncer } from "./pronouncer";

export interface WordCandidate extends SourcedPrediction {
  /** For a person: the probability, and where it comes from. */
  readonly note: string;
}

const SOURCE_NOTES = { parts: ", from its parts", letters: ", by its letters", model: "" };

/** What it has learned of endings and initials is kept until the lexicon is learned again, or edited if it is not learned yet. */
const pronouncers = new WeakMap<LexiconModels, WordPronouncer>();
const unlearnedOf = perRevision((): { pronouncer?: WordPronouncer } => ({}));

function pronouncerFor(analysis: Analysis): WordPronouncer {
  const { models, bestPredictor, lexicon } = analysis;
  const unlearned = unlearnedOf(lexicon);
  if (!models) return (unlearned.pronouncer ??= new WordPronouncer(analysis));
  unlearned.pronouncer = undefined;
  const pronouncer = pronouncers.get(models) ?? new WordPronouncer(analysis);
  pronouncers.set(models, pronouncer);
  pronouncer.predictors = {
    predict: bestPredictor ?? ((word, count) => models.predict(word, count)),
    translations: models.translations,
  };
  return pronouncer;
}

export interface WordCandidates {
  /** Best first. */
  readonly candidates: readonly WordCandidate[];
  /** Why there are none. */
  readonly obstacle: string;
}

/** Pronunciations that the lexicon does not give the word yet: those of its references, then predictions. `typed` has the case that tells initials. */
export function candidatesFor(analysis: Analysis, headword: string, count: number, typed = headword): WordCandidates {
  const own = analysis.lexicon.lookUp(headword);
  const pronouncer = pronouncerFor(analysis);
  const { predictions, obstacle = TOO_LITTLE.obstacle } = pronouncer.predict(typed, count + own.length);
  const all = [...pronouncer.listed(headword), ...predictions].map((each) => ({
    ...each,
    note: each.source === "listed" ? "as listed" : percent(each.probability) + SOURCE_NOTES[each.source],
  }));
  const candidates = all.filter(
    ({ symbols }, i) => ![...own, ...all.slice(0, i)].some((other) => sameSequence(other.symbols, symbols)),
  );
  return { candidates: candidates.slice(0, count), obstacle };
}
