import type { LineGrammar } from "./lines/grammar";
import { Likeness, lineFormat } from "./lines/line-format";

export const tabbed: LineGrammar = {
  comment: /^(#([ \t#]|[^\t]*$)|;;;)/,
  // A lone # is a phone in DISC and a boundary elsewhere, so a word must follow it. The slow look for a tab comes last.
  trailingComment: /(?<=[^ \t])(?=[ \t]+# .{0,80}?\p{L}{4})(?<=\t.+?)/u,
  delimiters: ["\t"],
  separator: "\t",
};

/** Older aligners' dictionaries have a tab between every two phones. */
const TABBED_PHONES = /^[^\t ]+(\t[^\t ]{1,3}){3,}$/;

/** `word TAB phones`, in any script and phone set. */
export const tsv = lineFormat("tsv", { ...tabbed, freeForm: true }, ({ share }) =>
  share(/\t/) > 0.5 && share(TABBED_PHONES) < 0.5 ? Likeness.plain : Likeness.none,
);

/** `word TAB spaced IPA`. Only its `~` between readings tells it from any other TSV. */
export const wikipron = lineFormat("wikipron", tabbed, ({ share, some }) =>
  share(/^[^\t]+\t[^\t]+$/) > 0.9 && some(/ ~ /) && share(/\t.*\S \S{1,2} /) > 0.5 ? Likeness.typical : Likeness.none,
);

/** `word TAB /ipa/, /ipa/`. */
export const ipaDict = lineFormat("ipa-dict", { ...tabbed, slashes: true, division: "ipa" }, ({ share }) =>
  share(/^[^\t]+\t\/.*\//) >= 0.5 && share(/\/(\S{1,3} ){2}/) < 0.5 ? Likeness.marked : Likeness.none,
);

/** `word TAB phones TAB stress TAB flag`, aligned letter by letter, under a header in prose. */
export const nettalk = lineFormat(
  "nettalk",
  { comment: /^[^\t]* [^\t]*$/, delimiters: ["\t"], separator: "\t", division: "aligned", phoneSet: "nettalk" },
  ({ share }) =>
    share(/^\S+\t\S+\t[<>012]+\t\d/) > 0.5 && share(/\t[012]*[<>]/) > 0.5 ? Likeness.marked : Likeness.none,
);

/** An input method's dictionary: a YAML header, then `word TAB syllables TAB weight`. */
export const rime = lineFormat(
  "rime",
  { ...tabbed, comment: /^#/, freeForm: true, frontMatter: true, derivesReadings: true },
  ({ share, anywhere }) =>
    anywhere(/^(---|\.\.\.)[ \t]*$/) && anywhere(/^name:/) && share(/\t/) > 0.3 ? Likeness.exact : Likeness.none,
);
