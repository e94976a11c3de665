import { isSampled } from "../../align/folds";
import { isNameList } from "../../align/name-list";
import { NgramModel } from "../../learners/joint-ngram/ngram-model";
import { phoneticDistance } from "../../phones/features";
import { sameSequence, sequenceAt } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import { Tally } from "../../support/tally";
import type { EncodedEntry } from "../encoded-entry";
import type { RankingData } from "../model-data";
import { Concordance } from "./concordance";
import { EditCounts } from "./edit-counts";
import { Families } from "./families";
import { FamilyJoint, shortNgrams } from "./family-joint";
import { homophonesOf } from "./homophones";
import type { JointModel } from "./joint-model";
import { Loans } from "./loans";
import { beatsOf, rhythmOf } from "./marginals";
import { SecondOpinion } from "./second-opinion";
import { StemCounts } from "./stem-counts";
import { Stems } from "./stems";

const SPELLING_SAMPLE = 500;

/** Every model that bears on an entry. Each leaves out the fold that `joint.heldOut` holds, or else the family that it is asked about. */
export class HeldOutModels {
  readonly spellings: NgramModel;
  readonly pronunciations: NgramModel;
  readonly rhythms: NgramModel;
  readonly beats: readonly number[];
  readonly usualLetters: readonly number[];
  readonly families: Families;
  readonly concordance: Concordance;
  readonly editCounts: EditCounts;
  readonly stems: Stems;
  readonly familyJoint: FamilyJoint;
  readonly stemCounts: StemCounts;
  readonly loans: Loans;
  readonly opinions: readonly SecondOpinion[];
  /** The share of the examples that have each letter case. */
  readonly caseShares: readonly number[];
  /** The mean log probability of a letter in the lexicon's spellings. */
  readonly usualSpelling: number;
  readonly ofNames: boolean;
  private readonly phonePairs = new PairIndex();
  private readonly distances: number[] = [];

  constructor(
    readonly joint: JointModel,
    private readonly data: RankingData,
  ) {
    const { corpus, heldOut } = joint;
    const { marginals, editCounts, familyNgrams, stemCounts, opinions = [] } = data;
    this.stems = new Stems(marginals.stems);
    this.familyJoint = new FamilyJoint(corpus, marginals.stems.keys, shortNgrams(data.ngrams, familyNgrams));
    this.stemCounts = new StemCounts(stemCounts, corpus, (family) => this.familyJoint.membersOf(family));
    this.opinions = opinions.map((opinion) => new SecondOpinion(opinion));
    this.loans = new Loans(editCounts, joint);
    this.spellings = new NgramModel(marginals.spellings);
    this.pronunciations = new NgramModel(marginals.pronunciations);
    const sample = [...corpus.folds.keys()].filter((example) => isSampled(corpus.folds, example, SPELLING_SAMPLE));
    const perLetter = sample
      .map((example) => sequenceAt(corpus.spellings, example))
      .map((letters) => this.spellings.logProb(letters) / (letters.length + 1));
    this.usualSpelling = perLetter.reduce((a, b) => a + b, 0) / Math.max(1, perLetter.length);
    this.rhythms = new NgramModel(marginals.rhythms);
    this.beats = beatsOf(corpus);
    this.usualLetters = marginals.usualLetters;
    this.families = new Families(corpus, marginals.families);
    this.concordance = new Concordance(marginals.concordance, joint);
    this.editCounts = new EditCounts(editCounts, joint);
    const cases = Tally.of(corpus.letterCases ?? []);
    this.caseShares = [0, 1, 2].map((each) => (cases.count(each) + 1) / (corpus.folds.length + 3));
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
    return homophonesOf(corpus, this.data.marginals.homophones, phones).filter((example) => heldOut.sees(example));
  }

  /** Such evidence may speak against an entry that looks plain, so none is passed over. */
  get hasOutsideEvidence(): boolean {
    return this.opinions.length > 0 || this.data.recurrent !== undefined;
  }

  /** The network's margin and surprise, if `--thorough` has judged this very entry. */
  recurrentOn({ letters, phones }: EncodedEntry): Float32Array | undefined {
    const { recurrent, corpus } = this.data;
    const isSame = (example: number): boolean => sameSequence(sequenceAt(corpus.pronunciations, example), phones);
    const example = recurrent && this.families.examplesOf(letters).find(isSame);
    return example === undefined ? undefined : recurrent?.subarray(2 * example, 2 * example + 2);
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
