import { isNameList } from "../../align/name-list";
import { NgramModel } from "../../learners/joint-ngram/ngram-model";
import { phoneticDistance } from "../../phones/features";
import { sequenceAt } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import { Concordance } from "./concordance";
import { EditCounts, type EditCountData } from "./edit-counts";
import { Families } from "./families";
import { homophonesOf } from "./homophones";
import type { JointModel } from "./joint-model";
import { beatsOf, rhythmOf, type Marginals } from "./marginals";

/** Every model that bears on an entry. All of them leave out the fold that `joint.heldOut` holds. */
export class HeldOutModels {
  readonly spellings: NgramModel;
  readonly pronunciations: NgramModel;
  readonly rhythms: NgramModel;
  readonly beats: readonly number[];
  readonly usualLetters: readonly number[];
  readonly families: Families;
  readonly concordance: Concordance;
  readonly editCounts: EditCounts;
  readonly ofNames: boolean;
  private readonly phonePairs = new PairIndex();
  private readonly distances: number[] = [];

  constructor(
    readonly joint: JointModel,
    private readonly marginals: Marginals,
    editCounts: EditCountData,
  ) {
    const { corpus, heldOut } = joint;
    this.spellings = new NgramModel(marginals.spellings);
    this.pronunciations = new NgramModel(marginals.pronunciations);
    this.rhythms = new NgramModel(marginals.rhythms);
    this.beats = beatsOf(corpus);
    this.usualLetters = marginals.usualLetters;
    this.families = new Families(corpus, marginals.families);
    this.concordance = new Concordance(marginals.concordance, joint);
    this.editCounts = new EditCounts(editCounts, joint);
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
    return homophonesOf(corpus, this.marginals.homophones, phones).filter((example) => heldOut.sees(example));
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
