/** A letter of one word with a letter of the other; either may be empty. */
export type Edit = readonly [string, string];

/** One less the edit distance over the longer length: 1 for equal words, 0 for words with nothing in common. */
export function similarity(a: string, b: string): number {
  const changes = editsBetween(a, b).filter(([from, to]) => from !== to).length;
  return 1 - changes / Math.max(1, Array.from(a).length, Array.from(b).length);
}

/** A shortest way from one word to the other, with the letters that stay. */
export function editsBetween(a: string, b: string): Edit[] {
  const [from, to] = [Array.from(a), Array.from(b)];
  const width = to.length + 1;
  const costs: number[] = [];
  const diagonal = (i: number, j: number): number =>
    costs[(i - 1) * width + j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
  for (let i = 0, cell = 0; i <= from.length; i++) {
    for (let j = 0; j < width; j++, cell++) {
      costs.push(i === 0 || j === 0 ? i + j : Math.min(diagonal(i, j), costs[cell - width] + 1, costs[cell - 1] + 1));
    }
  }
  const edits: Edit[] = [];
  for (let i = from.length, j = to.length; i + j > 0;) {
    const cell = i * width + j;
    if (i > 0 && j > 0 && costs[cell] === diagonal(i, j)) edits.push([from[--i], to[--j]]);
    else if (i > 0 && costs[cell] === costs[cell - width] + 1) edits.push([from[--i], ""]);
    else edits.push(["", to[--j]]);
  }
  return edits.reverse();
}
