/** Sequences laid end to end: sequence i is `ids.subarray(starts[i], starts[i + 1])`. */
export interface Packed {
  readonly starts: Int32Array;
  readonly ids: Int32Array;
}

export type Ids = readonly number[] | Int32Array;

/** An array that passes between threads without a copy. */
export function sharedInts(source: number | ArrayLike<number>): Int32Array {
  const length = typeof source === "number" ? source : source.length;
  const array = new Int32Array(new SharedArrayBuffer(4 * length));
  if (typeof source !== "number") array.set(source);
  return array;
}

export function pack(sequences: readonly Ids[]): Packed {
  const starts = sharedInts(sequences.length + 1);
  sequences.forEach((sequence, i) => (starts[i + 1] = starts[i] + sequence.length));
  const ids = sharedInts(starts[sequences.length]);
  sequences.forEach((sequence, i) => {
    ids.set(sequence, starts[i]);
  });
  return { starts, ids };
}

export function sequenceCount(packed: Packed): number {
  return packed.starts.length - 1;
}

/** A plain copy, so that hot code meets one kind of array. */
export function sequenceAt({ starts, ids }: Packed, index: number): number[] {
  const sequence: number[] = [];
  for (let i = starts[index]; i < starts[index + 1]; i++) sequence.push(ids[i]);
  return sequence;
}

/** The sequence that holds `ids[position]`. */
export function ownerOf({ starts }: Packed, position: number): number {
  return firstWhere(starts.length, (i) => starts[i] > position) - 1;
}

/** For each key below `keyCount`, the indexes in `keys` that hold it, in order. Negative keys are left out. */
export function groupByKey(keys: Ids, keyCount: number): Packed {
  const starts = sharedInts(keyCount + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) starts[keys[i] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const ids = sharedInts(starts[keyCount]);
  const next = starts.slice();
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) ids[next[keys[i]]++] = i;
  return { starts, ids };
}

/** Binary search: the first index below `length` where `holds`, which must stay true from there on. */
export function firstWhere(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function sameSequence<T>(a: ArrayLike<T>, b: ArrayLike<T>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** As an `Int32Array`'s own `map`, which the compiler does not inline and which is several times as slow. */
export function mapInts(source: Int32Array, map: (value: number, index: number) => number): Int32Array {
  const mapped = new Int32Array(source.length);
  for (let i = 0; i < source.length; i++) mapped[i] = map(source[i], i);
  return mapped;
}
