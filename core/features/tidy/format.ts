import { variantNumber } from "../../checks/variant-number";
import type { Block, Entry, Edit } from "../../formats/block";
import type { Lexicon } from "../../lexicon/lexicon";
import { entriesIn } from "../../lexicon/read-back";
import { finish } from "../../support/steps";

/** Mends spacing, and the variant numbers that take no judgement. Broken and unfinished lines stay as they are. */
export function formattingEdits(lexicon: Lexicon): Edit[] {
  const renumbered = new Map<Block, string | null>();
  const check = finish(variantNumber.prepare(lexicon));
  for (const block of lexicon.blocks) {
    check(block, ({ fixes = [] }) => {
      for (const { edits, safe } of fixes) if (safe) for (const edit of edits) renumbered.set(edit.block, edit.text);
    });
  }
  return lexicon.blocks.flatMap((block) => {
    const numbered = renumbered.get(block);
    const text = respaced(lexicon, numbered ? entriesIn(lexicon, numbered)[0].block : block);
    return text === block.text ? [] : { block, text };
  });
}

function respaced(lexicon: Lexicon, block: Block): string {
  const { text, entries, problems } = block;
  const isSound = entries.length > 0 && entries[0].symbols.length > 0 && problems.every(({ severity }) => severity);
  const mended = (isSound ? lexicon.reader.respace?.(block) : undefined) ?? text;
  return mended === text || contentOf(entriesIn(lexicon, mended)) === contentOf(entries) ? mended : text;
}

function contentOf(entries: readonly Entry[]): string {
  return JSON.stringify(entries.map(({ headword, symbols, tag }) => [headword, symbols, tag]));
}
