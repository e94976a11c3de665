import { difference, editDistance, startAlike } from "../../support/difference";
import { sameSequence } from "../../support/packed";
import { isAbbreviation } from "./abbreviations";
import { editsBetween, NOTHING } from "./habits";
import type { Scan } from "./joint-model";
import { FIRM_SHARE, loneliness, type Kinship, type Vote } from "./kinship";
import { rhythmOf } from "./regularities";
import { editCount, isSwap, type Repairs } from "./repairs";
import { logProbOf, type Reading, type Subject } from "./subject";
import type { Witnesses } from "./witnesses";

/** A look through the whole lexicon is slow, so it is taken only for a single edit that gains this many nats. */
const WORTH_A_LOOK = 6;

type Likelihoods = Record<"spelling" | "pronunciation" | "phonePairs" | "rhythm" | "trigram" | "unigram", number>;

/** Named numbers, none of which depends on the language or the phone set. Logarithms are natural. */
export type Signs = Readonly<Record<string, number>>;

/** What speaks for and against each repair of one entry. */
export class SignReader {
  private readonly written: Reading;
  private readonly plain: Likelihoods;
  /** The other spellings that have the entry's phones. */
  private readonly homophones: readonly (readonly number[])[];

  constructor(
    private readonly witnesses: Witnesses,
    private readonly subject: Subject,
    private readonly scan: Scan,
    private readonly repairs: Repairs,
    private readonly kinship: Kinship,
  ) {
    this.written = repairs.written;
    this.homophones = witnesses.spellingsOf(subject.phones);
    this.plain = this.likelihoods(this.written, witnesses.spellings.logProb(subject.letters));
  }

  /** For each candidate, its signs in a few groups. */
  read(): Signs[][] {
    const usual = this.ofEntry(this.subject.variants);
    return this.repairs.candidates.map((repair) => {
      const variants = this.variantsBeside(repair);
      const ofEntry = variants === this.subject.variants ? usual : this.ofEntry(variants);
      const [edit, habit] = [this.ofEdit(repair), this.ofHabit(repair)];
      return [ofEntry, this.ofLikelihood(repair), edit, habit, this.ofFamily(repair, edit, habit, variants)];
    });
  }

  /** What stands outside a choice is written once, so the variants that share it are no witnesses to it. */
  private variantsBeside(repair: Reading): Subject["variants"] {
    const { phones, variants } = this.subject;
    if (!this.witnesses.joint.corpus.hasChoices || variants.length === 0) return variants;
    const change = editDistance(phones, repair.phones);
    const hasTheFault = (variant: readonly number[]): boolean =>
      editDistance(variant, repair.phones) === editDistance(variant, phones) + change;
    return variants.every(hasTheFault) ? [] : variants;
  }

  private ofEntry(variants: Subject["variants"]): Signs {
    const { written, subject, scan, plain } = this;
    const { kin } = this.kinship;
    const { joint, habits } = this.witnesses;
    const { letters, phones } = subject;
    const { best } = this.repairs;
    const { folds, spellings, pronunciations } = joint.corpus;
    return {
      lexiconSize: Math.log(folds.length),
      irregularity: Math.log(habits.irregularity + 0.02),
      letterCount: Math.log(letters.length),
      phonesPerLetter: Math.log(phones.length / letters.length / (pronunciations.ids.length / spellings.ids.length)),
      abbreviation: +isAbbreviation(this.witnesses, subject),
      spellingPerLetter: plain.spelling / (letters.length + 1),
      pronunciationPerPhone: plain.pronunciation / (phones.length + 1),
      surprise: squash(plain.spelling - logProbOf(written)),
      bestSurprise: squash(plain.spelling - logProbOf(best)),
      margin: squash(logProbOf(best) - logProbOf(written)),
      distanceToBest: Math.log1p(editDistance(best.phones, phones)),
      worstForward: Math.log(Math.min(...scan.forwardProbs)),
      worstBackward: Math.log(Math.min(...scan.backwardProbs)),
      rivalOdds: squash(Math.log(scan.rivals.at(0)?.odds ?? 1)),
      sorePlaces: Math.log1p(new Set(scan.rivals.filter(({ odds }) => odds > 20).map(({ position }) => position)).size),
      hasVariant: +(variants.length > 0),
      nearVariant: +variants.some((variant) => editDistance(variant, phones) === 1),
      // Of two neighbours with the same phones, one that its spelling explains is the source, not the copy.
      echoesAbove: +(subject.echoesAbove && best !== written),
      echoesBelow: +(subject.echoesBelow && best !== written),
      // Names have many spellings, and most of them differ within the word rather than by an ending.
      homophoneLikeness: most(this.homophones, (other) =>
        startAlike(letters, other) ? 0 : 1 - editDistance(letters, other) / Math.max(letters.length, other.length),
      ),
      nestedHomophone: +this.homophones.some((other) => startAlike(letters, other)),
      relativeCount: Math.log1p(kin.length),
      vouchedShare: most(kin, ({ like, pairs }) => like / (pairs + 2)),
      vouchedCount: Math.log1p(most(kin, ({ like }) => like)),
      vouchedLetters: most(kin, ({ nests, relative }) => (nests ? relative.shared / letters.length : 0)),
      closestLetters: most(kin, ({ relative }) => relative.shared / letters.length),
    };
  }

