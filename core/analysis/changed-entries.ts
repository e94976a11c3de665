import type { Finding } from "../checks/finding";
import type { Block, Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { Tally } from "../support/tally";
import { formerPronunciation } from "./former";

/** What a lexicon says that an earlier version did not. To move, re-space or renumber an entry does not change it. */
export class ChangedEntries {
  readonly entries = new Set<Entry>();
  /** Those with such an entry, and new ones that have no entry or cannot be read. */
  readonly blocks = new Set<Block>();
  /** How many entries both versions have. */
  readonly keptCount: number = 0;

  /** With no earlier version, everything is new. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly earlier?: Lexicon,
  ) {
    const known = new Tally<string>();
    for (const block of earlier?.blocks ?? []) {
      if (isOpaque(block)) known.add(blockKey(block));
      for (const entry of block.entries) known.add(entryKey(entry));
    }
    // Of two copies the later is the new one, since that is where a duplicate is reported.
    const claim = (key: string): boolean => {
      if (!known.has(key)) return false;
      known.add(key, -1);
      return true;
    };
    for (const block of lexicon.blocks) {
      const isNew = isOpaque(block) && !claim(blockKey(block));
      if (isNew) this.blocks.add(block);
      for (const entry of block.entries) {
        if (claim(entryKey(entry)) && !isNew) this.keptCount++;
        else {
          this.entries.add(entry);
          this.blocks.add(block);
        }
      }
    }
  }

  formerOf(entry: Entry): readonly string[] | undefined {
    return formerPronunciation(this.lexicon, entry, this.earlier?.lookUp(entry.headword) ?? []);
  }

  concerns({ entry, block }: Finding): boolean {
    return entry ? this.entries.has(entry) : this.blocks.has(block);
  }
}

/** Whether the block's entries fail to say all that it holds. */
function isOpaque({ entries, problems }: Block): boolean {
  return entries.length === 0 || problems.some(({ severity }) => severity === undefined);
}

function blockKey({ text }: Block): string {
  return text.replace(/[ \t\r\n]+/g, "");
}

function entryKey({ headword, symbols, tag = "", numbers }: Entry): string {
  return `${headword}\n${symbols.join(" ")}\n${tag}\n${numbers?.map(({ value }) => value).join(" ") ?? ""}`;
}
