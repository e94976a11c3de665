import type { Alphabet } from "../align/alphabet";
import { letterCaseOf, type Example } from "../align/corpus";
import { foldOf } from "../align/folds";
import type { Block, Entry } from "../formats/block";
import { isSpokenWord } from "../formats/fillers";
import { RuleSet } from "../learners/default-refine/rule-set";
import type { Predictor } from "../learners/learner";
import { pronounce, type Pronounced } from "../learners/predict";
import { ConstrainedPredictor, PatternCounts } from "../learners/stress/constrained";
import { marksStress } from "../learners/stress/patterns";
import { SymbolFormatter } from "../learners/symbol-formatter";
import { LearnedTranslation } from "../learners/translation";
import type { Lexicon } from "../lexicon/lexicon";
import type { Reference } from "../lexicon/reference";
import { sameSequence, sequenceAt } from "../support/packed";
import { wordKey } from "../support/text";
import { MOST_VARIANTS, type EncodedEntry } from "./encoded-entry";
import { canRank, type ModelData } from "./model-data";
import { HeldOutModels } from "./models/held-out-models";
import { JointModel } from "./models/joint-model";
import { Ranker } from "./ranker";

/** The entries that learning started from, in the corpus's order. */
export interface Snapshot {
  readonly entries: readonly Entry[];
  /** The first so many are the lexicon's own; the rest are only learned from. */
  readonly ownCount: number;
  /** Of a snapshot from before the lexicon was read: the blocks that were written in between. */
  readonly later?: ReadonlySet<Block>;
}

/** So many lines without an entry part two entries from being neighbours. */
const NEIGHBOUR_REACH = 50;

/** The trained models of one lexicon, opened for use and tied back to the entries that they came from. */
export class LexiconModels {
  readonly joint: JointModel;
  readonly alphabet: Alphabet;
  readonly formatter: SymbolFormatter;
  rules?: RuleSet;
  ranker?: Ranker;
  /** Of the lexicons that this one is compared with. */
  translations: readonly LearnedTranslation[] = [];
  /** Until then, holding a word out would first copy the counts, which takes too long for an editor. */
  canHoldOut = false;
  /** For a lexicon that marks stress. It predicts, but has no part in judging. */
  private constrained?: Predictor;

  constructor(
    readonly lexicon: Lexicon,
    private readonly references: readonly Reference[],
    readonly snapshot: Snapshot,
    { corpus, ngrams }: ModelData,
  ) {
    this.joint = new JointModel(corpus, ngrams);
    this.alphabet = this.joint.alphabet;
    this.formatter = new SymbolFormatter(lexicon, this.alphabet);
  }

  /** Opens the models that are new, pausing between them so that an editor can be answered. */
  *open(data: ModelData): Generator<void> {
    const { rules } = data;
    if (marksStress(this.joint.corpus)) this.constrained ??= yield* this.constrainStress();
    if (rules && !this.rules) {
      const ruleSet = new RuleSet([]);
      for (const letterRules of rules) {
        ruleSet.add(letterRules);
        yield;
      }
      this.rules = ruleSet;
    }
    if (!canRank(data) || this.ranker) return;
    yield* this.prepareToHoldOut();
    const models = new HeldOutModels(this.joint, data);
    const joints = [models.familyJoint, ...models.opinions.map(({ joint }) => joint)];
    for (const model of [
      models.spellings,
      models.pronunciations,
      models.rhythms,
      ...joints.flatMap((joint) => joint.models),
    ])
      yield* model.ownCounts();
    this.ranker = new Ranker(models);
    this.translations = data.opinions?.map((opinion) => new LearnedTranslation(opinion)) ?? [];
  }

  /** Predicting a new word need not wait for this. */
  *prepareToHoldOut(): Generator<void> {
    for (const model of [this.joint.predictor.forward, this.joint.predictor.backward]) yield* model.ownCounts();
    this.canHoldOut = true;
  }