  private ofLikelihood(repair: Reading): Signs {
    const { written, plain } = this;
    const spelling =
      repair.letters === written.letters ? plain.spelling : this.witnesses.spellings.logProb(repair.letters);
    const likelihoods = this.likelihoods(repair, spelling);
    const gain = logProbOf(repair) - logProbOf(written);
    const lead =
      logProbOf(repair) -
      most(this.repairs.candidates, (other) => (other === repair ? -Infinity : logProbOf(other)), logProbOf(written));
    return {
      gain: Math.min(gain, 30),
      forwardGain: squash(repair.forward - written.forward),
      backwardGain: squash(repair.backward - written.backward),
      trigramGain: squash(likelihoods.trigram - plain.trigram),
      unigramGain: squash(likelihoods.unigram - plain.unigram),
      spellingGain: squash(likelihoods.spelling - plain.spelling),
      pronunciationGain: squash(likelihoods.pronunciation - plain.pronunciation),
      phonePairGain: squash(likelihoods.phonePairs - plain.phonePairs),
      rhythmGain: squash(likelihoods.rhythm - plain.rhythm),
      remainingSurprise: squash(likelihoods.spelling - logProbOf(repair)),
      behindBest: squash(logProbOf(this.repairs.best) - logProbOf(repair)),
      lead: squash(lead),
      exception: gain > WORTH_A_LOOK && lead > 0 ? this.strengthOfException(repair) : 0,
      isVariant: +this.subject.variants.some((variant) => sameSequence(variant, repair.phones)),
    };
  }

  private ofEdit(repair: Reading): Signs {
    const { written } = this;
    const { joint, families } = this.witnesses;
    const respelled = repair.letters !== written.letters;
    const [own, other] = respelled ? [written.letters, repair.letters] : [written.phones, repair.phones];
    const { start, end, otherEnd } = difference(own, other);
    const [taken, given, swap] = [end - start, otherEnd - start, isSwap(own, other)];
    const { bases } = joint.corpus;
    return {
      respells: +respelled,
      respellsBySwap: +(respelled && swap),
      respellsAsListed: +(
        respelled && families.examplesOf(repair.letters).some((example) => joint.heldOut.sees(example))
      ),
      respellsAsHomophone: +(respelled && this.homophones.some((letters) => sameSequence(letters, repair.letters))),
      respellsNearer: respelled ? squash(this.nearness(repair.letters) - this.nearness(written.letters)) : 0,
      substitutes: +(!respelled && taken === 1 && given === 1),
      removes: +(taken === 1 && given === 0),
      adds: +(taken === 0 && given === 1),
      swaps: +(!respelled && swap),
      completes: +(taken === 0 && given > 1 && end === own.length),
      onlyMarks: +(
        !respelled &&
        own.length === other.length &&
        own.every((phone, i) => bases[phone] === bases[other[i]])
      ),
      edits: Math.log(editCount(written, repair)),
      atStart: +(start === 0),
      atEnd: +(end === own.length),
      doubled: +(taken + given === 1 && [own, other].some((items) => start > 0 && items[start] === items[start - 1])),
    };
  }

