/** Where two sequences differ: `a[start..end)` stands where `b` has `b[start..otherEnd)`. */
export interface Difference {
  readonly start: number;
  readonly end: number;
  readonly otherEnd: number;
}

export function difference<T>(a: ArrayLike<T>, b: ArrayLike<T>): Difference {
  let start = 0;
  let end = a.length;
  let otherEnd = b.length;
  while (start < end && start < otherEnd && a[start] === b[start]) start++;
  while (start < end && start < otherEnd && a[end - 1] === b[otherEnd - 1]) {
    end--;
    otherEnd--;
  }
  return { start, end, otherEnd };
}

/** Substitutions, insertions and deletions, each costing one. */
export function editDistance<T>(a: ArrayLike<T>, b: ArrayLike<T>): number {
  const { start, end, otherEnd } = difference(a, b);
  const row: number[] = [];
  for (let j = start; j <= otherEnd; j++) row.push(j - start);
  for (let i = start; i < end; i++) {
    let diagonal = row[0]++;
    for (let j = 1; j < row.length; j++) {
      const substituted = diagonal + (a[i] === b[start + j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = Math.min(substituted, row[j] + 1, row[j - 1] + 1);
    }
  }
  return row[row.length - 1];
}
