import { alignByAggregation } from "./aggregate";
import { alignCorpus, alignedAs, type AlignedCorpus } from "./aligned-corpus";
import { alignPhonetically } from "./aline";
import type { Corpus } from "./corpus";
import type { Solver } from "./integer-program";
import { alignByFewestLinks } from "./ip";
import { alignManyToMany } from "./many-to-many";
import { alignOneToOne } from "./one-to-one";
import { alignThroughPinyin, type PinyinTable } from "./pinyin";

/** A solver is slow to load, and loading is not core's business, so an aligner that needs one asks for it. */
export type AlignmentMethod = (
  corpus: Corpus,
  loadSolver: () => Promise<Solver>,
) => AlignedCorpus | Promise<AlignedCorpus>;

/** The ways to match letters with phones, as `--aligner` names them. */
export const aligners = {
  em: alignCorpus,
  "one-to-one": alignOneToOne,
  "many-to-many": (corpus) => alignedAs(corpus, alignManyToMany(corpus)),
  aline: (corpus) => alignedAs(corpus, alignPhonetically(corpus)),
  ip: async (corpus, loadSolver) => alignedAs(corpus, alignByFewestLinks(corpus, await loadSolver())),
  aggregate: (corpus) => alignedAs(corpus, alignByAggregation(corpus)),
} satisfies Record<string, AlignmentMethod>;

export type AlignerName = keyof typeof aligners;

export const DEFAULT_ALIGNER: AlignerName = "em";

export type AlignerChoice = AlignerName | PinyinTable;

export function methodOf(choice: AlignerChoice): AlignmentMethod {
  return typeof choice === "string" ? aligners[choice] : (corpus) => alignThroughPinyin(corpus, choice);
}