  private *constrainStress(): Generator<void, Predictor> {
    const { corpus, heldOut, predictor } = this.joint;
    const counts = new PatternCounts(corpus.sounds);
    yield* counts.addAll(corpus.pronunciations);
    heldOut.include((example, change) => {
      counts.add(sequenceAt(corpus.pronunciations, example), change);
    });
    return new ConstrainedPredictor(predictor, counts);
  }

  /** `undefined` for an entry with a letter or phone that was not in the lexicon when it was learned. */
  idsOf({ headword, symbols }: Example): Pick<EncodedEntry, "letters" | "phones"> | undefined {
    const { letters, unseen } = this.alphabet.spell(headword);
    const phones = this.alphabet.phoneIdsOf(symbols, this.lexicon.notation);
    return unseen.length > 0 || letters.length === 0 || phones.includes(-1) ? undefined : { letters, phones };
  }

  /** The entry as it stands now, in the form that `Ranker.encodedAt` gives for one in the corpus. */
  encode(entry: Entry, former?: readonly string[]): EncodedEntry | undefined {
    const ids = entry.symbols.length > 0 && isSpokenWord(entry) ? this.idsOf(entry) : undefined;
    if (!ids) return undefined;
    const others = [this.lexicon, ...this.references].flatMap((lexicon) => lexicon.lookUp(entry.headword));
    return {
      ...ids,
      fold: foldOf(entry.headword),
      letterCase: letterCaseOf(entry.headword),
      former: former && this.idsOf({ headword: entry.headword, symbols: former })?.phones,
      variants: others
        .filter((other) => other !== entry && isSpokenWord(other))
        .slice(0, MOST_VARIANTS)
        .flatMap((other) => {
          const phones = this.idsOf(other)?.phones;
          return phones ? [phones] : [];
        }),
      echoesAbove: this.echoed(entry, -1) !== undefined,
      echoesBelow: this.echoed(entry, 1) !== undefined,
    };
  }

  /** The entry just above (-1) or below (1), if it is another word with the same pronunciation. */
  echoed(entry: Entry, step: 1 | -1): Entry | undefined {
    const index = this.lexicon.blockIndexAt(entry.block.line);
    let neighbour: Entry | undefined;
    for (let reach = 0; reach < NEIGHBOUR_REACH && !neighbour; reach++) {
      const { entries = [] } = (this.lexicon.blocks[index + step * reach] as Block | undefined) ?? {};
      const beyond =
        reach > 0
          ? entries
          : step > 0
            ? entries.slice(entries.indexOf(entry) + 1)
            : entries.slice(0, entries.indexOf(entry));
      neighbour = beyond.filter((other) => other.symbols.length > 0 && isSpokenWord(other)).at(step > 0 ? 0 : -1);
    }
    const isEcho =
      neighbour &&
      wordKey(neighbour.headword) !== wordKey(entry.headword) &&
      sameSequence(neighbour.symbols, entry.symbols);
    return isEcho ? neighbour : undefined;
  }

  /** While `work` runs, no model has seen the word. */
  without<Result>(word: string, work: () => Result): Result {
    return this.joint.heldOut.without(foldOf(word), work);
  }

  predict(word: string, count: number): Pronounced {
    return pronounce(this.constrained ?? this.joint.predictor, this.alphabet, word, count);
  }

  headwordAt(example: number): string {
    return this.snapshot.entries[example].headword;
  }

  /** The entry in the lexicon that says what the example says; none for one of a reference, or one since changed. */
  entryAt(example: number): Entry | undefined {
    if (example >= this.snapshot.ownCount) return undefined;
    const entry = this.snapshot.entries[example];
    if (entry.block.line >= 0) return entry;
    return this.lexicon.lookUp(entry.headword).find(({ symbols }) => sameSequence(symbols, entry.symbols));
  }

  /** Stops the models from citing those of a word's examples that the user has since changed. */
  reconcile(headword: string): void {
    for (const example of this.ranker?.heldOutModels.families.examplesOf(this.alphabet.spell(headword).letters) ?? []) {
      const isGone = example < this.snapshot.ownCount && !this.entryAt(example);
      this.joint.heldOut.setRetired(example, isGone);
      this.ranker?.heldOutModels.familyJoint.setRetired(example, isGone);
    }
  }
}
