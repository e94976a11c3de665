import type { Analysis } from "./analysis";
import type { Edit, Fix } from "./checks/finding";
import type { Entry } from "./formats/block";
import { headwordFormOf } from "./headword-case";
import { InputError } from "./input-error";
import { bareEntryFiller, writingObstacles } from "./insertion";
import { offersFor, type Offer } from "./offers";
import { number } from "./support/wording";
import { wordKey } from "./text";
import { wordsOfList } from "./word-list";

const MOST_NEW_WORDS = 10_000;
const CANDIDATES = 5;
const FIXES = 3;

/** A word that gets no pronunciation. */
export interface LeftOut {
  readonly word: string;
  readonly reason: string;
}

export interface Proposals {
  /** The least sure first. Each has at least one offer. */
  readonly words: readonly { readonly headword: string; readonly offers: readonly Offer[] }[];
  readonly listedCount: number;
  readonly leftOut: readonly LeftOut[];
}

/** A single line, as words are typed, is divided at its commas, or else at its spaces. */
export function wordsIn(text: string): string[] {
  const list = text.trim();
  return wordsOfList(/[\r\n]/.test(list) ? list : list.replace(list.includes(",") ? /,/g : /\s+/g, "\n"));
}

/** Predicts those of the words that the lexicon lacks, pausing after each. */
export function* proposeWords(analysis: Analysis, typed: readonly string[]): Generator<void, Proposals> {
  const { lexicon } = analysis;
  const distinct = [...new Map(typed.toReversed().map((word) => [wordKey(word), word])).values()];
  const unlisted = distinct.filter((word) => lexicon.lookUp(word).length === 0);
  checkCount(unlisted.length);
  const [inForm, obstacleTo] = [headwordFormOf(lexicon), writingObstacles(lexicon)];
  const words: Proposals["words"][number][] = [];
  const leftOut: LeftOut[] = [];
  for (const word of unlisted.sort()) {
    const headword = inForm(word);
    const { offers, obstacle } = offersFor(analysis, headword, CANDIDATES);
    const obstacles = offers.map(({ symbols }) => obstacleTo({ headword, symbols }));
    const writable = offers.filter((_, i) => obstacles[i] === undefined);
    if (writable.length > 0) words.push({ headword, offers: writable });
    else leftOut.push({ word, reason: obstacles[0] ?? obstacle });
    yield;
  }
  words.sort((a, b) => a.offers[0].probability - b.offers[0].probability);
  return { words, listedCount: distinct.length - unlisted.length, leftOut };
}

/** The likeliest pronunciations of a bare word. */
export function pronunciationFixes(analysis: Analysis, entry: Entry): Fix[] {
  const { lexicon } = analysis;
  const headword = headwordFormOf(lexicon)(entry.headword);
  return offersFor(analysis, headword, FIXES).offers.map(({ symbols, note }) => ({
    title: `Pronounce as ${lexicon.reader.join(symbols)} (${note})`,
    edits: [{ block: entry.block, text: bareEntryFiller(lexicon)(entry, { headword, symbols }) }],
    suggestion: { headword, symbols },
  }));
}

/** Gives each bare word its best pronunciation where it stands, pausing after each. */
export function* predictMissing(analysis: Analysis): Generator<void, { edits: Edit[]; leftOut: LeftOut[] }> {
  const { lexicon } = analysis;
  const bare = lexicon.blocks.flatMap(({ entries }) => entries.filter(({ symbols }) => symbols.length === 0));
  checkCount(bare.length);
  const [inForm, fill] = [headwordFormOf(lexicon), bareEntryFiller(lexicon)];
  const done = new Set<string>();
  const edits: Edit[] = [];
  const leftOut: LeftOut[] = [];
  for (const entry of bare) {
    const { block, headword: word, variant } = entry;
    const headword = inForm(word);
    const { offers, obstacle } = offersFor(analysis, headword, 1);
    if (done.has(wordKey(word)) || (!variant && lexicon.lookUp(word).length > 0)) {
      leftOut.push({ word, reason: "it is listed already" });
    } else if (offers.length === 0) leftOut.push({ word, reason: obstacle });
    else if (edits.at(-1)?.block === block)
      leftOut.push({ word, reason: "it shares its place with another bare word" });
    else {
      edits.push({ block, text: fill(entry, { headword, symbols: offers[0].symbols }) });
      done.add(wordKey(word));
    }
    yield;
  }
  return { edits, leftOut };
}

function checkCount(count: number): void {
  if (count <= MOST_NEW_WORDS) return;
  throw new InputError(
    `There are ${number(count)} words to predict, and the limit is ${number(MOST_NEW_WORDS)}. ` +
      "The command line's predict takes any number.",
  );
}
