import type { Coverage } from "../../core/features/missing/word-counts";
import { writerOf } from "../../core/lexicon/writer";
import type { Host } from "./host";
import type { Opened } from "./open";
import { predictFromLexicon, type PredictedWord } from "./predict";
import { countWords } from "./transcripts";

/** As `missing --format json` and the library give it. */
export interface Missing {
  readonly coverage: Coverage;
  /** Commonest first. `typoOf` is a listed word that was likely meant. */
  readonly words: readonly (PredictedWord & { readonly count: number; readonly typoOf?: string })[];
}

/** Beyond the commonest so many, no typo is looked for. */
const MOST_TYPO_TESTS = 50_000;

export async function findMissing(opened: Opened, paths: readonly string[], host: Host): Promise<Missing> {
  const { analysis, file } = opened;
  const counts = await countWords(analysis, paths, [file.path], host);
  const missing = counts.missing();
  const predicted = await predictFromLexicon(
    opened,
    {},
    host,
  )(
    missing.map(({ word }) => word),
    { nbest: 1 },
  );
  const writer = writerOf(analysis.lexicon);
  const words = missing.map((each, i) => ({
    ...predicted[i],
    word: writer.headword(each.word),
    count: each.count,
    typoOf: i < MOST_TYPO_TESTS ? counts.meantBy(each) : undefined,
  }));
  return { coverage: counts.coverage(missing), words };
}
