import type { AlignedCorpus } from "../../align/aligned-corpus";
import { featuresOf, type Manner } from "../../phones/features";
import { letterGroups } from "../default-refine/groups";
import { VOWELS } from "../default-refine/patterns";

export const VOWEL = "vowel";

const BROAD: Readonly<Record<Manner, string>> = {
  stop: "stop",
  implosive: "stop",
  fricative: "fricative",
  lateralFricative: "fricative",
  nasal: "nasal",
  trill: "semivowel",
  tap: "semivowel",
  lateral: "semivowel",
  approximant: "semivowel",
};

/** The broad class of each phone: from the phone table, or else just vowel or consonant, from the data. */
export function broadClassesOf(corpus: AlignedCorpus): string[] {
  const { sounds } = corpus;
  const guessed = sounds.some(({ vowel }) => vowel) ? [] : guessVowels(corpus);
  return sounds.map(({ vowel, ipa = "" }, phone) => {
    if (vowel || guessed[phone]) return VOWEL;
    const first = featuresOf(ipa)?.parts[0];
    return first ? BROAD[first.vowel ? "approximant" : first.manner] : "consonant";
  });
}

/** Phones fall, as letters do, into two groups that alternate. The vowels are the one that begins fewer words. */
function guessVowels(corpus: AlignedCorpus): boolean[] {
  const { starts, ids } = corpus.pronunciations;
  const groups = letterGroups({ ...corpus, graphemes: corpus.phones, spellings: corpus.pronunciations });
  const begun = starts.filter((start) => groups[ids[start]] === VOWELS).length;
  const areSwapped = 2 * begun > starts.length;
  return Array.from(groups, (group) => (group === VOWELS) !== areSwapped);
}
