import { NUMBERED } from "./cmudict";
import type { LineGrammar, Spelling } from "./lines/grammar";
import { COMMENT, Likeness, lineFormat } from "./lines/line-format";

/** An unmatched quote, as in `'em`, is part of the word. */
const spelling: Spelling = {
  quoted: /(["'])(?:\\.|(?!\1)[^\\\t])+\1(?![^ \t])/y,
  decode: (written) =>
    written
      .replace(/^(["'])(.*[^\\])\1$/, "$2")
      .replace(/(?:\\[0-3][0-7]{2})+|\\(.)/g, (octets, escaped?: string) => escaped ?? decodeOctets(octets)),
  encode: (headword) =>
    headword.includes(" ") ? `"${headword.replace(/["\\]/g, "\\$&")}"` : headword.replace(/^["']|\\/g, "\\$&"),
};

const grammar: LineGrammar = { comment: COMMENT, separator: " ", output: true, numberCounts: [0, 1], spelling };

const OUTPUT = /^\S+[ \t]+(\[[^\]]*\]|\{[^}]*\})[ \t]+\S/;
const CATEGORY = /^\d+[ \t]+[[{]/;
const JULIUS_MARK = /^DICEND$|^\S+[ \t]+@-?\d+\.\d|[ \t]sil[BE]$|^(["']\S*)[ \t]+\[\1\]/;
/** Brackets round one letter or two may be an optional phone instead, and a comment may hold anything. */
const SURE_OUTPUT = /^(?!;;|#)\S+[ \t]+\[([^\] ]{4,})?\][ \t]/;

/** `WORD [output] probability phones`; the output and the probability are optional. */
export const htk = lineFormat("htk", grammar, ({ share, some, anywhere }) => {
  if (share(CATEGORY) > 0.5 || anywhere(JULIUS_MARK)) return Likeness.none;
  if (share(OUTPUT) > 0.5) return Likeness.exact;
  // HTK does not number variants, so in a file that does, one odd line is a slip.
  if (some(NUMBERED)) return Likeness.none;
  if (some(SURE_OUTPUT)) return Likeness.exact;
  return some(/^\\['"]|^\S*\\[0-3][0-7]{2}.* |^\S+ +\d\.\d+ /) && share(/\t/) <= 0.5 ? Likeness.typical : Likeness.none;
});

/** HTK's line, extended. In a grammar's dictionary the first field is a category, and the word is in the brackets. */
export const julius = lineFormat(
  "julius",
  { comment: /^DICEND$|^#[ \t#]/, separator: "\t", output: true, categories: true },
  ({ share, some, anywhere }) =>
    share(CATEGORY) > 0.5 || (anywhere(JULIUS_MARK) && some(/[\]}][ \t]/)) ? Likeness.exact : Likeness.none,
);

/** The vocabulary of a Julius grammar: `% CATEGORY`, then its words. */
export const voca = lineFormat("voca", { comment: /^[%#]/, separator: "\t" }, ({ anywhere, some }) =>
  anywhere(/^%[ \t]*[A-Z_\d]+[ \t]*$/) && !some(NUMBERED) && !anywhere(/^;;;/) ? Likeness.exact : Likeness.none,
);

/** British English for HTK: capitals, tabs, and lower-case phones. */
export const beep = lineFormat("beep", { comment: /^#/, separator: "\t", spelling }, ({ share, some }) =>
  (some(/^\\['"]\S+\t/) && share(/^\S+\t[^\t]+$/) > 0.9) ||
  (share(/^[^\sa-z]+[ \t]*\t[ \t]*[a-z]{1,3}( [a-z]{1,3})* *$/) > 0.9 &&
    some(/[ \t](ax|oh|ia|ea|ua)( |$)/) &&
    some(/[ \t](ih|iy|ae|eh)( |$)/))
    ? Likeness.typical
    : Likeness.none,
);

/** Bytes are UTF-8 where they can be, and else Latin-1. */
function decodeOctets(escapes: string): string {
  const bytes = escapes
    .split("\\")
    .slice(1)
    .map((octal) => parseInt(octal, 8));
  try {
    return decodeURIComponent(bytes.map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""));
  } catch {
    return String.fromCharCode(...bytes);
  }
}
