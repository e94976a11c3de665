import { analyse } from "chardet";
import iconv from "iconv-lite";

/** Of two that read a file equally well, the earlier is taken. */
const CODE_PAGES = `iso-8859-1 windows-1252 windows-1250 iso-8859-2 windows-1254 windows-1257 shift_jis euc-jp euc-kr
  gb18030 big5 windows-1251 koi8-r windows-1253 windows-1255 windows-1256`.split(/\s+/);

/** The statistics of these pairs are the same, and the detector names only one of each. */
const TWINS: Partial<Record<string, string>> = {
  "iso-8859-1": "windows-1252",
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
};

const MOST_WORDS = 1000;
const LONGEST_WORD = 200;
/** With fewer words, letter statistics are chance. */
const LEAST_WORDS = 10;
/** Real words have an oddity here and there, such as a degree sign. */
const ODDITIES_A_WORD = 0.05;

/** What text read in the wrong code page is full of, and words are not. */
const ODDITY = new RegExp(
  [
    /[^\p{ASCII}\p{L}\p{M}’\u3000-\u303F\u30FB\uFF01-\uFF5E]/u,
    /[ªºµ\uFF61-\uFF9F]/u,
    /\p{Ll}(?!\p{ASCII})\p{Lu}/u,
    /[À-ɏ](?=[À-ɏ]{2})/u,
    /[A-Za-z](?![\p{sc=Latin}’])[\p{L}\p{M}]/u,
    /(?!\p{sc=Latin})\p{L}[A-Za-z]/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

/**
 * The likeliest legacy encoding of bytes that are not UTF-8. Phones would swamp a language's letter statistics, so
 * only the words outside ASCII are looked at.
 */
export function guessCodePage(bytes: Buffer): string {
  const words = wordsOutsideAscii(bytes);
  const sample = Buffer.from(words.join(" "), "latin1");
  const oddities = (encoding: string): number => {
    const text = encoding === CODE_PAGES[0] ? sample.toString("latin1") : iconv.decode(sample, encoding);
    return /[\uFFFD\x80-\x9F]/.test(text) ? Infinity : (text.match(ODDITY)?.length ?? 0);
  };
  if (words.length < LEAST_WORDS && oddities(CODE_PAGES[0]) === 0) return CODE_PAGES[0];

  const counts = CODE_PAGES.map(oddities);
  const allowed = Math.min(...counts) + ODDITIES_A_WORD * words.length;
  const plausible = CODE_PAGES.filter((_, i) => counts[i] <= allowed);
  const isLatin = /[À-ɏ]/.test(iconv.decode(sample, plausible[0]));
  if (isLatin && words.length < LEAST_WORDS) return plausible[0];
  const family = (name: string): string => TWINS[name] ?? name;
  const ranked = analyse(sample).flatMap(({ name }) =>
    plausible.filter((encoding) => family(encoding) === family(name.toLowerCase())),
  );
  return ranked.at(0) ?? plausible[0];
}

/** Distinct, and as Latin-1, which keeps each byte. No multi-byte encoding uses a byte below `0` inside a character. */
function wordsOutsideAscii(bytes: Buffer): string[] {
  const text = bytes.toString("latin1");
  const words = new Set<string>();
  const rest = /[\x80-\xFF][0-\xFF]*/g;
  for (let match; words.size < MOST_WORDS && (match = rest.exec(text));) {
    let start = match.index;
    while (/[A-Za-z]/.test(text.charAt(start - 1))) start--;
    if (rest.lastIndex - start <= LONGEST_WORD) words.add(text.slice(start, rest.lastIndex));
  }
  return [...words];
}
