import { sequenceAt, sequenceCount } from "../../support/packed";
import type { Units } from "./units";

/** What one insertion, deletion or change costs. A mistake in stress alone costs half (section 3.3). */
export const EDIT = 2;

/** The weighted edit distance between two links of one letter is `rows[a][b - firstLinks[letter]]`. */
export function linkCosts(
  { linkUnits, firstLinks }: Units,
  bases: readonly number[],
  surcharge: (a: number, b: number) => number = () => 0,
): Float64Array[] {
  const chunks = Array.from({ length: sequenceCount(linkUnits) }, (_, link) => sequenceAt(linkUnits, link));
  // A compound has no base. Were it half right for each of its members, rules would hedge with it wherever unsure.
  const change = (a: number, b: number): number => {
    if (a === b) return 0;
    return a < bases.length && bases[a] === bases[b] ? EDIT / 2 : EDIT + surcharge(a, b);
  };
  const distance = (from: readonly number[], to: readonly number[]): number => {
    let row = Array.from({ length: to.length + 1 }, (_, j) => j * EDIT);
    for (const unit of from) {
      const next = [row[0] + EDIT];
      to.forEach((other, j) => next.push(Math.min(row[j] + change(unit, other), row[j + 1] + EDIT, next[j] + EDIT)));
      row = next;
    }
    return row[to.length];
  };
  const rows: Float64Array[] = [];
  for (let letter = 0; letter + 1 < firstLinks.length; letter++) {
    const ofLetter = chunks.slice(firstLinks[letter], firstLinks[letter + 1]);
    for (const from of ofLetter) rows.push(Float64Array.from(ofLetter, (to) => distance(from, to)));
  }
  return rows;
}
