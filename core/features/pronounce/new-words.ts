import type { Analysis } from "../../analysis/analysis";
import type { Fix } from "../../checks/finding";
import type { Block, Entry, Edit } from "../../formats/block";
import { writerOf } from "../../lexicon/writer";
import { InputError } from "../../support/input-error";
import { wordKey } from "../../support/text";
import { number } from "../../support/wording";
import { candidatesFor, type WordCandidate } from "./candidates";
import { wordsOfList } from "./word-list";

export const MOST_NEW_WORDS = 10_000;
const CANDIDATES = 5;
const FIXES = 3;

/** A word that gets no pronunciation. */
export interface LeftOut {
  readonly word: string;
  readonly reason: string;
}

export interface Proposals {
  /** The least sure first. Each has at least one offer. */
  readonly words: readonly { readonly headword: string; readonly candidates: readonly WordCandidate[] }[];
  readonly listedCount: number;
  readonly leftOut: readonly LeftOut[];
}

export interface Fillings {
  /** In the file's form. */
  readonly headword: string;
  /** Best first. The first edit of each is that of the word's own block. */
  readonly fillings: readonly (WordCandidate & { readonly edits: readonly Edit[] })[];
  /** Why there are none. */
  readonly obstacle: string;
}

export interface Filled {
  readonly edits: readonly Edit[];
  readonly count: number;
  readonly leftOut: readonly LeftOut[];
}

/** Typed or pasted words are divided at commas, and a single line without any at its spaces. */
export function wordsIn(text: string): string[] {
  const list = text.trim();
  if (!/[\r\n]/.test(list)) return wordsOfList(list.replace(list.includes(",") ? /,/g : /\s+/g, "\n"));
  // With counts or tabs, it is a table.
  return wordsOfList(/\t|, *\d+ *($|[\r\n,])/.test(list) ? list : list.replaceAll(",", "\n"));
}

/** Predicts those of the words that the lexicon lacks, pausing after each. */
export function* proposeWords(analysis: Analysis, typed: readonly string[]): Generator<void, Proposals> {
  const { lexicon } = analysis;
  const writer = writerOf(lexicon);
  const distinct = [...new Map(typed.toReversed().map((word) => [wordKey(word), word])).values()];
  const unlisted = distinct.filter((word) => !writer.hasWord(word));
  checkCount(unlisted.length);
  const words: Proposals["words"][number][] = [];
  const leftOut: LeftOut[] = [];
  for (const word of unlisted.sort()) {
    const headword = writer.headword(word);
    const { candidates, obstacle } = candidatesFor(analysis, headword, CANDIDATES, word);
    const obstacles = candidates.map(({ symbols }) => writer.obstacleTo({ headword, symbols }));
    const writable = candidates.filter((_, i) => obstacles[i] === undefined);
    if (writable.length > 0) words.push({ headword, candidates: writable });
    else leftOut.push({ word, reason: obstacles[0] ?? obstacle });
    yield;
  }
  words.sort((a, b) => a.candidates[0].probability - b.candidates[0].probability);
  return { words, listedCount: distinct.length - unlisted.length, leftOut };
}

/** The likeliest pronunciations of a bare word that the file can hold. `earlier` counts the words filled before it. */
export function fillingsOf(analysis: Analysis, entry: Entry, count: number, earlier = 0): Fillings {
  const writer = writerOf(analysis.lexicon);
  const headword = writer.headword(entry.headword);
  const { candidates, obstacle } = candidatesFor(analysis, headword, count, entry.headword);
  const written = candidates.map((candidate) => ({
    ...candidate,
    ...writer.fill(entry, { headword, symbols: candidate.symbols }, earlier),
  }));
  const fillings = written.filter(({ refusal }) => refusal === undefined);
  return { headword, fillings, obstacle: written.at(0)?.refusal ?? obstacle };
}

export function pronunciationFixes(analysis: Analysis, entry: Entry): Fix[] {
  const { headword, fillings } = fillingsOf(analysis, entry, FIXES);
  return fillings.map(({ symbols, note, edits }) => ({
    title: `Pronounce as ${analysis.lexicon.reader.join(symbols)} (${note})`,
    edits,
    suggestion: { headword, symbols, kind: "add" },
  }));
}

/** Gives each bare word its best pronunciation where it stands, pausing after each. */
export function* predictMissing(analysis: Analysis): Generator<void, Filled> {
  const { lexicon } = analysis;
  const bare = lexicon.blocks.flatMap(({ entries }) => entries.filter(({ symbols }) => symbols.length === 0));
  checkCount(bare.length);
  const done = new Set<string>();
  const edits: Edit[] = [];
  const leftOut: LeftOut[] = [];
  let lastFilled: Block | undefined;
  for (const entry of bare) {
    const { block, headword: word, variant } = entry;
    const { headword, fillings, obstacle } = fillingsOf(analysis, entry, 1, done.size);
    if (done.has(wordKey(headword)) || (!variant && writerOf(lexicon).hasWord(word))) {
      leftOut.push({ word, reason: "it is listed already" });
    } else if (fillings.length === 0) leftOut.push({ word, reason: obstacle });
    else if (lastFilled === block) leftOut.push({ word, reason: "it shares its place with another bare word" });
    else {
      edits.push(...fillings[0].edits);
      done.add(wordKey(headword));
      lastFilled = block;
    }
    yield;
  }
  return { edits, count: done.size, leftOut };
}

function checkCount(count: number): void {
  if (count <= MOST_NEW_WORDS) return;
  throw new InputError(
    `There are ${number(count)} words to predict, and the limit is ${number(MOST_NEW_WORDS)}. ` +
      "The command line's predict takes any number.",
  );
}
