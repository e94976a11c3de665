import { shareOfEntries, shareOfTabs } from "./fit";
import type { Format } from "./format";
import { LineReader, type LineGrammar } from "./line-grammar";

const grammar: LineGrammar = { comment: /^#([ \t#]|$)/, headwordEnd: "tab", separator: "\t" };

/** `word TAB phones`, in any script and phone set. */
export const tsv: Format = {
  id: "tsv",
  fit: (sample) => shareOfEntries(new LineReader(grammar, sample), sample) * shareOfTabs(sample),
  open: (sample) => new LineReader(grammar, sample),
};
