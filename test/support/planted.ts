import { toyLexicon, toyPronunciation, toyWords } from "./toy-language";

/** Past the size up to which the tests let predicting train the best learner, which is slow. */
const SIZE = 1020;
const LINE = 600;
const word = toyWords(SIZE)[LINE];
const right = toyPronunciation(word);
const wrong = `${right} f`;

/** A toy lexicon, and the same with one slip that any ranking must put first. `line` counts from 0. */
export const planted = {
  size: SIZE,
  line: LINE,
  word,
  right,
  wrong,
  clean: toyLexicon(SIZE),
  text: toyLexicon(SIZE).replace(`\n${word}\t${right}\n`, `\n${word}\t${wrong}\n`),
};

/** Words of the same language that `planted` does not list. */
export function unlistedWords(count: number): string[] {
  const listed = new Set(toyWords(SIZE));
  return toyWords(3 * count, 2)
    .filter((other) => !listed.has(other))
    .slice(0, count);
}

const ARPABET: Partial<Record<string, string>> = { a: "AA1", e: "EH1", i: "IY1", o: "OW1", u: "UW1", ʃ: "SH" };

export function toArpabet(phones: string): string {
  return phones.replace(/\S/g, (phone) => ARPABET[phone] ?? phone.toUpperCase());
}

/** A toy lexicon as CMUdict 0.7b is written: capitals, two spaces, CRLF. */
export function asCmudict(tsv: string): string {
  return tsv.replace(
    /(.*)\t(.*)\n/g,
    (_, headword: string, phones: string) => `${headword.toUpperCase()}  ${toArpabet(phones)}\r\n`,
  );
}
