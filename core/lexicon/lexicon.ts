import { Block, type Entry } from "../formats/block";
import { detectFormat, formatNamed, sampleLines } from "../formats/detect";
import { LOOK_BACK, type Format, type Reader } from "../formats/format";
import { readBlock } from "../formats/read-block";
import type { Columns } from "../formats/table/columns";
import { detectPhoneSet, NO_PHONE_SET, Notation, phoneSetNamed } from "../phones/notation";
import type { PhoneSet } from "../phones/phone-set";
import { isConflictMarker } from "../support/conflict-markers";
import { difference } from "../support/difference";
import { InputError } from "../support/input-error";
import { firstWhere, sameSequence } from "../support/packed";
import { finish, inRuns, type Steps } from "../support/steps";
import { Tally } from "../support/tally";
import { composed, splitLines, splitLinesInSteps, type Lines, type Range } from "../support/text";
import type { PhoneList } from "./phone-list";
import { WordIndex } from "./word-index";

export interface ReadOptions {
  /** These two override detection. */
  readonly format?: string;
  readonly phoneSet?: string;
  readonly columns?: Columns;
  /** The only phones that the lexicon may use. */
  readonly phoneList?: PhoneList;
  readonly houseRules?: readonly HouseRule[];
  /** The tool that is to load the file. */
  readonly target?: string;
  /** As a tag such as `de-AT`. It is for number words and voices, never for learning. */
  readonly language?: string;
  /** The words for a number, with `ordinal` for its rank; `undefined` where the language has none. */
  readonly numberWords?: (digits: string, ordinal: boolean) => string | undefined;
  /** What a speech synthesiser says of a word, in IPA. `name` tells it from another. */
  readonly voice?: { readonly name: string; readonly say: (word: string) => readonly string[] };
  /** For a file that has no pronunciation yet to detect a format from. */
  readonly fallbackFormat?: string;
  /** The text was decoded by a guess, so its characters beyond ASCII may not be the ones that were meant. */
  readonly guessedEncoding?: boolean;
}

/** A rewrite that no entry may need. `word` is a regular expression for the words that it holds for. */
export interface HouseRule {
  readonly rule: string;
  readonly word?: string;
  readonly message?: string;
}

/** What an edit did. Every other block is the same object as before. */
export interface Change {
  readonly removed: readonly Block[];
  readonly added: readonly Block[];
}

/** A text's format, and the lines that showed it. */
interface Detected {
  readonly format: Format;
  readonly sample: readonly string[];
}

const BLOCKS_A_STEP = 500;

/** A lexicon's text and its entries, kept in step through edits. */
export class Lexicon {
  blocks: Block[] = [];
  readonly format: Format;
  readonly reader: Reader;
  notation = new Notation(undefined);
  readonly symbolCounts = new Tally<string>();
  /** Counts pronunciations; a bare word is not one. */
  entryCount = 0;
  /** Rises with every edit. */
  revision = 0;
  private readonly listedPhones?: ReadonlySet<string>;
  private readonly words = new WordIndex();
  /** The last sample of lines that showed this format and its habits. */
  private sample: readonly string[];

  /** Throws an `InputError` for a text that is no lexicon. Only `readInSteps` gives anything but a text. */
  constructor(
    source: string | Detected,
    readonly options: ReadOptions = {},
  ) {
    const lines = typeof source === "string" ? splitLines(source) : undefined;
    const { format, sample } = lines ? finish(detect(lines, options)) : (source as Detected);
    [this.format, this.sample] = [format, sample];
    this.reader = format.open(sample, options.columns);
    this.listedPhones = options.phoneList && new Set(options.phoneList.phones.map(composed));
    if (lines) finish(this.fill(lines));
  }

  /** The same as the constructor, with pauses. */
  static *readInSteps(text: string, options: ReadOptions = {}): Steps<Lexicon> {
    const lines = yield* splitLinesInSteps(text);
    const lexicon = new Lexicon(yield* detect(lines, options), options);
    yield* lexicon.fill(lines);
    return lexicon;
  }

  get text(): string {
    return textOf(this.blocks);
  }

  /** For a person: how the file was read. */
  get description(): string {
    const parts = [
      `Read as ${this.format.id}`,
      this.reader.description,
      this.notation.phoneSet && `in ${this.notation.phoneSet.title}`,
    ];
    return `${parts.filter(Boolean).join(", ")}.`;
  }

  /** Whether the user's phone list, if there is one, has the symbol. Marks need not be listed. */
  allows(symbol: string): boolean {
    return (this.listedPhones?.has(composed(symbol)) ?? true) || this.notation.sound(symbol).kind !== "phone";
  }

  get lineEnd(): string {
    return this.blocks[0].lineEnd || "\n";
  }

  /** The entries that have a pronunciation, in file order. */
  entries(): Entry[] {
    const entries: Entry[] = [];
    for (const block of this.blocks)
      for (const entry of block.entries) if (entry.symbols.length > 0) entries.push(entry);
    return entries;
  }

  /** The word's pronunciations in file order, whatever its case and Unicode form. */
  lookUp(word: string): readonly Entry[] {
    return this.words.lookUp(word);
  }

  /** False only if a look-up of the entry's word would find no other entry. */
  mayShareWord(entry: Entry): boolean {
    return this.words.mayShare(entry);
  }

  /** A line past the end counts as the last. */
  blockIndexAt(line: number): number {
    return Math.max(0, firstWhere(this.blocks.length, (index) => this.blocks[index].line > line) - 1);
  }

  blockAt(line: number): Block {
    return this.blocks[this.blockIndexAt(line)];
  }

