import { convert } from "../../core/features/convert";
import { formatNamed } from "../../core/formats/detect";
import { Lexicon } from "../../core/lexicon/lexicon";
import { Notation, phoneSetNamed } from "../../core/phones/notation";
import { syllableStart } from "../../core/phones/transcribe";
import type { Random } from "../../core/support/random";

/** A word with one pronunciation, in ARPAbet with stress digits. */
export type Row = readonly [word: string, phones: readonly string[]];

const tableOf = (rows: readonly Row[]) => rows.map(([word, phones]) => `${word}\t${phones.join(" ")}\n`).join("");

const converted = (format: string, phones?: string) => (rows: readonly Row[]) =>
  convert(new Lexicon(tableOf(rows)), formatNamed(format), phones ? phoneSetNamed(phones) : undefined).text;

const arpabet = new Notation(phoneSetNamed("arpabet"));

/** As a compiled lexicon has them. `rename` spells a phone. */
const inSyllables = (rename: (phone: string) => string) => (rows: readonly Row[]) =>
  rows
    .map(([word, phones]) => {
      const sounds = phones.map((phone) => arpabet.sound(phone));
      const vowels = [...sounds.keys()].filter((i) => sounds[i].vowel);
      const starts = vowels.length > 0 ? vowels.map((i) => syllableStart(sounds, i)) : [0];
      const syllables = starts.map((start, n) => {
        const names = sounds.slice(start, starts[n + 1]).map(({ base }) => rename(base));
        return `((${names.join(" ")}) ${sounds[vowels[n]]?.stress ?? 0})`;
      });
      return `("${word}" nil (${syllables.join(" ")}))\n`;
    })
    .join("");

/** The text of one lexicon in each form. */
export const savedAs = {
  table: tableOf,
  CELEX: converted("celex"),
  "EPHOD-style": converted("ephod"),
  Festival: converted("festival", "arpabet-lower"),
  "Festival in syllables": inSyllables((phone) => phone.toLowerCase()),
  "Festival in syllables, with unknown phones": inSyllables((phone) => `_${phone}`),
  PLS: converted("pls"),
  "PLS in IPA": converted("pls", "ipa"),
};

/** Swaps two phones, drops one, or puts one consonant for another, from `from` up to `to`. */
export function slipped(phones: readonly string[], random: Random, from = 0, to = phones.length): string[] {
  const at = from + random.below(to - from - 1);
  const kind = random.below(3);
  if (kind === 0 && phones[at] !== phones[at + 1]) return phones.toSpliced(at, 2, phones[at + 1], phones[at]);
  if (kind === 1 || arpabet.sound(phones[at]).vowel) return phones.toSpliced(at, 1);
  return phones.with(at, random.pick("P T K B D G M N L F S".split(" ").filter((other) => other !== phones[at])));
}
