import type { AlignedCorpus } from "../../align/aligned-corpus";
import type { Corpus } from "../../align/corpus";
import type { JointNgramModel } from "../../learners/joint-ngram";
import { otherPronunciationsOf, translationCorpus, type OtherPronunciations } from "../../learners/translation/corpus";
import { sharedInts } from "../../support/packed";
import type { EncodedEntry } from "../encoded-entry";
import { countShortLinks, FamilyJoint, type Comparison } from "./family-joint";

/** Another lexicon, with a model of how its phones become this one's. Plain data. */
export interface SecondOpinionData {
  /** For messages. */
  readonly name: string;
  readonly other: OtherPronunciations;
  readonly corpus: AlignedCorpus;
  readonly families: Int32Array;
  readonly ngrams: JointNgramModel;
}

/** What the other lexicon says of one entry, by its pronunciation that agrees best. */
export interface Opinion extends Comparison {
  readonly source: string;
  /** In the other lexicon's own symbols. */
  readonly quote: string;
  /** In nats, by which the translation finds these phones likelier than the entry's. */
  gainOf(phones: readonly number[]): number;
}

/** `undefined` if the two share too few words. */
export function learnSecondOpinion(
  name: string,
  other: OtherPronunciations,
  own: Corpus,
  stemKeys: Int32Array,
): SecondOpinionData | undefined {
  const paired = translationCorpus(own, other);
  if (!paired) return undefined;
  const { corpus, examples } = paired;
  const families = sharedInts(examples.map((example) => stemKeys[example]));
  return { name, other, corpus, families, ngrams: countShortLinks(corpus) };
}

/** Whatever differs in all words alike, such as accent and phone set, is learned. What is left over is doubted. */
export class SecondOpinion {
  readonly joint: FamilyJoint;

  constructor(private readonly data: SecondOpinionData) {
    this.joint = new FamilyJoint(data.corpus, data.families, data.ngrams);
  }

  /** `undefined` for a word that the other lexicon lacks. */
  on({ phones, fold }: Pick<EncodedEntry, "phones" | "fold">, family: number): Opinion | undefined {
    const { name, other, corpus } = this.data;
    let closest: Opinion | undefined;
    for (const theirs of otherPronunciationsOf(other, fold)) {
      const isKnown = theirs.every((phone) => corpus.firstLinks[phone] < corpus.firstLinks[phone + 1]);
      const comparison = isKnown ? this.joint.compare(family, theirs, phones) : undefined;
      if (!comparison || (closest && closest.margin <= comparison.margin)) continue;
      closest = {
        ...comparison,
        source: name,
        quote: theirs.map((phone) => other.phones[phone]).join(" "),
        gainOf: (repair) => (this.joint.logProb(family, theirs, repair) ?? -Infinity) - comparison.logProb,
      };
    }
    return closest;
  }
}
