import type { Example } from "../../../core/align/corpus";
import { extractRules } from "../../../core/learners/default-refine/extract";
import { RuleSet } from "../../../core/learners/default-refine/rule-set";
import type { Notation } from "../../../core/phones/notation";
import { Prefilter } from "../../../core/ranking/prefilter";
import { sequenceAt } from "../../../core/support/packed";
import { Random } from "../../../core/support/random";
import { Examiner, type Case } from "./cases";
import type { Source } from "./lexicons";
import { Planter, type SlipKind } from "./planter";

/** A whole lexicon, learned and judged with its errors in it. Both lists are in file order. */
export interface Trial {
  readonly cases: readonly Case[];
  /** For each entry, the support of the strongest Default&Refine rule that it alone overturns. */
  readonly overturned: readonly number[];
}

interface Wrong {
  readonly kind: string;
  readonly truth: Example;
}

/** The seed is not that of the slips that weights are fitted on. */
export function plantedTrial(source: Source, kinds: readonly SlipKind[], share: number): Trial {
  const lexicon = source.read();
  const entries: Example[] = lexicon.entries();
  const slips = new Planter(entries, lexicon.notation, new Random(2)).plant(Math.round(share * entries.length), kinds);
  const wrong = new Map(slips.map(({ index, kind }) => [index, { kind, truth: entries[index] }]));
  for (const slip of slips) entries[slip.index] = slip;
  return trial(entries, lexicon.notation, (index) => wrong.get(index));
}

export function realTrial(source: Source): Trial {
  const lexicon = source.read();
  const entries = lexicon.entries();
  const corrections = source.corrections?.();
  return trial(entries, lexicon.notation, (index) => {
    const symbols = corrections?.get(entries[index].block.line);
    return symbols && { kind: "real", truth: { headword: entries[index].headword, symbols } };
  });
}

function trial(entries: readonly Example[], notation: Notation, wrongAt: (index: number) => Wrong | undefined): Trial {
  const examiner = new Examiner(entries, notation);
  const prefilter = new Prefilter(examiner.ranker, entries.length);
  const cases = new Array<Case>(entries.length);
  for (const index of entries.keys()) {
    const wrong = wrongAt(index);
    const examined = examiner.examine(examiner.encodedAt(index), wrong?.kind ?? "clean", 1, wrong?.truth);
    cases[index] = { ...examined, passed: prefilter.passOver(index) };
  }
  return { cases, overturned: overturnedSupports(examiner) };
}

function overturnedSupports({ ranker, entries }: Examiner): number[] {
  const { corpus } = ranker.heldOutModels.joint;
  const rules = new RuleSet(extractRules(corpus, [...corpus.graphemes.keys()]));
  return entries.map((_, example) => {
    const letters = sequenceAt(corpus.spellings, example);
    const supports = letters.map((letter, position) => {
      const [fired, next] = rules
        .matching(letters, position)
        .slice(0, 2)
        .map((rank) => rules.rule(letter, rank).supporters.length);
      return fired === 1 && next ? next : 0;
    });
    return Math.max(0, ...supports);
  });
}
