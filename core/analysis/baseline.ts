import type { Block, Entry } from "../formats/block";
import type { Change, Lexicon } from "../lexicon/lexicon";
import type { Snapshot } from "../ranking/lexicon-models";
import { appendTo } from "../support/tally";
import { wordKey } from "../support/text";
import { formerPronunciation } from "./former";

/** How a lexicon differs from the entries that its models were trained on. */
export class Baseline {
  /** The blocks that the models have not seen. */
  readonly written = new Set<Block>();
  private readonly deleted = new Set<Block>();
  /** Those of `written` that the file already had when it was read. */
  private inherited: ReadonlySet<Block> = new Set();

  /** By word: the entries that the user has changed or deleted in the editor. */
  private readonly replaced = new Map<string, Entry[]>();

  update({ removed, added }: Change): void {
    for (const block of removed) {
      const wasRead = !this.written.has(block) || this.inherited.has(block);
      if (wasRead) for (const entry of block.entries) appendTo(this.replaced, wordKey(entry.headword), entry);
      if (!this.written.delete(block)) this.deleted.add(block);
    }
    for (const block of added) this.written.add(block);
  }

  /** Cached models may be older than the file, and their snapshot says by what. */
  inherit({ entries, later }: Snapshot): void {
    if (!later) return;
    this.inherited = later;
    for (const block of later) if (block.line >= 0) this.written.add(block);
    for (const { block } of entries) if (block.line < 0) this.deleted.add(block);
  }

  /** Everything since the baseline, as one change. */
  get change(): Change {
    return { removed: [...this.deleted], added: [...this.written] };
  }

  /** The blocks that the user has written in the editor. */
  typed(): Set<Block> {
    return new Set([...this.written].filter((block) => !this.inherited.has(block)));
  }

  /** What an entry said before the user edited it. */
  formerOf(lexicon: Lexicon, entry: Entry): readonly string[] | undefined {
    const isTyped = this.written.has(entry.block) && !this.inherited.has(entry.block);
    return isTyped ? formerPronunciation(lexicon, entry, this.replaced.get(wordKey(entry.headword)) ?? []) : undefined;
  }

  /** A block that was replaced counts once, and one without a pronunciation not at all. */
  get changedCount(): number {
    const count = (blocks: ReadonlySet<Block>): number =>
      [...blocks].filter(({ entries }) => entries.some(({ symbols }) => symbols.length > 0)).length;
    return Math.max(count(this.written), count(this.deleted));
  }
}
