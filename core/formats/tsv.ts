import { shareOfEntries } from "./fit";
import type { Format } from "./format";
import { LineReader, type LineGrammar } from "./line-grammar";

const grammar: LineGrammar = { comment: /^#([ \t#]|$)/, headwordEnd: "tab", separator: "\t" };

/** `word TAB phones`, in any script and phone set. */
export const tsv: Format = {
  id: "tsv",
  fit(sample) {
    const spaced = sample.filter((line) => /\S[ \t]+\S/.test(line) && !grammar.comment?.test(line));
    const tabbed = spaced.filter((line) => line.includes("\t") && !/\(\d+\)\t/.test(line));
    return (shareOfEntries(new LineReader(grammar, sample), sample) * tabbed.length) / Math.max(1, spaced.length);
  },
  open: (sample) => new LineReader(grammar, sample),
};
