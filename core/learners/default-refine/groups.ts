import type { AlignedCorpus } from "../../align/aligned-corpus";
import { sequenceAt, sequenceCount } from "../../support/packed";
import { CONSONANTS, VOWELS } from "./patterns";

/** The group of each letter. A vowel letter is one that is mostly read as a vowel, where it is read at all. */
export function letterGroups(corpus: AlignedCorpus): Int32Array {
  const { graphemes, sounds, spellings, links, linkPhones } = corpus;
  if (!sounds.some(({ vowel }) => vowel)) return byAlternation(corpus);
  const votes = Array.from({ length: sequenceCount(linkPhones) }, (_, link) => {
    const phones = sequenceAt(linkPhones, link);
    return phones.some((phone) => sounds[phone].vowel) ? 1 : -Math.sign(phones.length);
  });
  const balances = new Int32Array(graphemes.length);
  links.ids.forEach((link, i) => {
    if (link >= 0) balances[spellings.ids[i]] += votes[link];
  });
  return balances.map((balance) => (balance > 0 ? VOWELS : CONSONANTS));
}

/** Sukhotin's method, for a notation that tells nothing of its phones: vowels stand next to consonants more than to vowels. */
function byAlternation({ graphemes, spellings }: AlignedCorpus): Int32Array {
  const neighbours = graphemes.map((): number[] => []);
  for (let example = 0; example < sequenceCount(spellings); example++) {
    for (let i = spellings.starts[example] + 1; i < spellings.starts[example + 1]; i++) {
      const [a, b] = [spellings.ids[i - 1], spellings.ids[i]];
      if (a === b) continue;
      neighbours[a].push(b);
      neighbours[b].push(a);
    }
  }
  const groups = new Int32Array(graphemes.length).fill(CONSONANTS);
  // Each letter's consonant neighbours less its vowel neighbours.
  const leads = neighbours.map(({ length }) => length);
  for (;;) {
    const vowel = leads.reduce((best, lead, letter) => (lead > leads[best] ? letter : best), 0);
    if (!(leads[vowel] > 0)) return groups;
    groups[vowel] = VOWELS;
    leads[vowel] = 0;
    for (const letter of neighbours[vowel]) leads[letter] -= 2;
  }
}
