import { alignCorpus, type AlignedCorpus } from "./aligned-corpus";
import type { Corpus } from "./corpus";

/** The ways to match letters with phones, as `--aligner` names them. */
export const aligners = { em: alignCorpus } satisfies Record<string, (corpus: Corpus) => AlignedCorpus>;

export type AlignerName = keyof typeof aligners;

export const DEFAULT_ALIGNER: AlignerName = "em";
