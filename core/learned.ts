import type { Alphabet } from "./align/alphabet";
import type { Example } from "./align/corpus";
import { NO_FOLD } from "./checks/evidence/held-out";
import { Judge, type Subject } from "./checks/evidence/judge";
import { foldOf } from "./evaluate/folds";
import type { Entry } from "./formats/block";
import type { Knowledge } from "./knowledge";
import { RuleSet } from "./learners/default-refine/rule-set";
import type { Lexicon } from "./lexicon";
import { Phrasing } from "./phrasing";
import { pronounce, type Pronounced } from "./pronounce";

/** The entries that learning started from, in the corpus's order. */
export interface Snapshot {
  readonly entries: readonly Entry[];
  /** The first so many are the lexicon's own; the rest are only learned from. */
  readonly ownCount: number;
}

/** Knowledge opened for use, and tied back to the entries that it came from. */
export class Learned {
  readonly judge: Judge;
  readonly alphabet: Alphabet;
  readonly phrasing: Phrasing;
  private openedRules?: RuleSet;

  constructor(
    readonly lexicon: Lexicon,
    readonly snapshot: Snapshot,
    /** May be replaced by a fuller knowledge of the same corpus. */
    public knowledge: Knowledge,
  ) {
    this.judge = new Judge(knowledge);
    this.alphabet = this.judge.alphabet;
    this.phrasing = new Phrasing(lexicon, this.alphabet);
  }

  get rules(): RuleSet | undefined {
    return (this.openedRules ??= this.knowledge.rules && new RuleSet(this.knowledge.rules));
  }

  /** `undefined` for an entry with a letter or phone that was not in the lexicon when it was learned. */
  subjectOf({ headword, symbols }: Example): Subject | undefined {
    const { letters, unseen } = this.alphabet.spell(headword);
    const phones = this.lexicon.notation.phones(symbols).map((phone) => this.alphabet.phoneId(phone));
    if (unseen.length > 0 || letters.length === 0 || phones.includes(-1)) return undefined;
    return { letters, phones, fold: foldOf(headword) };
  }

  /** With `heldOut`, by a model that has not seen the word. */
  predict(word: string, count: number, heldOut = false): Pronounced {
    return pronounce(this.judge.heldOut.without(heldOut ? foldOf(word) : NO_FOLD), this.alphabet, word, count);
  }

  headwordAt(example: number): string {
    return this.snapshot.entries[example].headword;
  }
}
