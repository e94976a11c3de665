import type { LineGrammar } from "./lines/grammar";
import { Likeness, lineFormat } from "./lines/line-format";

const grammar: LineGrammar = {
  comment: /^(#|;;;)/,
  trailingComment: /(?<=[^ \t])[ \t]+#/,
  freeForm: true,
  separator: "",
};

/** `word|phones`, with any further columns. */
export const barTable = lineFormat("psv", { ...grammar, delimiters: ["|"], separator: "|" }, ({ share }) =>
  share(/^([^\s|]+( [^\s|]+){0,2} ?|[^\s|]{1,4}( [^\s|]{1,4})+)\|[^\t]*$/) > 0.8 ? Likeness.marked : Likeness.none,
);

/** `word: reading`. */
export const colonTable = lineFormat("colon", { ...grammar, delimiters: [":"], separator: ": " }, ({ share }) =>
  share(/^[^\s:]+( [^\s:]+){0,2}: [^\t]*$/) > 0.9 && share(/^\S+: /) > 0.5 ? Likeness.marked : Likeness.none,
);
