import { alignedBy, type AlignedCorpus } from "./aligned-corpus";
import type { Corpus } from "./corpus";
import { trainAligner } from "./em";

/**
 * One-to-one EM (Black, Lenzo and Pagel 1998): a letter takes one phone or none. So that no entry is lost, it may take
 * more in a word with more phones than letters.
 */
export function alignOneToOne(corpus: Corpus): AlignedCorpus {
  return alignedBy(corpus, trainAligner(corpus, 1));
}
