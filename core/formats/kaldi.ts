import { ALIGNER_NUMBERS, type LineGrammar } from "./lines/grammar";
import { COMMENT, Likeness, lineFormat } from "./lines/line-format";
import { tabbed } from "./tsv";

const grammar: LineGrammar = { comment: COMMENT, separator: " " };

const ONE_NUMBER = /^\S+[ \t]+[-+]?(\d*[.,])?\d+(e[-+]?\d+)?[ \t]+\S/i;
const FOUR_NUMBERS = /^\S+([ \t]+[-+]?\d+([.,]\d+)?(e[-+]?\d+)?){4}[ \t]+\S/i;
const DECIMAL = /^\S+[ \t]+[-+]?\d*[.,]\d+(e[-+]?\d+)?[ \t]/i;
const TABBED_DECIMAL = /^[^\t]+\t[-+]?(\d*[.,]\d+(e[-+]?\d+)?|\d+e-\d+)\t+[^\t]/i;
/** So many words that all start with the same phone are past belief. */
const MANY_LINES = 20;

/** lexicon.txt: `word phones`. */
export const kaldi = lineFormat("kaldi", { ...grammar, mayBeUnspaced: true }, ({ share }) =>
  share(/\t/) > 0.5 ? Likeness.possible : Likeness.plain,
);

/** lexiconp.txt: `word probability phones`. */
export const kaldiProb = lineFormat("kaldi-prob", { ...grammar, numberCounts: [1] }, ({ lines, share }) => {
  if (share(/^\S+\t[^ \t]+\t/) > 0.5 || share(FOUR_NUMBERS) > 0.5 || share(ONE_NUMBER) <= 0.6) return Likeness.none;
  if (share(DECIMAL) > 0) return Likeness.marked;
  // A bare 1 is also a phone, in DISC and SAMPA.
  if (share(/^\S+[ \t]+1[ \t]/) < 1) return Likeness.none;
  return lines.length < MANY_LINES ? Likeness.plain : Likeness.typical;
});

/** lexiconp_silprob.txt: the probability, then three figures for silence. */
export const kaldiSilprob = lineFormat("kaldi-silprob", { ...grammar, numberCounts: [4] }, ({ share }) =>
  share(FOUR_NUMBERS) > 0.5 && share(DECIMAL) > 0 && share(/^\S+\t[^ \t]+\t/) <= 0.5 ? Likeness.marked : Likeness.none,
);

/** The Montreal Forced Aligner's: Kaldi's three layouts between tabs, mixed at will. */
export const mfa = lineFormat("mfa", { ...tabbed, numberCounts: ALIGNER_NUMBERS }, ({ share, some }) =>
  share(/\t/) > 0.5 && (some(TABBED_DECIMAL) || share(/^[^\t]+\t1\t.* /) > 0.5) && share(/^\S+ [\d.]+\t/) < 0.5
    ? Likeness.marked
    : Likeness.none,
);
