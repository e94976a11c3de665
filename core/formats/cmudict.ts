import { shareOfEntries, shareOfTabs } from "./fit";
import type { Format } from "./format";
import { LineReader, type LineGrammar } from "./line-grammar";

const grammar: LineGrammar = {
  // A single ; or # starts a headword: `;SEMI-COLON`, `#SHARP-SIGN`.
  comment: /^(;;|##|#[ \t]|#$)/,
  trailingComment: /(?<=[^ \t])[ \t]+#/,
  headwordEnd: "blank",
  separator: "  ",
  numbered: true,
};

/** Every release of CMUdict: `WORD(2)  PHONES`. */
export const cmudict: Format = {
  id: "cmudict",
  fit: (sample) => (shareOfTabs(sample) > 0.9 ? 0.5 : 0.9) * shareOfEntries(new LineReader(grammar, sample), sample),
  open: (sample) => new LineReader(grammar, sample),
};
