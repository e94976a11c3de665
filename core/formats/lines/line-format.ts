import { InputError } from "../../support/input-error";
import { shareOf } from "../../support/tally";
import { shareOfEntries } from "../fit";
import type { Format } from "../format";
import { LONGEST_LINE } from "../read-block";
import type { LineGrammar } from "./grammar";
import { inferLayout } from "./layout";
import { LineReader } from "./reader";
import { withoutFrontMatter } from "./records";
import { writeLines } from "./write";

/** How much a file's lines look like a format: its fit, if every line can then be read. */
export const Likeness = {
  none: 0,
  /** It could be read so, for want of anything better. */
  possible: 0.6,
  plain: 0.8,
  /** It has habits that the format's files have. */
  typical: 0.84,
  /** It has fields or marks that only this format explains. */
  marked: 0.9,
  /** It is a special case of a format that is marked too. */
  exact: 0.93,
} as const;

/** What a format asks of a file's lines in order to know its own. */
export interface Signs {
  /** Those with more than a bare word, trimmed. */
  readonly lines: readonly string[];
  /** The share of them that match. */
  readonly share: (pattern: RegExp) => number;
  /** Whether any line that is no comment matches. */
  readonly some: (pattern: RegExp) => boolean;
  /** Whether any line matches, comments included. */
  readonly anywhere: (pattern: RegExp) => boolean;
}

/** `# text`, and `;;;` as CMUdict has it. A single `#` or `;` may start a headword: `#SHARP-SIGN`. */
export const COMMENT = /^(;;|##|#[ \t]|#$)/;

/** Detection reads no more lines than this for each format that is in the running. */
const TRIAL_LINES = 300;

export function lineFormat(id: string, grammar: LineGrammar, likeness: (signs: Signs) => number): Format {
  const contentOf = (sample: readonly string[]): string[] =>
    (grammar.frontMatter ? withoutFrontMatter(sample) : sample).filter(
      (line) => line.length <= LONGEST_LINE && /[^ \t]/.test(line) && !grammar.comment?.test(line),
    );
  return {
    id,
    fit(sample, toBeat = 0, columns) {
      if (columns && !grammar.freeForm) return 0;
      const whole = contentOf(sample);
      const content = thinned(whole);
      const lines = content.map((line) => line.trim()).filter((line) => /[^\s,;"][ \t,;"|]+[^\s,;"]/.test(line));
      const most = likeness({
        lines,
        share: (pattern) => shareOf(lines, (line) => pattern.test(line)),
        some: (pattern) => whole.some((line) => pattern.test(line.trim())),
        anywhere: (pattern) => sample.some((line) => line.length <= LONGEST_LINE && pattern.test(line)),
      });
      if (most === 0 || most < toBeat) return 0;
      const layout = inferLayout(grammar, content, columns);
      // Where the user or a header names the columns, their cells need not look like any phones that we know.
      const isNamed = columns !== undefined || layout.columns?.hasHeader === true;
      return isNamed ? most : most * shareOfEntries(new LineReader(layout), content);
    },
    open(sample, columns) {
      if (columns && !grammar.freeForm) throw new InputError(`The format ${id} has no columns to choose from.`);
      const layout = inferLayout(grammar, contentOf(sample), columns);
      if (layout.columns?.doubt !== undefined) throw new InputError(layout.columns.doubt);
      return new LineReader(layout);
    },
    write: (entries, notation, lose) => writeLines(grammar, entries, notation, lose),
  };
}

/** Keeps runs of ten lines, so that headers stay first and variants together. */
function thinned(lines: readonly string[]): readonly string[] {
  const every = Math.ceil(lines.length / TRIAL_LINES);
  return lines.filter((_, index) => Math.floor(index / 10) % every === 0);
}
