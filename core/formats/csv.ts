import { formulaGuard } from "./lines/cells";
import type { LineGrammar } from "./lines/grammar";
import { Likeness, lineFormat } from "./lines/line-format";

const grammar: LineGrammar = { comment: /^(#([ \t#]|[^,;]*$)|;;;|sep=.$)/, delimiters: [",", ";"], separator: "," };

/** After a space, a comma is a stress mark, unless nearly every line has one there. */
const PADDED_CELL = /^[^\s,;]+( [^\s,;]+){0,2} +[,;][^\t]*$/;
/** A delimiter after a first cell of a few words at most, or of phones. */
const FIRST_CELL = /^[,;]*(".*"|[^\s,;]+( [^\s,;]+){0,2}|[^\s,;]{1,4}( [^\s,;]{1,4})+)[,;][^\t]*$/;

/** A spreadsheet's export, with commas or semicolons. */
export const csv = lineFormat("csv", { ...grammar, freeForm: true, spelling: formulaGuard }, ({ lines, share }) =>
  share(FIRST_CELL) > 0.6 || (lines.length > 3 && share(PADDED_CELL) > 0.9) ? Likeness.marked : Likeness.none,
);

/** `WORD(1), spaced IPA`, with `_` for a space. */
export const britfone = lineFormat(
  "britfone",
  {
    ...grammar,
    delimiters: [","],
    separator: ", ",
    numbering: "all",
    spelling: { decode: (word) => word.replace(/(?<=.)_(?=.)/g, " "), encode: (word) => word.replaceAll(" ", "_") },
  },
  ({ share }) => (share(/^[^\s,]+, [^,]+$/) > 0.6 && share(/ [ˈˌ]\S{1,3}( |$)/) > 0.5 ? Likeness.exact : Likeness.none),
);
