import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import type { Alphabet } from "../../align/alphabet";
import { firstWhere, pack, sequenceAt, sequenceCount, type Packed } from "../../support/packed";
import { broadClassesOf, VOWEL } from "./classes";

export interface TerminalData {
  /** The links of each terminal. */
  readonly links: Packed;
  /** Of each phone. */
  readonly classes: readonly string[];
  /** Of each phone; -1 where it does not say. */
  readonly stresses: readonly number[];
}

/** The foot of a column: a sounding letter with its silent neighbours, such as `me` for M. Neither side is empty. */
export interface Terminal {
  readonly links: readonly number[];
  readonly letters: readonly number[];
  readonly phones: readonly number[];
  readonly broadClass: string;
  readonly isVowel: boolean;
  readonly stress: number;
  /** Terminals that are alike in one respect share its label. */
  readonly lettersLabel: number;
  readonly phonesLabel: number;
  readonly classLabel: number;
  /** Stress aside. */
  readonly basesLabel: number;
  /** Stress and silent letters aside, so that `dedicate` is found in `dedicated`, and `beg` in `begged`. */
  readonly kinLabel: number;
}

/** Cuts each aligned example into terminals. */
export function cutIntoTerminals(corpus: AlignedCorpus, { chunks }: Alphabet): [TerminalData, number[][]] {
  const terminals: number[][] = [];
  const labelOf = labeller();
  const intern = (links: number[]): number => {
    const terminal = labelOf(links.join());
    terminals[terminal] ??= links;
    return terminal;
  };
  // Each sounding letter can also stand alone, though the lexicon may have `q` only in `qu`.
  chunks.forEach((chunk, link) => chunk.length > 0 && intern([link]));
  const words: number[][] = [];
  for (let example = 0; example < sequenceCount(corpus.links); example++) {
    if (!isAligned(corpus, example)) continue;
    const links = sequenceAt(corpus.links, example);
    const sounding = [...links.keys()].filter((i) => chunks[links[i]].length > 0);
    if (sounding.length > 0) words.push(sounding.map((at, i) => intern(links.slice(i && at, sounding[i + 1]))));
  }
  const stresses = corpus.sounds.map(({ stress }) => stress ?? -1);
  return [{ links: pack(terminals), classes: broadClassesOf(corpus), stresses }, words];
}

export function openTerminals(data: TerminalData, alphabet: Alphabet): Terminal[] {
  const { firstLinks, bases } = alphabet.inventory;
  const lettersOf = (links: number[]): number[] =>
    links.map((link) => firstWhere(firstLinks.length, (letter) => firstLinks[letter] > link) - 1);
  const [byLetters, byPhones, byClass, byBases, byKin] = Array.from({ length: 5 }, labeller);
  return Array.from({ length: sequenceCount(data.links) }, (_, terminal) => {
    const links = sequenceAt(data.links, terminal);
    const [letters, phones] = [lettersOf(links), alphabet.phonesOfLinks(links)];
    const isVowel = phones.some((phone) => data.classes[phone] === VOWEL);
    const broadClass = isVowel ? VOWEL : data.classes[phones[0]];
    const basesLabel = byBases(phones.map((phone) => bases[phone]).join());
    return {
      links,
      letters,
      phones,
      broadClass,
      isVowel,
      stress: phones.map((phone) => data.stresses[phone]).find((stress) => stress >= 0) ?? -1,
      lettersLabel: byLetters(letters.join()),
      phonesLabel: byPhones(phones.join()),
      classLabel: byClass(broadClass),
      basesLabel,
      kinLabel: byKin(`${letters[links.findIndex((link) => alphabet.chunks[link].length > 0)]} ${basesLabel}`),
    };
  });
}

/** Numbers keys in order of arrival. */
function labeller(): (key: string) => number {
  const labels = new Map<string, number>();
  return (key) => labels.get(key) ?? labels.set(key, labels.size).size - 1;
}
