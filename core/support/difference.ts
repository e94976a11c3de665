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

/** Whether one of the two begins with all of the other. */
export function startAlike<T>(a: ArrayLike<T>, b: ArrayLike<T>): boolean {
  return difference(a, b).start === Math.min(a.length, b.length);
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

/** A shortest way from `a` to `b`: each item with what it becomes, itself included. `gap` stands for no item. */
export function editScript<T>(a: ArrayLike<T>, b: ArrayLike<T>, gap: T): [T, T][] {
  const width = b.length + 1;
  const costs: number[] = [];
  const diagonal = (i: number, j: number): number => costs[(i - 1) * width + j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
  for (let i = 0, cell = 0; i <= a.length; i++) {
    for (let j = 0; j < width; j++, cell++) {
      costs.push(i === 0 || j === 0 ? i + j : Math.min(diagonal(i, j), costs[cell - width] + 1, costs[cell - 1] + 1));
    }
  }
  const script: [T, T][] = [];
  for (let i = a.length, j = b.length; i + j > 0;) {
    const cell = i * width + j;
    if (i > 0 && j > 0 && costs[cell] === diagonal(i, j)) script.push([a[--i], b[--j]]);
    else if (i > 0 && costs[cell] === costs[cell - width] + 1) script.push([a[--i], gap]);
    else script.push([gap, b[--j]]);
  }
  return script.reverse();
}