  /** Of the repair's most unusual edit. */
  private ofHabit(repair: Reading): Signs {
    const { habits, joint } = this.witnesses;
    const rate = ([expected, written]: readonly number[]): number =>
      (habits.count(expected, written) + 0.2) / (habits.occasions(expected) + 10);
    const edit = editsBetween(repair.phones, this.written.phones)
      .sort((a, b) => rate(a) - rate(b))
      .at(0);
    const [expected, written] = edit ?? [NOTHING, NOTHING];
    const [meant, said] = [expected, written].map((phone) =>
      phone === NOTHING ? undefined : joint.corpus.sounds[phone],
    );
    return {
      editRate: edit ? Math.log(rate(edit)) : -6,
      editCount: edit ? Math.log(habits.count(expected, written) + 0.5) : 0,
      reverseCount: edit ? Math.log(habits.count(written, expected) + 0.5) : 0,
      writtenShare: said ? Math.log(habits.share(written)) : -3,
      expectedShare: meant ? Math.log(habits.share(expected)) : -3,
      phoneticDistance: this.witnesses.distance(expected, written),
      writtenVowel: said?.vowel === undefined ? 0 : said.vowel ? 1 : -1,
      expectedVowel: meant?.vowel === undefined ? 0 : meant.vowel ? 1 : -1,
      stressed: +((meant?.stress ?? said?.stress) === 1),
    };
  }

  private ofFamily(repair: Reading, edit: Signs, habit: Signs, variants: Subject["variants"]): Signs {
    const votes = this.kinship.votesOn(repair);
    const [ayes, noes] = [
      votes.filter(({ share }) => share > FIRM_SHARE),
      votes.filter(({ share }) => share < -FIRM_SHARE),
    ];
    const alone = loneliness(votes);
    const isTelling = edit.edits === 0 && edit.onlyMarks === 0 && variants.length === 0;
    const stem = ({ relative }: Vote): number => Math.log(relative.shared - 1);
    return {
      familyFor: most(votes, ({ logOdds }) => logOdds),
      familyAgainst: most(votes, ({ logOdds }) => -logOdds),
      familyVote: squash(this.kinship.voteFor(repair)),
      familyShare: most(votes, ({ share }) => share),
      familyTrust: most(ayes, ({ trust }) => trust),
      ayes: Math.log1p(ayes.length),
      noes: Math.log1p(noes.length),
      ayeStem: most(ayes, stem),
      noStem: most(noes, stem),
      nestsFor: most(votes, (vote) => (vote.nesting > 0 ? stem(vote) : 0)),
      nestsAgainst: most(votes, (vote) => (vote.nesting < 0 ? stem(vote) : 0)),
      loneliness: alone,
      // Families differ all the time in weak vowels, in stress and among variants, but seldom in anything else.
      familyConflict:
        alone > 2 && isTelling ? alone + 0.6 * (-habit.editRate - 4) + 2 * habit.stressed * edit.substitutes : 0,
    };
  }

  /** The log odds for the repair in the letter context that most demands it, less those for the entry where it has support. */
  private strengthOfException(repair: Reading): number {
    const { written } = this;
    if (repair.letters !== written.letters || editCount(written, repair) > 1) return 0;
    const disputed = [...written.links.keys()].filter((position) => written.links[position] !== repair.links[position]);
    return most(disputed.slice(0, 2), (position) => {
      const contexts = this.witnesses.concordance.tally(
        written.letters,
        position,
        repair.links[position],
        written.links[position],
      );
      const demand = most(contexts, ({ all, expected }) => Math.log((expected + 1) / (all - expected + 1)));
      const narrow = contexts.filter(
        ({ left, right, alike, expected }) => left > 0 && right > 0 && alike > expected / 10,
      );
      return demand - most(narrow, ({ alike }) => 2 + Math.log(alike));
    });
  }

  /** How many letters a spelling shares with its closest relatives, from the start and from the end together. */
  private nearness(letters: readonly number[]): number {
    const { families, joint } = this.witnesses;
    const relatives = families.relativesOf(letters).filter(({ examples }) => joint.heldOut.sees(examples[0]));
    const closest = (side: boolean): number =>
      most(relatives, ({ fromEnd, shared }) => (fromEnd === side ? shared : 0));
    return closest(false) + closest(true);
  }

  private likelihoods({ phones, links }: Reading, spelling: number): Likelihoods {
    const { joint, pronunciations, rhythms, beats } = this.witnesses;
    const { forward } = joint.predictor;
    return {
      spelling,
      pronunciation: pronunciations.logProb(phones),
      phonePairs: pronunciations.logProb(phones, 2),
      rhythm: rhythms.logProb(rhythmOf(phones, beats)),
      trigram: forward.logProb(links, 3),
      unigram: forward.logProb(links, 1),
    };
  }
}

/** Keeps the sign and the order, and tames the size. */
function squash(value: number): number {
  return Math.asinh(value / 3);
}

function most<T>(items: readonly T[], measure: (item: T) => number, least = 0): number {
  for (const item of items) least = Math.max(least, measure(item));
  return least;
}
