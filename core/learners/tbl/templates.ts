import { OWN_LINK, PROBES, type Probe } from "./probes";

/** The probes that a rule's condition is made of. Each template is its parent and one probe more. */
export interface Template {
  /** -1 for the letter alone. */
  readonly parent: number;
  readonly probe: number;
  /** A bit for each probe, its parents' too. */
  readonly mask: number;
}

const probe = (reads: Probe["reads"], offset: number): number =>
  PROBES.findIndex((each) => each.reads === reads && each.offset === offset);

function window(reads: Probe["reads"], left: number, right: number): number[] {
  const side = (length: number, sign: number): number[] =>
    Array.from({ length }, (_, i) => probe(reads, sign * (i + 1)));
  return [...side(left, -1), ...side(right, 1)];
}

/** Every split of up to `widest` neighbours between the two sides: smaller, then more even, then rightward first. */
function windows(reads: Probe["reads"], widest: number): number[][] {
  const all: number[][] = [];
  for (let size = 1; size <= widest; size++) {
    const lefts = [...Array(size + 1).keys()].sort((a, b) => Math.abs(2 * a - size) - Math.abs(2 * b - size));
    all.push(...lefts.map((left) => window(reads, left, size - left)));
  }
  return all.filter((probes) => !probes.includes(-1));
}

/** Most general first, which is how ties between rules are settled. A parent comes before its children. */
export function templatesFor(context: number, features: boolean): Template[] {
  const near = Math.min(context, 3);
  const ofOwnLink = [...windows("letter", near), ...windows("phone", near)];
  // Wide contexts hold whatever the letter's phones are, so their counts need not move each time those change.
  const ofAnyLink = windows("letter", context);
  if (features) {
    ofOwnLink.push(...windows("kind", near), ...windows("voicing", 1), ...windows("manner", 1), ...windows("vowel", 2));
    for (const side of [1, -1]) {
      const next = probe("letter", side);
      ofOwnLink.push([next, probe("kind", -side)], [next, probe("kind", 2 * side)], [next, probe("vowel", side)]);
      ofOwnLink.push([next, probe("vowel", -side)], [next, probe("phone", -side)]);
      ofAnyLink.push([probe("kind", 0), probe("voicing", side)]);
    }
  }
  const conditions = [[OWN_LINK], ...ofAnyLink, ...ofOwnLink.map((probes) => [OWN_LINK, ...probes])];
  const templates: Template[] = [];
  const size = (probes: readonly number[]): number => probes.filter((each) => each !== OWN_LINK).length;
  for (const probes of conditions.sort((a, b) => size(a) - size(b))) {
    let [parent, mask] = [-1, 0];
    for (const each of probes) {
      const wider = (mask |= 1 << each);
      const known = templates.findIndex((template) => template.mask === wider);
      parent = known >= 0 ? known : templates.push({ parent, probe: each, mask }) - 1;
    }
  }
  return templates;
}
