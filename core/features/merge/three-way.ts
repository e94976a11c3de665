import { Block, type Edit } from "../../formats/block";
import { Lexicon } from "../../lexicon/lexicon";
import { isAnchor } from "../../lexicon/placement";
import { entriesIn } from "../../lexicon/read-back";
import { filedUnder, wordOrderOf } from "../../lexicon/word-order";
import { sameSequence } from "../../support/packed";
import { appendTo, Tally } from "../../support/tally";
import { composed } from "../../support/text";

/** The blocks of one word, or one block that has no entry, by a key that is the same in each version. */
type Records = Map<string, Block[]>;

export interface ThreeWay {
  /** Of ours. */
  readonly edits: readonly Edit[];
  /** The words that now stand between conflict markers. */
  readonly conflicts: readonly string[];
}

/** Brings into `ours` what `theirs` has changed since `base`, word by word. All three are in one format. */
export function mergeThreeWay(ours: Lexicon, theirs: Lexicon, base: Lexicon): ThreeWay {
  const [own, other, old] = [ours, theirs, base].map(recordsOf);
  const textOf = ({ text }: Block): string => (ours.reader.punctuate?.(text, "]") ?? text).replace(/\r\n?/g, "\n");
  const same = (a: readonly Block[], b: readonly Block[]): boolean => sameSequence(a.map(textOf), b.map(textOf));
  const texts = new Map<Block, string | null>();
  const conflicts: string[] = [];
  const insertions = new Insertions(ours);
  let anchor: Block | undefined;
  for (const key of new Set([...other.keys(), ...old.keys()])) {
    const [mine, yours, before] = [own, other, old].map((records) => records.get(key) ?? []);
    if (!same(yours, before) && !same(yours, mine)) {
      let lines = same(mine, before) ? yours.map(textOf) : mergeVariants(ours, mine, yours, before);
      const word = [...mine, ...yours][0].entries.at(0)?.headword;
      if (!lines) conflicts.push(word ?? "");
      lines ??= ["<<<<<<< ours", ...mine.map(textOf), "=======", ...yours.map(textOf), ">>>>>>> theirs"];
      const isWhole = lines.length === mine.length;
      mine.forEach((block, i) => texts.set(block, (isWhole ? lines[i] : i === 0 && lines.join("\n")) || null));
      if (mine.length === 0) insertions.add(anchor, word, lines.join("\n"));
    }
    anchor = mine.at(-1) ?? anchor;
  }
  return { edits: insertions.edits(texts), conflicts };
}

function recordsOf({ blocks }: Lexicon): Records {
  const records: Records = new Map();
  const seen = new Tally<string>();
  for (const block of blocks) {
    const entry = block.entries.at(0);
    if (entry) appendTo(records, composed(entry.headword), block);
    else if (block.text !== "" || block.lineEnd !== "") {
      seen.add(block.text);
      records.set(`\t${seen.count(block.text)} ${block.text}`, [block]);
    }
  }
  return records;
}

/** Both have changed the word. `undefined` unless their changes are to different variants. */
function mergeVariants(lexicon: Lexicon, ...sides: (readonly Block[])[]): string[] | undefined {
  const { reader } = lexicon;
  const withNumber = (text: string, variant: number | null): string => {
    const entry = entriesIn(lexicon, text).at(0);
    return entry && (entry.variant?.value ?? null) !== variant ? reader.rewrite(entry, { variant }) : text;
  };
  const [mine, yours, before] = sides.map((blocks) => blocks.map(({ text }) => withNumber(text, null)));
  const without = (a: readonly string[], b: readonly string[]): string[] => a.filter((text) => !b.includes(text));
  const [myNew, yourNew] = [without(mine, before), without(yours, before)];
  const isContested = before.length === 0 || without(without(before, mine), yours).length > 0;
  const agree = without(myNew, yourNew).length + without(yourNew, myNew).length === 0;
  const extendsOther = before.length === 0 && (without(mine, yours).length === 0 || without(yours, mine).length === 0);
  if (isContested && !agree && !extendsOther) return undefined;
  const waiting = without(yourNew, mine);
  // A variant that they have corrected keeps its place.
  const merged = mine
    .flatMap((text) => (before.includes(text) && !yours.includes(text) ? (waiting.shift() ?? []) : text))
    .concat(waiting);
  const isNumbered = sides.flat().some(({ entries }) => entries[0]?.variant);
  return isNumbered ? merged.map((text, nth) => withNumber(text, reader.variantNumber(nth) ?? null)) : merged;
}

/** Their new records go after what they follow in their file, and among our own new words in the file's order. */
class Insertions {
  private readonly below = new Map<Block | undefined, string[]>();
  private readonly order: ReturnType<typeof wordOrderOf>;
  private last?: { readonly anchor?: Block; readonly place?: Block };

  constructor(private readonly lexicon: Lexicon) {
    this.order = wordOrderOf(
      lexicon.blocks.filter((block) => isAnchor(lexicon, block)),
      4000,
    );
  }

  add(anchor: Block | undefined, word: string | undefined, text: string): void {
    const { lexicon, order, last } = this;
    let place = last && last.anchor === anchor ? last.place : anchor;
    for (let index = place ? lexicon.blockIndexAt(place.line) + 1 : 0; order.isKept && word !== undefined; index++) {
      const next = lexicon.blocks.at(index);
      if (!next || !isAnchor(lexicon, next) || order.compare(filedUnder(next), word) > 0) break;
      place = next;
    }
    this.last = { anchor, place };
    appendTo(this.below, place, text);
  }

  /** Together with the new texts of blocks. */
  edits(texts: Map<Block, string | null>): Edit[] {
    for (const [place, lines] of this.below) {
      const block = place ?? this.lexicon.blocks[0];
      const own = texts.has(block) ? texts.get(block) : block.text;
      const kept = own === null || own === undefined ? [] : [own];
      texts.set(block, (place ? [...kept, ...lines] : [...lines, ...kept]).join("\n"));
    }
    return Array.from(texts, ([block, text]) => ({ block, text }));
  }
}
