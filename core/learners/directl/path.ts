import { BOUNDARY } from "../default-refine/patterns";

/** The links of a word's first letters, with what features need to know of them. */
export interface Path {
  readonly parent: Path | undefined;
  readonly link: number;
  readonly score: number;
  readonly phoneCount: number;
  readonly lastPhone: number;
  readonly phoneBefore: number;
  /** What linear-chain features see: the last phone, and whether a silent letter has come since. */
  readonly state: number;
  /** The syllables' marks so far: a hash of them in order, a bit for each kind, and the last. */
  readonly pattern: number;
  readonly markBits: number;
  readonly lastMark: number;
}

export const START: Path = {
  parent: undefined,
  link: BOUNDARY,
  score: -0,
  phoneCount: 0,
  lastPhone: BOUNDARY,
  phoneBefore: BOUNDARY,
  state: BOUNDARY,
  pattern: 0,
  markBits: 0,
  lastMark: BOUNDARY,
};

export function extend(
  parent: Path,
  link: number,
  score: number,
  phones: readonly number[],
  marks: readonly number[],
): Path {
  let { lastPhone, phoneBefore, pattern, markBits, lastMark } = parent;
  for (const phone of phones) {
    phoneBefore = lastPhone;
    lastPhone = phone;
    if (marks[phone] < 0) continue;
    lastMark = marks[phone];
    pattern = mix(pattern, lastMark);
    markBits |= 1 << (lastMark % 30);
  }
  const phoneCount = parent.phoneCount + phones.length;
  const state = 2 * (lastPhone + 1) + +(phones.length === 0);
  return { parent, link, score, phoneCount, lastPhone, phoneBefore, state, pattern, markBits, lastMark };
}

export function linksOf(path: Path): number[] {
  const links: number[] = [];
  for (let step = path; step.parent; step = step.parent) links.push(step.link);
  return links.reverse();
}

/** Adds a value to a hash. Thirty bits keep it a small integer, which is never boxed. */
export function mix(hash: number, value: number): number {
  const bits = Math.imul(Math.imul(hash, 0x2c1b3c6d) + value + 0x3779b9, 0x85ebca6b);
  return (bits ^ (bits >>> 15)) & 0x3fffffff;
}
