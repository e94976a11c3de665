/** Where in its file a record stands. The same record may mean something else in another place. */
import { symbolSpan, type Block } from "../formats/block";
import { endsInOpenCell } from "../formats/lines/cells";
import type { Lexicon } from "../lexicon/lexicon";
import { perRevision } from "../lexicon/per-revision";
import { firstWhere } from "../support/packed";

/** As in `% FRUIT`, `[names]` and `(lex.select "cmu")`. */
const HEADING = /^[ \t]*[%[(=*@]/;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const WORD = /[\p{Lu}\p{Ll}\p{Lo}]{4}/u;

const landmarksOf = perRevision((lexicon) => {
  const breaks = lexicon.blocks.filter((block) => mayDivide(lexicon, block));
  return { breaks, headings: breaks.filter(isHeading) };
});

/** The heading above the block, or `""`. Records under different headings do not repeat each other. */
export function sectionOf(lexicon: Lexicon, block: Block): string {
  return lastUpTo(landmarksOf(lexicon).headings, block)?.text.trim() ?? "";
}

/** Equal for two blocks only if nothing between them could be a heading, not even a comment. */
export function stretchOf(lexicon: Lexicon, block: Block): number {
  return lastUpTo(landmarksOf(lexicon).breaks, block)?.line ?? -1;
}

function lastUpTo(blocks: readonly Block[], { line }: Block): Block | undefined {
  return blocks[firstWhere(blocks.length, (i) => blocks[i].line > line) - 1];
}

/** Whether the block is anything but blank or a plain entry. A reader may take a heading for an entry. */
function mayDivide({ reader, symbolCounts }: Lexicon, block: Block): boolean {
  const { text, entries } = block;
  if (entries.length === 0) return text.trim() !== "";
  const [entry] = entries;
  const { headword, symbols } = entry;
  if (symbols.length === 0 || !LETTER_OR_DIGIT.test(headword) || reader.standsAlone?.(block) === false) return true;
  if (symbols.some((symbol) => symbol.length > 3 && symbolCounts.count(symbol) === 1 && WORD.test(symbol))) return true;
  return !reader.hasElements && endsInOpenCell(text.slice(symbolSpan(entry).end));
}

export function isHeading({ text, entries }: Block): boolean {
  return HEADING.test(text) && entries.every(({ symbols }) => symbols.length <= 1);
}
