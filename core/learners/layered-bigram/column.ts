export const [ONSET, NUCLEUS, CODA] = [0, 1, 2];
export const [PREFIX, ROOT, SUFFIX] = [0, 1, 2];
/** In every layer, the label of the word's edge. */
export const EDGE = -1;
/** The label of a morph that goes on from the column before. */
export const SAME = 3;
const PRIMARY = 1;

/** The path from one terminal up to the word. A parse is its last column, since each leads to the one on its left. */
export interface Column {
  readonly left?: Column;
  readonly terminal: number;
  readonly part: number;
  /** Of its syllable. */
  readonly stress: number;
  /** Whether this syllable or an earlier one has primary stress. */
  readonly pastPrimary: boolean;
  readonly morph: number;
  readonly opensMorph: boolean;
}

export const START: Column = {
  terminal: EDGE,
  part: EDGE,
  stress: EDGE,
  pastPrimary: false,
  morph: EDGE,
  opensMorph: false,
};

/** `morph` may be SAME. */
export function columnAfter(left: Column, terminal: number, part: number, stress: number, morph: number): Column {
  const pastPrimary = left.pastPrimary || stress === PRIMARY;
  const opensMorph = morph !== SAME;
  return { left, terminal, part, stress, pastPrimary, morph: opensMorph ? morph : left.morph, opensMorph };
}

export function opensSyllable(left: Column, part: number): boolean {
  return part !== CODA && left.part !== ONSET;
}

export function columnsOf(last: Column): Column[] {
  const columns: Column[] = [];
  for (let column = last; column.left; column = column.left) columns.push(column);
  return columns.reverse();
}
