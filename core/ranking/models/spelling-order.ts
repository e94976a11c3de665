import type { Corpus } from "../../align/corpus";
import { firstWhere, sequenceAt, sharedInts, type Packed } from "../../support/packed";

/** The examples sorted by spelling, read from the start or from the end. */
export interface SortedSpellings {
  readonly fromEnd: boolean;
  readonly examples: Int32Array;
  /** For each place, the first few letters as one number, so that a search seldom has to look at a spelling. */
  readonly keys: Float64Array;
  /** For each place, how many letters it has in common with the one before. */
  readonly shared: Int32Array;
}

export function sortSpellings({ spellings, graphemes, folds }: Corpus, fromEnd: boolean): SortedSpellings {
  const keys = Float64Array.from(folds, (_, example) =>
    keyOf(sequenceAt(spellings, example), Infinity, fromEnd, graphemes.length),
  );
  const sharedBy = (a: number, b: number): number => sharedLength(sequenceAt(spellings, a), spellings, b, fromEnd);
  const compareRests = (a: number, b: number): number => {
    const shared = sharedBy(a, b);
    const next = (example: number): number =>
      shared < lengthOf(spellings, example) ? itemOf(spellings, example, shared, fromEnd) : -1;
    return next(a) - next(b) || a - b;
  };
  const examples = sharedInts([...folds.keys()].sort((a, b) => keys[a] - keys[b] || compareRests(a, b)));
  const sortedKeys = new Float64Array(new SharedArrayBuffer(keys.byteLength));
  const shared = sharedInts(examples.length);
  examples.forEach((example, place) => {
    sortedKeys[place] = keys[example];
    if (place > 0) shared[place] = sharedBy(example, examples[place - 1]);
  });
  return { fromEnd, examples, keys: sortedKeys, shared };
}

function keyOf(letters: readonly number[], length: number, fromEnd: boolean, letterCount: number): number {
  let key = 0;
  for (let i = 0, room = 2 ** 53 / (letterCount + 2); room >= 1; i++, room /= letterCount + 2) {
    key =
      key * (letterCount + 2) +
      (i < Math.min(length, letters.length) ? 1 + letters[fromEnd ? letters.length - 1 - i : i] : 0);
  }
  return key;
}

/** Finds spellings in sorted order. */
export class SpellingOrder {
  readonly fromEnd: boolean;
  readonly examples: Int32Array;
  readonly shared: Int32Array;
  private readonly keys: Float64Array;

  constructor(
    private readonly corpus: Corpus,
    sorted: SortedSpellings,
  ) {
    ({ fromEnd: this.fromEnd, examples: this.examples, keys: this.keys, shared: this.shared } = sorted);
  }

  /** Where the first `length` letters would stand. */
  placeOf(letters: readonly number[], length = letters.length): number {
    const { keys, examples, fromEnd } = this;
    const { spellings, graphemes } = this.corpus;
    const key = keyOf(letters, length, fromEnd, graphemes.length);
    return firstWhere(keys.length, (place) => {
      if (keys[place] !== key) return keys[place] > key;
      const shared = this.sharedAt(place, letters);
      if (shared >= length) return true;
      if (shared === this.lengthAt(place)) return false;
      return (
        itemOf(spellings, examples[place], shared, fromEnd) > letters[fromEnd ? letters.length - 1 - shared : shared]
      );
    });
  }

  lengthAt(place: number): number {
    return lengthOf(this.corpus.spellings, this.examples[place]);
  }

  sharedAt(place: number, letters: readonly number[]): number {
    return sharedLength(letters, this.corpus.spellings, this.examples[place], this.fromEnd);
  }

  /** Whether the spelling here is that of the place before, which can only be as long or shorter. */
  continuesRun(place: number): boolean {
    return (
      place > 0 &&
      place < this.keys.length &&
      this.keys[place] === this.keys[place - 1] &&
      this.shared[place] === this.lengthAt(place)
    );
  }

  /** The examples from `place` on that have one spelling. */
  runAt(place: number): number[] {
    const run = [this.examples[place]];
    while (this.continuesRun(++place)) run.push(this.examples[place]);
    return run;
  }
}

export function lengthOf({ starts }: Packed, index: number): number {
  return starts[index + 1] - starts[index];
}

export function itemOf({ starts, ids }: Packed, index: number, i: number, fromEnd: boolean): number {
  return ids[fromEnd ? starts[index + 1] - 1 - i : starts[index] + i];
}

export function sharedLength(own: readonly number[], { starts, ids }: Packed, index: number, fromEnd: boolean): number {
  const start = starts[index];
  const end = starts[index + 1];
  const most = Math.min(own.length, end - start);
  let shared = 0;
  if (fromEnd) while (shared < most && own[own.length - 1 - shared] === ids[end - 1 - shared]) shared++;
  else while (shared < most && own[shared] === ids[start + shared]) shared++;
  return shared;
}
