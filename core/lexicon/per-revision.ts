import type { Lexicon } from "./lexicon";

/** Keeps the answer for each lexicon until its next edit. */
export function perRevision<T>(compute: (lexicon: Lexicon) => T): (lexicon: Lexicon) => T {
  const kept = new WeakMap<Lexicon, { revision: number; answer: T }>();
  return (lexicon) => {
    let last = kept.get(lexicon);
    if (last?.revision !== lexicon.revision)
      kept.set(lexicon, (last = { revision: lexicon.revision, answer: compute(lexicon) }));
    return last.answer;
  };
}
