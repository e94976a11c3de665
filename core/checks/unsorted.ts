import type { Block } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { SORT_KEYS } from "../lexicon/word-order";
import { firstWhere } from "../support/packed";
import { inRuns, type Steps } from "../support/steps";
import { Tally } from "../support/tally";
import { shortened } from "../support/wording";
import type { BlockCheck, Check, Fix } from "./finding";

/** A file is meant to be sorted if it has this many neighbouring words, and at most this share are out of order. */
const SORTED = { pairs: 20, share: 0.01 };
const BLOCKS_A_STEP = 2000;

type Precedes = (a: string | undefined, b: string | undefined) => boolean;

export const unsorted: Check = {
  name: "unsorted",
  severity: "info",
  summary: "An entry out of order in a lexicon that is otherwise sorted.",
  *prepare(lexicon): Steps<BlockCheck> {
    const mayPrecede = yield* orderOf(lexicon);
    if (!mayPrecede) return () => undefined;
    let index = -1;
    return (block, report) => {
      const { blocks } = lexicon;
      // Blocks mostly come in file order, which saves the search.
      index = blocks[index + 1] === block ? index + 1 : lexicon.blockIndexAt(block.line);
      const word = wordOf(block);
      const before = wordOf(blocks[index - 1]);
      const after = wordOf(blocks[index + 1]);
      // Of two words in the wrong order, the first is blamed if the file is in order without it.
      const early = !mayPrecede(word, after) && mayPrecede(before, after);
      const late = !mayPrecede(before, word) && !mayPrecede(wordOf(blocks[index - 2]), word);
      if (word === undefined || !(early || late)) return;
      const [entry] = block.entries;
      const fault = early ? `after ${shortened(after ?? "")}` : `before ${shortened(before ?? "")}`;
      report({
        entry,
        span: entry.headwordSpan,
        message: `${shortened(word)} is out of order: it belongs ${fault}.`,
        trait: "are out of order",
        fixes: move(lexicon, block, mayPrecede),
      });
    };
  },
};

/** A comment or an empty line has none, so each section of a file may be sorted by itself. */
function wordOf(block: Block | undefined): string | undefined {
  if (!block || block.entries.length === 0) return undefined;
  const { entries } = block;
  const word = entries[0].headword;
  // An element with several spellings may be filed under any of them.
  return entries.length === 1 || entries[entries.length - 1].headword === word ? word : undefined;
}

/** `undefined` for a file that is not sorted. Words are in order if any common way of sorting, or the file's own, has them so. */
function* orderOf({ blocks }: Lexicon): Steps<Precedes | undefined> {
  const steps = new Tally<number>();
  const descents: (readonly [string, string])[] = [];
  const isShuffled = (): boolean => descents.length > 1 + blocks.length / 10;
  yield* inRuns(blocks, BLOCKS_A_STEP, ({ length }, start) => {
    for (let i = Math.max(1, start); i < start + length && !isShuffled(); i++) {
      const a = wordOf(blocks[i - 1]);
      const b = wordOf(blocks[i]);
      if (a === undefined || b === undefined || a === b) continue;
      steps.add(stepOf(a, b));
      if (!inKeyOrder(a, b)) descents.push([a, b]);
    }
  });
  if (isShuffled()) return undefined;
  const mayPrecede: Precedes = (a, b) => {
    if (a === undefined || b === undefined || inKeyOrder(a, b)) return true;
    const step = stepOf(a, b);
    // Each language gives marks and accented Latin letters its own place; other habits show by recurring.
    if (/\p{M}|[\u00C0-\u024F\u1E00-\u1EFF]/u.test(String.fromCharCode(step >>> 16, step & 0xffff))) return true;
    return steps.count(step) > Math.max(2, steps.count(stepOf(b, a)));
  };
  const pairs = steps.total();
  const faults = descents.filter(([a, b]) => !mayPrecede(a, b)).length;
  return pairs >= SORTED.pairs && faults <= Math.max(1, SORTED.share * pairs) ? mayPrecede : undefined;
}

function inKeyOrder(a: string, b: string): boolean {
  if (a <= b) return true;
  for (const key of SORT_KEYS) if (key(a) <= key(b)) return true;
  return collates(a, b);
}

let collator: Intl.Collator | undefined;

/** Unicode's default order, which the locale named here leaves as it is. It is slow to load, and ASCII has no need of it. */
function collates(a: string, b: string): boolean {
  return /[^ -~]/.test(a + b) && (collator ??= new Intl.Collator("en")).compare(a, b) <= 0;
}

/** The first two code units in which the words differ, as one number. */
function stepOf(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.charCodeAt(i) << 16) | b.charCodeAt(i);
}

/** Only a word of one line is moved, so that variants stay together, and only between two words that it fits. */
function move(lexicon: Lexicon, block: Block, mayPrecede: Precedes): Fix[] {
  const word = wordOf(block) ?? "";
  if (block.lineCount > 1 || lexicon.lookUp(word).some((entry) => entry.block !== block)) return [];
  const others = (index: number): Block | undefined => lexicon.blocks[index < own ? index : index + 1];
  const own = lexicon.blockIndexAt(block.line);
  const place = firstWhere(lexicon.blocks.length - 1, (index) => {
    const other = wordOf(others(index));
    return other === undefined ? index > own : !mayPrecede(other, word);
  });
  const [before, after] = [others(place - 1), others(place)];
  if (place === own || !mayPrecede(wordOf(before), word) || !mayPrecede(word, wordOf(after))) return [];
  const target = wordOf(before) === undefined ? after : before;
  if (!target || wordOf(target) === undefined) return [];
  const text = target === before ? `${target.text}\n${block.text}` : `${block.text}\n${target.text}`;
  const title = `Move ${target === before ? "after" : "before"} ${shortened(wordOf(target) ?? "")}`;
  return [
    {
      title,
      edits: [
        { block, text: null },
        { block: target, text },
      ],
    },
  ];
}
