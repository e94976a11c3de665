import { InputError } from "../support/input-error";
import { pack, sequenceAt } from "../support/packed";
import { composed, splitLines } from "../support/text";
import { shortened } from "../support/wording";
import { alignedAs, type AlignedCorpus } from "./aligned-corpus";
import { chunkingOf } from "./chunks";
import type { Corpus } from "./corpus";
import { Aligner, trainAligner } from "./em";

/** Each character's pinyin, without its tone. */
export type PinyinTable = ReadonlyMap<string, string>;

/** `马 mǎ`, `马,ma3`, `U+9A6C: mǎ`, or Unihan's `U+9A6C kMandarin mǎ`. Further readings are ignored. */
const ROW =
  /^"?(?:U\+(10[\dA-F]{4}|[\dA-F]{4,5})|(\p{sc=Han}))[\s,;:"]+(?:kMandarin\s+)?(\p{sc=Latin}[\p{sc=Latin}\p{M}]{0,11})/u;
const SKIPPED = /^$|^#|^U\+\w+\s+k(?!Mandarin)[A-Z]/;

/** Throws an `InputError` for a text that is no such table. Its first row may be a header. */
export function parsePinyin(text: string): PinyinTable {
  const table = new Map<string, string>();
  splitLines(text).texts.forEach((written, index) => {
    const line = written.trim();
    if (SKIPPED.test(line)) return;
    const [, code, character, reading] = ROW.exec(line) ?? [];
    if (reading === undefined) {
      if (index === 0) return;
      throw new InputError(
        `Line ${index + 1} should be a Chinese character and its pinyin, but is ${shortened(line)}.`,
      );
    }
    const key = composed(code ? String.fromCodePoint(parseInt(code, 16)) : character);
    if (!table.has(key)) table.set(key, reading.toLowerCase().normalize("NFD").replace(/\p{M}/gu, ""));
  });
  if (table.size === 0) throw new InputError("No line has a Chinese character and its pinyin.");
  return table;
}

/**
 * Aligns names with the pinyin of their characters, and gives each character to the letter that took its first pinyin
 * letter (Jiampojamarn 2011, 5.1.3). Learners see only the characters, since one syllable stands for many of them.
 */
export function alignThroughPinyin(corpus: Corpus, table: PinyinTable): AlignedCorpus {
  const known = corpus.sounds.map(({ base }) => table.get(composed(base)));
  if (!known.some(Boolean)) throw new InputError("The pinyin table has none of the lexicon's characters.");
  const readings = known.map((reading, phone) => (reading ? Array.from(reading) : [corpus.phones[phone]]));
  const phones = [...new Set(readings.flat())];
  const spelled = readings.map((reading) => reading.map((letter) => phones.indexOf(letter)));
  const charactersOf = (example: number): number[][] =>
    sequenceAt(corpus.pronunciations, example).map((phone) => spelled[phone]);
  const pronunciations = pack(Array.from(corpus.folds, (_, example) => charactersOf(example).flat()));
  const sounds = phones.map((base) => ({ kind: "phone" as const, base }));
  const aligner = new Aligner(trainAligner({ ...corpus, phones, sounds, bases: [...phones.keys()], pronunciations }));
  const chunking = chunkingOf(corpus, (example) => {
    const opens = charactersOf(example).flatMap((letters) => letters.map((_, i) => i === 0));
    const widths = aligner.align(sequenceAt(corpus.spellings, example), sequenceAt(pronunciations, example));
    const phoneWidths = widths?.map((width) => opens.splice(0, width).filter(Boolean).length);
    return phoneWidths && { letterWidths: phoneWidths.map(() => 1), phoneWidths };
  });
  return alignedAs(corpus, chunking);
}
