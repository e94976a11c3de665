import type { Analysis } from "../../analysis/analysis";
import type { Entry } from "../../formats/block";
import { isSpokenWord } from "../../formats/fillers";
import type { LexiconModels } from "../../ranking/lexicon-models";
import { IncrementalLearner, type Guess } from "./incremental-learner";
import { Rebuilt } from "./rebuilt";

/** Below this, the incremental learner guesses better alone. */
const LEAST_REBUILT = 30;
/** No more entries than this are learned in one go; the rest wait for a rebuild. */
const MOST_CAUGHT_UP = 100;

/** Guesses from a lexicon as it is this moment: the last full rebuild, and the answers that came after it. */
export class Guesser {
  private learner?: IncrementalLearner;
  private basis: readonly unknown[] = [];
  private readonly taught = new Set<Entry>();
  /** Words that were answered, and that no rebuild has learned yet. */
  private answered: string[] = [];

  /** Says that the lexicon has a new entry for the word. */
  notice(word: string): void {
    this.answered.push(word);
  }

  guess(analysis: Analysis, word: string): Guess {
    const { lexicon } = analysis;
    const models = (analysis.models?.snapshot.entries.length ?? 0) >= LEAST_REBUILT ? analysis.models : undefined;
    const basis = [lexicon, models];
    // An entry that was undone or changed is unlearned by starting again.
    const isStale = basis.some((part, i) => part !== this.basis[i]) || [...this.taught].some(isGone);
    if (!this.learner || isStale) {
      this.basis = basis;
      this.taught.clear();
      this.learner = new IncrementalLearner(lexicon.notation, models && rebuiltOf(models));
      this.answered = this.answered
        .slice(-MOST_CAUGHT_UP)
        .filter((answer) => !lexicon.lookUp(answer).some((entry) => models?.snapshot.entries.includes(entry)));
      if (!models) this.teach(this.learner, sampleOf(analysis));
    }
    this.teach(
      this.learner,
      this.answered.flatMap((answer) => lexicon.lookUp(answer)),
    );
    return this.learner.guess(word);
  }

  private teach(learner: IncrementalLearner, entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (this.taught.has(entry) || entry.symbols.length === 0 || !isSpokenWord(entry)) continue;
      this.taught.add(entry);
      learner.learn(entry);
    }
  }
}

function isGone({ block }: Entry): boolean {
  return block.line < 0;
}

function rebuiltOf({ joint }: LexiconModels): Rebuilt {
  return new Rebuilt(joint.corpus, (letters) => joint.predictor.predict(letters, 1).at(0)?.links);
}

/** All entries of a small lexicon, and evenly spread ones of a large lexicon that has yet to be learned. */
function sampleOf({ lexicon, references }: Analysis): Entry[] {
  const entries: Entry[] = [];
  for (const { blocks, entryCount } of [lexicon, ...references]) {
    const stride = Math.max(1, Math.ceil(entryCount / MOST_CAUGHT_UP));
    for (let index = 0; index < blocks.length; index += stride)
      entries.push(...blocks[index].entries.slice(0, MOST_CAUGHT_UP));
  }
  return entries;
}
