import type { AlignedCorpus } from "../../align/aligned-corpus";
import { alignManyToMany } from "../../align/many-to-many";
import { sequenceAt, sharedInts, groupByKey, mapInts, pack } from "../../support/packed";

/** In place of a link's partner: it is a chunk of one letter, or the second letter of a chunk. */
export const ALONE = -1;
export const CONTINUES = -2;

/** A corpus over links of its own, which say how the word is cut into chunks as well as how it sounds. */
export interface Phrased {
  readonly corpus: AlignedCorpus;
  /** For a link that opens a chunk of two letters and has all its phones: the second letter. */
  readonly partners: Int32Array;
}

/** From many-to-many alignments, for the phrasal decoder of section 4.2.4. */
export function phrased(corpus: AlignedCorpus): Phrased {
  const { letterWidths, phoneWidths } = alignManyToMany(corpus);
  const { spellings, graphemes, firstLinks } = corpus;
  const arrivals = new Map<string, number>();
  const made: { letter: number; partner: number; phones: number[] }[] = [];
  const linkOf = (letter: number, partner: number, phones: number[]): number => {
    const key = `${letter} ${partner} ${phones.join()}`;
    const link = arrivals.get(key) ?? made.push({ letter, partner, phones }) - 1;
    arrivals.set(key, link);
    return link;
  };
  // A letter that is seen only in chunks, like the q of qu, may stand alone in a new word.
  graphemes.forEach((_, letter) => {
    if (firstLinks[letter] < firstLinks[letter + 1])
      linkOf(letter, ALONE, sequenceAt(corpus.linkPhones, firstLinks[letter]));
  });

  const ids = sharedInts(spellings.ids.length).fill(-1);
  for (const example of corpus.folds.keys()) {
    const [phones, widths] = [sequenceAt(corpus.pronunciations, example), sequenceAt(phoneWidths, example)];
    let at = spellings.starts[example];
    sequenceAt(letterWidths, example).forEach((letters, chunk) => {
      ids[at] = linkOf(spellings.ids[at], letters > 1 ? spellings.ids[at + 1] : ALONE, phones.splice(0, widths[chunk]));
      if (letters > 1) ids[at + 1] = linkOf(spellings.ids[at + 1], CONTINUES, []);
      at += letters;
    });
  }

  const byLetter = groupByKey(
    made.map(({ letter }) => letter),
    graphemes.length,
  );
  const renumbered = new Int32Array(made.length);
  byLetter.ids.forEach((arrival, link) => (renumbered[arrival] = link));
  const links = Array.from(byLetter.ids, (arrival) => made[arrival]);
  return {
    corpus: {
      ...corpus,
      links: { starts: spellings.starts, ids: mapInts(ids, (arrival) => (arrival < 0 ? -1 : renumbered[arrival])) },
      firstLinks: byLetter.starts,
      linkPhones: pack(links.map(({ phones }) => phones)),
    },
    partners: Int32Array.from(links, ({ partner }) => partner),
  };
}