  /** Reads again only the blocks that the edit touches. */
  edit(range: Range, replacement: string): Change {
    const { blocks } = this;
    const first = this.blockIndexAt(range.start.line);
    const last = this.blockIndexAt(range.end.line);
    // The block before may now end elsewhere: its CR may have met an LF, or its element may have been closed.
    const from = Math.max(0, first - (this.reader.blockLength ? LOOK_BACK : 1));
    const edited =
      textOf(blocks.slice(from, first)) +
      blocks[first].text.slice(0, blocks[first].offsetAt(range.start)) +
      replacement +
      blocks[last].text.slice(blocks[last].offsetAt(range.end)) +
      blocks[last].lineEnd;
    // Widen the window until it ends on a block that is as it was.
    for (let margin = 1; ; margin *= 4) {
      const to = Math.min(blocks.length, last + 1 + margin);
      const lines = splitLines(edited + textOf(blocks.slice(last + 1, to)));
      if (to < blocks.length) lines.texts.pop();
      const fresh = finish(this.divide(lines));
      if (to < blocks.length && fresh.at(-1)?.text !== blocks[to - 1].text) continue;
      const { start, end, otherEnd } = difference(blocks.slice(from, to).map(sourceOf), fresh.map(sourceOf));
      return this.splice(from + start, from + end, fresh.slice(start, otherEnd));
    }
  }

  /** Whether edits have changed the file so much that a fresh read would find another format, habit or phone set. */
  *hasDrifted(): Steps<boolean> {
    if (this.phoneSetOf() !== this.notation.phoneSet) return true;
    const lastBlock = this.blocks[this.blocks.length - 1];
    const sample = sampleLines(lastBlock.line + lastBlock.lineCount, (line) => {
      const block = this.blockAt(line);
      return splitLines(block.text).texts[line - block.line];
    });
    if (sameSequence(sample, this.sample)) return false;
    try {
      const format = yield* formatOf(sample, this.options);
      const conventions = JSON.stringify(format.open(sample, this.options.columns).conventions);
      if (format !== this.format || conventions !== JSON.stringify(this.reader.conventions)) return true;
    } catch (error) {
      return error instanceof InputError;
    }
    this.sample = sample;
    return false;
  }

  private phoneSetOf(): PhoneSet | undefined {
    const id = this.options.phoneSet ?? this.reader.phoneSet;
    if (id === NO_PHONE_SET) return undefined;
    return id === undefined ? detectPhoneSet(this.symbolCounts) : phoneSetNamed(id);
  }

  private *fill(lines: Lines): Steps<void> {
    this.revision++;
    this.blocks = yield* this.divide(lines);
    let line = 0;
    yield* inRuns(this.blocks, BLOCKS_A_STEP, (blocks) => {
      for (const block of blocks) {
        block.line = line;
        line += block.lineCount;
        readBlock(this.reader, block);
      }
      this.index(blocks, 1);
    });
    this.notation = new Notation(this.phoneSetOf());
  }

  private *divide({ texts, ends }: Lines): Steps<Block[]> {
    const blocks: Block[] = [];
    for (let first = 0; first < texts.length;) {
      const count =
        this.reader.blockLength && !isConflictMarker(texts[first]) ? this.reader.blockLength(texts, first) : 1;
      let text = texts[first];
      for (let line = first + 1; line < first + count; line++) text += ends[line - 1] + texts[line];
      blocks.push(new Block(text, ends[first + count - 1], count));
      first += count;
      if (blocks.length % BLOCKS_A_STEP === 0) yield;
    }
    return blocks;
  }

  private splice(start: number, end: number, added: Block[]): Change {
    this.revision++;
    const removed = this.blocks.slice(start, end);
    if (added.length === removed.length) added.forEach((block, i) => (this.blocks[start + i] = block));
    else this.blocks = this.blocks.slice(0, start).concat(added, this.blocks.slice(end));
    const { blocks } = this;
    let line = start === 0 ? 0 : blocks[start - 1].line + blocks[start - 1].lineCount;
    for (let index = start; index < blocks.length && blocks[index].line !== line; index++) {
      blocks[index].line = line;
      line += blocks[index].lineCount;
    }
    for (const block of removed) block.line = -1;
    this.index(removed, -1);
    added.forEach((block) => readBlock(this.reader, block));
    this.index(added, 1);
    return { removed, added };
  }

  private index(blocks: readonly Block[], change: 1 | -1): void {
    // A counter that is changed in place takes one look-up a symbol, where the tally takes two.
    const counters = new Map<string, { count: number }>();
    const take = (entry: Entry): void => {
      if (entry.symbols.length === 0) return;
      this.entryCount += change;
      if (change === 1) this.words.add(entry);
      else this.words.remove(entry);
      for (const symbol of entry.symbols) {
        const counter = counters.get(symbol);
        if (counter) counter.count++;
        else counters.set(symbol, { count: 1 });
      }
    };
    // A long loop in a function that runs once is optimized late, and makes an object for each step until then.
    blocks.forEach(({ entries }) => entries.forEach(take));
    for (const [symbol, { count }] of counters) this.symbolCounts.add(symbol, change * count);
  }
}

function* detect({ texts }: Lines, options: ReadOptions): Steps<Detected> {
  const sample = sampleLines(texts.length, (index) => texts[index]);
  return { sample, format: yield* formatOf(sample, options) };
}

function* formatOf(sample: readonly string[], { format, fallbackFormat, columns }: ReadOptions): Steps<Format> {
  return format === undefined ? yield* detectFormat(sample, fallbackFormat, columns) : formatNamed(format);
}

function sourceOf(block: Block): string {
  return block.text + block.lineEnd;
}

function textOf(blocks: readonly Block[]): string {
  return blocks.map(sourceOf).join("");
}
