import { InputError } from "../../support/input-error";
import { Random } from "../../support/random";
import { counted } from "../../support/wording";
import { reversed, type Candidate, type Miner, type Pair, type Sieve } from "./miner";
import { mixture } from "./mixture";
import type { Row } from "./pair-list";
import { disjoint, isTitle, wholeOf, wordPairsOf } from "./titles";

export interface Mined {
  readonly row: Row;
  /** Absent unless the line as a whole is a transliteration. */
  readonly score?: number;
  /** The transliterations in it, word by word. */
  readonly words: readonly (Pair & { readonly score: number })[];
}

/** More would take longer to learn from, and teach little more. */
const MOST_TO_LEARN = 20_000;
const MOST_SEEDS = 5000;
/** The size of the seed that is mined for a method that needs one. */
const MINED_SEEDS = 2000;
const LEAST_TO_LEARN = 30;
/** Longer words are not names, and their lattices could overflow. */
const LONGEST_TO_LEARN = 60;
/** A title is a transliteration if its word pairs hold this share of its letters. */
const LEAST_COVER = 0.5;
/** Candidates with a smaller share are substrings: too many, and too much alike, to learn from. */
const LEAST_SHARE_TO_LEARN = 1 / 8;

/** What each row holds, in order. */
export function mine(rows: readonly Row[], seedRows: readonly Row[], miner: Miner): Mined[] {
  const sample = lessonsIn(rows);
  let seed: Pair[] = facing(sample, some(seedRows, MOST_SEEDS).flatMap(seedsIn).filter(isShort));
  if (sample.length === 0) throw new InputError(`Every pair has a word of more than ${LONGEST_TO_LEARN} letters.`);
  if (sample.length + seed.length < LEAST_TO_LEARN) {
    const size = counted(sample.length + seed.length, "pair is", "different pairs are");
    throw new InputError(`${size} too few to learn from. Give ${LEAST_TO_LEARN} or more true pairs with --seed.`);
  }
  if (miner.needsSeed && seed.length < LEAST_TO_LEARN) {
    const { score, cut } = mixture.train(sample, seed);
    const found = sample.filter((candidate) => score(candidate) > cut);
    seed = [...seed, ...some(found, MINED_SEEDS)];
    if (seed.length === 0) return rows.map((row) => ({ row, words: [] }));
  }
  const sieve = miner.train(sample, seed);
  return rows.map((row) => sift(row, sieve));
}

function sift(row: Row, { score, cut }: Sieve): Mined {
  const [source, target] = [row.source.join(""), row.target.join("")];
  const scored = wordPairsOf(row).map((pair) => ({ ...pair, score: score(pair) }));
  const found = disjoint(scored.filter((pair) => pair.score > cut));
  const words = found.map(({ pieces: [from, to], score }) => ({ source: from.text, target: to.text, score }));
  const covered = words.reduce((sum, word) => sum + word.source.length + word.target.length, 0);
  if (covered >= LEAST_COVER * (source.length + target.length)) {
    return { row, score: words.reduce((sum, word) => sum + word.score, 0) / words.length, words };
  }
  const whole = score(wholeOf(row));
  if (!(whole > cut)) return { row, words };
  const asOne = { source: row.source.join(" "), target: row.target.join(" "), score: whole };
  return { row, score: whole, words: words.length > 0 ? words : [asOne] };
}

/** Each different candidate once, so that a repeated line has no more say. */
function lessonsIn(rows: readonly Row[]): readonly Candidate[] {
  const candidates = some(rows, MOST_TO_LEARN)
    .flatMap((row): Candidate[] => {
      const isDivided = row.source.length > 1 && row.target.length > 1;
      const pairs = isDivided ? wordPairsOf(row).filter(({ share }) => share >= LEAST_SHARE_TO_LEARN) : [];
      return pairs.length > 0 ? pairs : [wholeOf(row)];
    })
    .filter(isShort);
  return some([...new Map(candidates.map((pair) => [`${pair.source} ${pair.target}`, pair])).values()], MOST_TO_LEARN);
}

/** The words of a true title are taken to be in the same order. */
function seedsIn(row: Row): Pair[] {
  if (!isTitle(row) || row.source.length !== row.target.length) return [wholeOf(row)];
  return row.source.map((word, i) => wholeOf({ ...row, source: [word], target: [row.target[i]] }));
}

/** The seed with its columns in the list's order. */
function facing(sample: readonly Pair[], seed: Pair[]): Pair[] {
  if (seed.length === 0) return seed;
  const sides = (["source", "target"] as const).map((side) => {
    const letters = Array.from(sample.map((pair) => pair[side]).join(""));
    return (pairs: readonly Pair[]): number => {
      const known = new Set(pairs.map((pair) => pair[side]).join(""));
      return letters.filter((letter) => known.has(letter)).length / letters.length;
    };
  });
  const invertCorpus = seed.map(reversed);
  const [fit, turnedFit] = [seed, invertCorpus].map((pairs) =>
    Math.min(...sides.map((shareKnown) => shareKnown(pairs))),
  );
  if (Math.max(fit, turnedFit) < 0.02) throw new InputError("The seed is not in the same two scripts as this list.");
  return turnedFit > 2 * fit ? invertCorpus : seed;
}

function isShort({ source, target }: Pair): boolean {
  return Math.max(source.length, target.length) <= LONGEST_TO_LEARN;
}

function some<T>(items: readonly T[], most: number): readonly T[] {
  return items.length <= most ? items : new Random(1).shuffled(items).slice(0, most);
}
