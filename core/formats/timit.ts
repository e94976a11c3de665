import { Likeness, lineFormat } from "./lines/line-format";

/** TIMITDIC: `word~tag  /phones/`. */
export const timit = lineFormat(
  "timit",
  { comment: /^;/, separator: "  ", slashes: true, tagMark: "~" },
  ({ share }) =>
    share(/^\S+[ \t]+\/[a-z\d ]+\/[ \t]*$/i) >= 0.5 && share(/\/(\S{1,4} )+\S{1,4}\//) >= 0.5
      ? Likeness.exact
      : Likeness.none,
);
