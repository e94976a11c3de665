import { sameSequence } from "../../support/packed";
import { composed } from "../../support/text";

/** The symbols that a lexicon writes its syllables with. */
export interface SyllableSymbols {
  /** Composed. */
  readonly vowels: readonly string[];
  readonly stressMarks: readonly string[];
  readonly boundary?: string;
  /** Every syllable has one vowel, and is marked off. */
  readonly strict: boolean;
}

/** How a lexicon divides its words, as plain data. */
export interface Syllables extends SyllableSymbols {
  /** By the keys of `contextsOf`. A context is listed only where it departs from the wider ones. */
  readonly places: Readonly<Record<string, Places>>;
}

/**
 * Where the marks stand in an interlude: how many of its consonants follow each, or at the start of a word, how many
 * precede. `NOWHERE` for a mark that is absent.
 */
export type Places = readonly [boundary: number, stress: number];

export const NOWHERE = -1;

/** A vowel with what stands between it and the vowel before. The last interlude of a word has no vowel. */
export interface Interlude {
  /** With any tones and word boundaries. */
  readonly consonants: readonly string[];
  readonly vowel?: string;
  readonly stressMark?: string;
  /** How many consonants precede each mark, as written. */
  readonly boundaryAt: number;
  readonly stressAt: number;
  /** The index in the pronunciation of each consonant, and then of the vowel. */
  readonly origins: readonly number[];
}

/**
 * Where a syllable begins follows from its phones. Learned as part of them, the marks would make `t`, `-t` and `-'t`
 * three phones, and one slip several. So learners get phones with the stress on the vowel, and what they give back is
 * divided anew, as the lexicon divides such words. Without `Syllables`, nothing is changed.
 */
export class Syllabifier {
  private readonly vowels: ReadonlySet<string>;

  constructor(private readonly syllables?: Syllables) {
    this.vowels = new Set(syllables?.vowels);
  }

  /** Without syllable boundaries, and with each stress mark just before its vowel. */
  undivided(symbols: readonly string[]): readonly string[] {
    if (!this.syllables) return symbols;
    return this.interludes(symbols).flatMap(({ consonants, stressMark, vowel }) =>
      consonants.concat(stressMark ?? [], vowel ?? []),
    );
  }

  /** For each undivided symbol, its index in `symbols`. A stress mark has that of its vowel. */
  origins(symbols: readonly string[]): number[] {
    if (!this.syllables) return [...symbols.keys()];
    return this.interludes(symbols).flatMap(({ origins, stressMark }) =>
      stressMark === undefined ? origins : origins.concat(origins.slice(-1)),
    );
  }

  /** A repair keeps the division of the `original` wherever it changes nothing, since that may follow a morpheme. */
  divided(symbols: readonly string[], original: readonly string[] = []): readonly string[] {
    if (!this.syllables) return symbols;
    const { boundary = "", strict } = this.syllables;
    const [all, olds] = [this.interludes(symbols), this.interludes(original)];
    return all.flatMap((interlude, index) => {
      const { consonants, stressMark, vowel } = interlude;
      if (vowel === undefined) return consonants;
      const isKept = (at: number): boolean =>
        isSameInterlude(all, index, olds, at) && !(strict && !isWellDivided(olds[at], at));
      const kept = [index, index + olds.length - all.length].find(isKept);
      const { boundaryAt, stressAt } = kept === undefined ? this.placed(all, index) : olds[kept];
      const written = [...consonants, vowel];
      if (stressMark !== undefined) written.splice(stressAt, 0, stressMark);
      const isAfterStress = stressMark !== undefined && stressAt < boundaryAt;
      return boundaryAt === NOWHERE ? written : written.toSpliced(boundaryAt + +isAfterStress, 0, boundary);
    });
  }

  interludes(symbols: readonly string[]): Interlude[] {
    const { boundary, stressMarks = [], strict } = this.syllables ?? {};
    const interludes: Interlude[] = [];
    let start = 0;
    for (let end = 0; end <= symbols.length; end++) {
      if (end < symbols.length && !this.vowels.has(composed(symbols[end]))) continue;
      const vowel = symbols.at(end);
      // A mark that a boundary parts from the vowel is not its own.
      let mark = vowel === undefined ? NOWHERE : end - 1;
      while (mark >= start && !stressMarks.includes(symbols[mark]))
        mark = symbols[mark] === boundary ? NOWHERE : mark - 1;
      const origins: number[] = [];
      let [boundaryAt, stressAt] = [NOWHERE, NOWHERE];
      for (let i = start; i < end; i++) {
        if (i === mark) stressAt = origins.length;
        else if (symbols[i] === boundary) boundaryAt = origins.length;
        else if (!strict || !stressMarks.includes(symbols[i])) origins.push(i);
      }
      const consonants = origins.map((i) => symbols[i]);
      if (vowel !== undefined) origins.push(end);
      const stressMark = stressAt === NOWHERE ? undefined : symbols[mark];
      interludes.push({ consonants, vowel, stressMark, boundaryAt, stressAt, origins });
      start = end + 1;
    }
    return interludes;
  }

  private placed(interludes: readonly Interlude[], index: number): Pick<Interlude, "boundaryAt" | "stressAt"> {
    const { places = {}, strict = false } = this.syllables ?? {};
    const { length } = interludes[index].consonants;
    const known = contextsOf(interludes, index).findLast((key) => Object.hasOwn(places, key));
    const usual: Places = index === 0 ? [NOWHERE, 0] : [strict ? 1 : NOWHERE, 1];
    const [boundaryAt, stressAt] = (known === undefined ? usual : places[known]).map((count) => {
      if (count === NOWHERE) return NOWHERE;
      return index === 0 ? Math.min(count, length) : Math.max(0, length - count);
    });
    return { boundaryAt, stressAt };
  }
}

/** The first syllable has no boundary before it, each other has, and its stress mark opens it. */
export function isWellDivided({ boundaryAt, stressAt }: Interlude, index: number): boolean {
  return index === 0
    ? boundaryAt === NOWHERE
    : boundaryAt !== NOWHERE && (stressAt === NOWHERE || stressAt >= boundaryAt);
}

/** Ever narrower contexts: whether the vowel is stressed, the consonants from the last, the vowels, the onset before. */
export function contextsOf(interludes: readonly Interlude[], index: number): string[] {
  const { consonants, vowel, stressMark } = interludes[index];
  const stressed = stressMark === undefined ? "unstressed" : "stressed";
  const before = index === 0 ? undefined : interludes[index - 1];
  const steps = before
    ? [stressed, ...consonants.toReversed(), "", before.vowel, vowel, before.consonants.join("")]
    : [`initial ${stressed}`, ...consonants.slice(0, 1)];
  let key = "";
  return steps.map((step = "") => (key += `${step} `));
}

function isSameInterlude(these: readonly Interlude[], index: number, those: readonly Interlude[], at: number): boolean {
  if (at < 0 || at >= those.length || (index === 0) !== (at === 0)) return false;
  const [a, b] = [these[index], those[at]];
  return (
    a.vowel === b.vowel &&
    a.stressMark === b.stressMark &&
    sameSequence(a.consonants, b.consonants) &&
    (index === 0 || these[index - 1].vowel === those[at - 1].vowel)
  );
}
