import { NgramModel } from "../../learners/joint-ngram/ngram-model";
import { isNameList } from "../../names/name-list";
import { phoneticDistance } from "../../phones/features";
import { sequenceAt } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import { Concordance } from "./concordance";
import { Families } from "./families";
import { Habits, type HabitCounts } from "./habits";
import { homophonesOf } from "./homophones";
import type { JointModel } from "./joint-model";
import { beatsOf, rhythmOf, type Regularities } from "./regularities";

/** Every model that bears on an entry. All of them leave out the fold that `joint.heldOut` holds. */
export class Witnesses {
  readonly spellings: NgramModel;
  readonly pronunciations: NgramModel;
  readonly rhythms: NgramModel;
  readonly beats: readonly number[];
  readonly usualLetters: readonly number[];
  readonly families: Families;
  readonly concordance: Concordance;
  readonly habits: Habits;
  readonly ofNames: boolean;
  private readonly phonePairs = new PairIndex();
  private readonly distances: number[] = [];

  constructor(
    readonly joint: JointModel,
    private readonly regularities: Regularities,
    habits: HabitCounts,
  ) {
    const { corpus, heldOut } = joint;
    this.spellings = new NgramModel(regularities.spellings);
    this.pronunciations = new NgramModel(regularities.pronunciations);
    this.rhythms = new NgramModel(regularities.rhythms);
    this.beats = beatsOf(corpus);
    this.usualLetters = regularities.usualLetters;
    this.families = new Families(corpus, regularities.families);
    this.concordance = new Concordance(regularities.concordance, joint);
    this.habits = new Habits(habits, joint);
    this.ofNames = isNameList(corpus);
    heldOut.include((example, change) => {
      const phones = sequenceAt(corpus.pronunciations, example);
      this.spellings.recount(sequenceAt(corpus.spellings, example), change);
      this.pronunciations.recount(phones, change);
      this.rhythms.recount(rhythmOf(phones, this.beats), change);
    });
  }

  /** The examples that have these phones, stress and tone aside. */
  homophonesOf(phones: readonly number[]): number[] {
    const { corpus, heldOut } = this.joint;
    return homophonesOf(corpus, this.regularities.homophones, phones).filter((example) => heldOut.sees(example));
  }

  /** Their spellings. */
  spellingsOf(phones: readonly number[]): number[][] {
    return this.homophonesOf(phones).map((example) => sequenceAt(this.joint.corpus.spellings, example));
  }

  /** Between two phones, from 0 to 1; halfway where either is absent or its sound is not known. */
  distance(a: number, b: number): number {
    const { sounds } = this.joint.corpus;
    const [one, other] = [a, b].map((phone) => (phone < 0 ? undefined : sounds[phone].ipa));
    if (one === undefined || other === undefined) return 0.5;
    return (this.distances[this.phonePairs.intern(a, b)] ??= phoneticDistance(one, other));
  }
}
