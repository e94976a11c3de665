import type { LineGrammar } from "./lines/grammar";
import { COMMENT, Likeness, lineFormat, type Signs } from "./lines/line-format";

const grammar: LineGrammar = {
  comment: COMMENT,
  trailingComment: /(?<=[^ \t])[ \t]+#/,
  separator: "  ",
  numbering: "later",
  mayBeUnspaced: true,
};

export const NUMBERED = /^\S+\(\d+\)[ \t]/;
const STRESSED = /[ \t][AEIOU][A-Z][012](?!\S)/i;

/** Every release of CMUdict: `WORD(2)  PHONES`. */
export const cmudict = lineFormat("cmudict", grammar, (signs) => {
  if (signs.share(/\t/) > 0.5) return Likeness.none;
  if (signs.anywhere(/^;;;/)) return Likeness.typical;
  if (repeatsUnnumbered(signs)) return Likeness.none;
  return signs.share(STRESSED) >= 0.5 ? Likeness.typical : Likeness.none;
});

/** CMUdict's line, without stress. */
export const sphinx = lineFormat("sphinx", { ...grammar, separator: " " }, (signs) =>
  signs.share(/\t/) <= 0.5 && (signs.some(NUMBERED) || signs.anywhere(/^(;;|##)/)) ? Likeness.typical : Likeness.none,
);

/** `WORD 1 PHONES`, as NLTK ships CMUdict. */
export const nltk = lineFormat("nltk", { comment: COMMENT, separator: " ", numbering: "counter" }, ({ share }) =>
  share(/^\S+[ \t]+\d+[ \t]+[A-Z]/i) > 0.6 && share(/^\S+[ \t]+1[ \t]/) >= 0.3 && share(STRESSED) > 0.5
    ? Likeness.marked
    : Likeness.none,
);

/** Kaldi's way with variants. One or two repeats are likelier slips. */
function repeatsUnnumbered({ lines, some }: Signs): boolean {
  const words = lines.map((line) => line.split(/[ \t]/, 1)[0]);
  return words.length - new Set(words).size > 2 && !some(NUMBERED);
}
