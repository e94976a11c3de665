import type { AlignedCorpus } from "../../align/aligned-corpus";
import type { Alphabet } from "../../align/alphabet";
import { pack, type Packed } from "../../support/packed";
import { letterClassesOf } from "../letter-classes";
import { marksOf, patternOf } from "../prosody";
import { ALONE, CONTINUES } from "./phrases";

/** A link with less than this share of its letter is never proposed. */
const LEAST_SHARE = 1 / 4000;

/** What a feature predicts: a link, its phones whatever the letter, or only their stress, tone and length. */
export const TARGETS = ["link", "phones", "marks"] as const;
export type Target = (typeof TARGETS)[number];

/** For each target, a small number for every link. The weights of a cue lie side by side in this order. */
export interface Labels extends Readonly<Record<Target, Int32Array>> {
  /** The links that each letter may take, commonest first. */
  readonly choices: Packed;
  readonly letterClasses: Int32Array;
  readonly phoneMarks: readonly number[];
  /** As `Phrased` has them, for the phrasal decoder. */
  readonly partners?: Int32Array;
}

export function labelsOf(corpus: AlignedCorpus, alphabet: Alphabet, partners?: Int32Array): Labels {
  const { firstLinks, graphemes } = corpus;
  const { chunks } = alphabet;
  const counts = new Int32Array(chunks.length);
  for (const link of corpus.links.ids) if (link >= 0) counts[link]++;
  const ranks = new Int32Array(chunks.length);
  const choices = graphemes.map((_, letter) => {
    const links = Array.from({ length: firstLinks[letter + 1] - firstLinks[letter] }, (_, i) => firstLinks[letter] + i);
    const total = links.reduce((sum, link) => sum + counts[link], 0);
    links.sort((a, b) => counts[b] - counts[a]).forEach((link, rank) => (ranks[link] = rank));
    const surest = links.find((link) => (partners?.[link] ?? ALONE) === ALONE);
    return links.filter(
      (link) => link === surest || partners?.[link] === CONTINUES || counts[link] >= LEAST_SHARE * total,
    );
  });
  const phoneMarks = marksOf(corpus);
  return {
    link: ranks,
    phones: numbered(chunks),
    marks: numbered(chunks.map((chunk) => patternOf(chunk, phoneMarks))),
    choices: pack(choices),
    letterClasses: letterClassesOf(corpus, alphabet),
    phoneMarks,
    ...(partners && { partners }),
  };
}

function numbered(sequences: readonly (readonly number[])[]): Int32Array {
  const ids = new Map<string, number>();
  return Int32Array.from(sequences, (sequence) => {
    const id = ids.get(sequence.join()) ?? ids.size;
    ids.set(sequence.join(), id);
    return id;
  });
}
