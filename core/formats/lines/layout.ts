import { isInOtherScript } from "../../phones/scripts/letters";
import { isTonedSyllable } from "../../phones/syllable-sets";
import { shareOf, Tally } from "../../support/tally";
import type { Entry } from "../block";
import { isSpokenWord } from "../fillers";
import { readLine } from "../read-block";
import { phoneLength } from "../symbols";
import { roleOfName, type Columns } from "../table/columns";
import { inferDivision } from "../table/division";
import { splitFields } from "./fields";
import { plainLayout, type Layout, type LineGrammar } from "./grammar";
import { commonestDelimiter, inferColumns } from "./infer-columns";
import { separatorName } from "./read";
import { LineReader } from "./reader";

const MOST_HEADER_LINES = 4;
/** So many rows show what the rest are like. */
const TYPICAL_ROWS = 100;

/** Settles what the grammar leaves open, by what the file's lines do. They hold no comments or empty lines. */
export function inferLayout(grammar: LineGrammar, lines: readonly string[], given?: Columns): Layout {
  let layout = plainLayout(grammar);
  if (grammar.delimiters) layout = { ...layout, delimiter: commonestDelimiter(grammar.delimiters, lines) };
  if (grammar.freeForm) layout = { ...layout, ...inferColumns(lines, layout, given) };
  if (grammar.mayBeUnspaced) {
    const division = inferDivision(
      lines.flatMap((line) => /^\S+[ \t]+(\S.*)/.exec(line.trim())?.[1].replace(/[ \t]+#.*/, "") ?? []),
    );
    // Letters beyond ASCII alone would also be those of prose.
    const isPhonetic =
      division === "sampa" || (division === "ipa" && shareOf(lines, (line) => /[ɐ-˿βθχ]/.test(line)) > 0.3);
    if (isPhonetic) layout = { ...layout, division };
  }
  const reader = new LineReader(layout);
  const rows = lines.map((line) => readLine(reader, line).entries);
  const headerCount = layout.headers.length > 0 ? lines.indexOf(layout.headers[0]) + 1 : countHeaders(rows, layout);
  const entries = rows.slice(headerCount).flatMap((row) => row.slice(0, 1).filter(({ symbols }) => symbols.length > 0));
  return {
    ...layout,
    headers: lines
      .slice(0, headerCount)
      .filter((line, index) => rows[index].length > 0 || layout.headers.includes(line)),
    ...inferSpacing(entries, layout),
    secondNumber: layout.numbering && inferSecondNumber(entries),
  };
}

/** A title or header comes before every entry, and has words where the entries have phones. */
function countHeaders(rows: readonly (readonly Entry[])[], layout: Layout): number {
  let count = 0;
  for (const [index, row] of rows.slice(0, MOST_HEADER_LINES).entries()) {
    const entry = row.at(0);
    if (!entry) continue;
    const others = rows.slice(index + 1, index + TYPICAL_ROWS).flat();
    if (isHeader(entry, others, layout)) count = index + 1;
    else if (entry.symbols.length > 0) break;
  }
  return count;
}

function isHeader(entry: Entry, others: readonly Entry[], layout: Layout): boolean {
  const { headword, symbols, block } = entry;
  if (layout.division === "aligned" || !isSpokenWord(entry) || others.some((other) => other.headword === headword))
    return false;
  if (!others.some((other) => other.symbols.length > 1)) return false;
  // A stressed vowel or a syllable with its tone shows an entry with a slip in it.
  if (symbols.some((symbol) => /^[A-Z]{2}[012]$/.test(symbol) || isTonedSyllable(symbol))) return false;
  // So do phones that have run together, where nothing names a column.
  if (
    !layout.delimiter &&
    symbols.length === 1 &&
    /^[A-Z]+$/.test(symbols[0]) &&
    ![headword, ...symbols].some(roleOfName)
  )
    return false;
  const known = new Set(others.flatMap((other) => other.symbols));
  const isWord = (token: string, least: number): boolean =>
    phoneLength(token) >= least &&
    !known.has(token) &&
    /^\(?[\p{L}_-]+\d?[.,:)]?$/u.test(token) &&
    !Array.from(token).some((letter) => letter > "~" && known.has(letter));
  if (symbols.length === 0) return headword.split(" ").some((token, index) => index > 0 && isWord(token, 4));
  if (layout.slashes) return !block.text.includes("/") && /^[ -~\t]*$/.test(block.text);
  if (layout.division === "letters")
    return !isInOtherScript(block.text) && shareOf(others, (other) => isInOtherScript(other.block.text)) > 0.5;
  if (layout.division) {
    // Without spaces, only a spelling that the pronunciation does not echo gives a header away.
    const echoed = shareOf(symbols, (symbol) => headword.toLowerCase().includes(symbol.toLowerCase()));
    return /^[ -~\t]*$/.test(block.text) && symbols.length > 2 && echoed < 0.3;
  }
  const wordy = (tokens: readonly string[]): boolean =>
    shareOf(tokens, (token) => isWord(token, tokens.length === 1 ? 3 : 4)) >= 0.3 &&
    shareOf(tokens, (token) => known.has(token)) < 0.5;
  return wordy(symbols) && shareOf(others, (other) => other.symbols.every((symbol) => phoneLength(symbol) <= 3)) >= 0.5;
}

function inferSpacing(entries: readonly Entry[], layout: Layout): Pick<Layout, "gap" | "padTo"> {
  const written = entries.flatMap(({ block: { text } }) => {
    const gap = splitFields(text, layout)?.gap;
    return gap ? [text.slice(gap.start, gap.end)] : [];
  });
  const { delimiter } = layout;
  const usual = delimiter ? separatorName(delimiter) : Tally.of(written.map(separatorName)).commonest();
  const gaps = Tally.of(written.filter((gap) => separatorName(gap) === usual));
  const gap = gaps.commonest() ?? layout.separator;
  const starts = Tally.of(entries.map((entry) => entry.bounds[0]));
  const start = starts.commonest() ?? 0;
  return { gap, padTo: usual === "spaces" && starts.count(start) > gaps.count(gap) ? start : undefined };
}

/** `(1)` is the second pronunciation in some releases of CMUdict, and the first in Britfone. */
function inferSecondNumber(entries: readonly Entry[]): number {
  const numbers = Tally.of(entries.map((entry) => entry.variant?.value));
  const firsts = entries.filter(
    ({ headword, variant }, index) =>
      variant?.value === 1 && entries[index - 1]?.headword !== headword && entries[index + 1]?.headword === headword,
  );
  return numbers.count(1) - firsts.length > numbers.count(2) / 2 ? 1 : 2;
}
