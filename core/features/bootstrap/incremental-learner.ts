import { graphemesOf, type Example } from "../../align/corpus";
import { unmarked, type Notation } from "../../phones/notation";
import { putTogether } from "../../phones/scripts/intermediate";
import { Syllabifier } from "../../phones/syllables/syllabifier";
import { Tally } from "../../support/tally";
import { OnlineAligner, type Chunk } from "./online-aligner";
import { EDGE, type Context, type Rebuilt } from "./rebuilt";

/** Letters to the left and right, from the narrowest context to the widest. */
const WINDOWS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [2, 0],
  [0, 2],
  [2, 1],
  [1, 2],
  [2, 2],
  [3, 3],
  [5, 5],
];
/** Each letter more of context multiplies a vote by this. */
const WIDER = 3;
/** Up to so many words, every new one has the earlier ones aligned again: the first were aligned in the dark. */
const REALIGNED = 20;
/** Where this share of letters are their own phone, an unmet letter is guessed to be so too. */
const PHONETIC_SHARE = 0.25;

interface Lesson {
  readonly letters: readonly string[];
  readonly phones: readonly string[];
  /** What the rebuild makes of each letter. */
  readonly standing: readonly (Chunk | undefined)[];
  aligned: readonly string[][];
}

export interface Guess {
  /** Empty if there is nothing to go by. */
  readonly symbols: readonly string[];
  /** Letters that no learned word has. */
  readonly unmet: readonly string[];
}

/**
 * Learns one word at a time, on top of the last full rebuild or from nothing. Each letter's contexts vote for its
 * phones, the wider the louder. Only letters that the rebuild read alike vote together, so that a correction
 * applies to the same mistake alone, and it overrules the rebuild only where it has more words behind it.
 */
export class IncrementalLearner {
  private readonly aligner: OnlineAligner;
  private readonly syllabifier: Syllabifier;
  private readonly lessons: Lesson[] = [];
  private readonly votes = new Map<string, Tally<Chunk>>();
  private letterCount = 0;
  /** Counts the letters that are their own phone. */
  private phoneticCount = 0;

  constructor(
    private readonly notation: Notation,
    private readonly rebuilt?: Rebuilt,
  ) {
    this.syllabifier = rebuilt?.syllabifier ?? new Syllabifier();
    const bases = new Map<string, string>();
    this.aligner = new OnlineAligner((phone) => {
      const base = bases.get(phone) ?? notation.soundOfPhone(phone).base.normalize("NFD");
      bases.set(phone, base);
      return base;
    });
    for (const [letter, phones, count] of rebuilt?.links() ?? []) this.countLink(letter, phones, count);
  }

  learn({ headword, symbols }: Example): void {
    const letters = graphemesOf(headword);
    const standing = this.rebuilt?.guess(letters) ?? [];
    const phones = this.notation.phones(this.syllabifier.undivided(symbols));
    const lesson = { letters, phones, standing, aligned: [] };
    this.lessons.push(lesson);
    this.align(lesson);
    if (!this.rebuilt && this.lessons.length <= REALIGNED) for (const earlier of this.lessons) this.align(earlier);
  }

  guess(word: string): Guess {
    const letters = graphemesOf(word);
    const padded = [EDGE, ...letters, EDGE];
    const standing = this.rebuilt?.guess(letters) ?? [];
    const chunks = letters.map((_, i) => this.chunkAt(padded, i + 1, standing[i]));
    const unmet = letters.filter((letter, i) => chunks[i] === undefined && /\p{L}/u.test(letter));
    const isPhonetic = this.phoneticCount > PHONETIC_SHARE * this.letterCount;
    const phones = chunks.flatMap((chunk, i) =>
      phonesOf(chunk ?? (isPhonetic && unmet.includes(letters[i]) ? letters[i] : "")),
    );
    const symbols = this.syllabifier.divided(putTogether(unmarked(phones), () => []));
    return { symbols, unmet: [...new Set(unmet)] };
  }

  private chunkAt(padded: readonly string[], at: number, standing: Chunk | undefined): Chunk | undefined {
    const scores = new Tally<Chunk>();
    const heard: [Context, Tally<Chunk>][] = [];
    for (const context of contextsAt(padded, at)) {
      const votes = this.votes.get(keyOf(context, standing));
      if (!votes?.size) continue;
      heard.push([context, votes]);
      const weight = WIDER ** (context.left + context.right) / (votes.total() + 1);
      for (const [chunk, count] of votes) scores.add(chunk, weight * count);
    }
    const chunk = scores.commonest();
    if (chunk === undefined || standing === undefined || chunk === standing) return chunk ?? standing;
    const [context, votes] = heard.findLast(([, tally]) => tally.has(chunk)) ?? heard[0];
    const lead = votes.count(chunk) - votes.count(standing);
    return (this.rebuilt?.support(context, standing, lead) ?? 0) < lead ? chunk : standing;
  }

  private align(lesson: Lesson): void {
    this.count(lesson, -1);
    lesson.aligned = this.aligner.align(lesson.letters, lesson.phones, lesson.standing) ?? [];
    this.count(lesson, 1);
  }

  private count({ letters, standing, aligned }: Lesson, amount: 1 | -1): void {
    const padded = [EDGE, ...letters, EDGE];
    aligned.forEach((phones, i) => {
      this.countLink(letters[i], phones, amount);
      for (const key of contextsAt(padded, i + 1).map((context) => keyOf(context, standing[i]))) {
        const votes = this.votes.get(key) ?? new Tally<Chunk>();
        this.votes.set(key, votes);
        votes.add(phones.join("\t"), amount);
      }
    });
  }

  private countLink(letter: string, phones: readonly string[], amount: number): void {
    this.aligner.count(letter, phones, amount);
    this.letterCount += amount;
    if (phones[0] === letter) this.phoneticCount += amount;
  }
}

function contextsAt(padded: readonly string[], at: number): Context[] {
  return WINDOWS.filter(([left, right]) => left <= at && at + right < padded.length).map(([left, right]) => ({
    padded,
    at,
    left,
    right,
  }));
}

function keyOf({ padded, at, left, right }: Context, standing: Chunk = EDGE): string {
  return `${standing}\0${left}${padded.slice(at - left, at + right + 1).join("")}`;
}

function phonesOf(chunk: Chunk): string[] {
  return chunk === "" ? [] : chunk.split("\t");
}
