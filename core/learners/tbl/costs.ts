import { sequenceAt, sequenceCount } from "../../support/packed";
import { NOTHING, type Units } from "./units";

/** What one insertion, deletion or change costs. A mistake in stress alone costs half (section 3.3). */
export const EDIT = 2;

/** The weighted edit distance between two links of one letter is `rows[a][b - firstLinks[letter]]`. */
export function linkCosts({ members, linkUnits, firstLinks }: Units, bases: readonly number[]): Int32Array[] {
  const chunks = Array.from({ length: sequenceCount(linkUnits) }, (_, link) => sequenceAt(linkUnits, link));
  const baseSets = members.map((phones) => phones.filter((phone) => phone !== NOTHING).map((phone) => bases[phone]));
  // A compound is likewise half right where one of its members is wanted.
  const gap = (unit: number): number => (members[unit].includes(NOTHING) ? EDIT / 2 : EDIT);
  const change = (a: number, b: number): number => {
    if (a === b) return 0;
    return baseSets[a].some((base) => baseSets[b].includes(base)) ? EDIT / 2 : EDIT;
  };
  const distance = (from: readonly number[], to: readonly number[]): number => {
    let row = [0];
    to.forEach((unit, j) => row.push(row[j] + gap(unit)));
    for (const unit of from) {
      const next = [row[0] + gap(unit)];
      to.forEach((other, j) =>
        next.push(Math.min(row[j] + change(unit, other), row[j + 1] + gap(unit), next[j] + gap(other))),
      );
      row = next;
    }
    return row[to.length];
  };
  const rows: Int32Array[] = [];
  for (let letter = 0; letter + 1 < firstLinks.length; letter++) {
    const ofLetter = chunks.slice(firstLinks[letter], firstLinks[letter + 1]);
    for (const from of ofLetter) rows.push(Int32Array.from(ofLetter, (to) => distance(from, to)));
  }
  return rows;
}
