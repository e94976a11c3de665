/** Writing pronunciations that have choices. */
import { difference, type Difference } from "../../support/difference";
import { sameSequence } from "../../support/packed";
import type { Entry } from "../block";
import type { Splice } from "../splice";

type Join = (symbols: readonly string[]) => string;

/** One pronunciation that stands for all of these distinct ones: what they share at either end is written once. */
export function factored(pronunciations: readonly (readonly string[])[], join: Join): string {
  const [first] = pronunciations;
  if (pronunciations.length === 1) return join(first);
  const shortest = Math.min(...pronunciations.map(({ length }) => length));
  let [head, tail] = [0, 0];
  while (head < shortest && pronunciations.every((symbols) => symbols[head] === first[head])) head++;
  while (head + tail < shortest && pronunciations.every((symbols) => symbols.at(-1 - tail) === first.at(-1 - tail)))
    tail++;
  const branches = pronunciations.map((symbols) => join(symbols.slice(head, symbols.length - tail))).filter(Boolean);
  const choice = branches.length === 1 ? branches[0] : `(${branches.join(" | ")})`;
  const middle = branches.length < pronunciations.length ? `[${choice}]` : choice;
  return [join(first.slice(0, head)), middle, join(first.slice(first.length - tail))].filter(Boolean).join(" ");
}

/** What another expansion of the line becomes when the entry is changed; `undefined` if the change is in a branch that it lacks. */
export function changedAlike(other: Entry, entry: Entry, symbols: readonly string[]): string[] | undefined {
  // Where symbols repeat, the change can be placed late or early, and only one of the two may lie outside a choice.
  const fromEnd = difference(entry.symbols.toReversed(), symbols.toReversed());
  const { length } = entry.symbols;
  const early = { start: length - fromEnd.end, end: length - fromEnd.start, otherEnd: symbols.length - fromEnd.start };
  const placings = [difference(entry.symbols, symbols), early].flatMap((change) =>
    changedAt(other, entry, symbols, change),
  );
  // An insertion beside a choice could stand on either side of it, so the result that most placings give is taken.
  const votes = (one: string[]): number => placings.filter((each) => sameSequence(each, one)).length;
  return placings.toSorted((a, b) => votes(b) - votes(a)).at(0);
}

function changedAt(other: Entry, entry: Entry, symbols: readonly string[], change: Difference): string[][] {
  const { start, end, otherEnd } = change;
  const placeOf = (index: number): number => {
    if (index === entry.symbols.length) return other.symbols.length;
    const place = other.symbols.findIndex((_, i) => other.bounds[2 * i] === entry.bounds[2 * index]);
    return place < 0 ? NaN : place;
  };
  // An insertion stands before the symbol after it, or else after the one before it.
  const places = start < end ? [placeOf(start)] : [placeOf(start), start === 0 ? 0 : placeOf(start - 1) + 1];
  return places
    .filter((at) => !Number.isNaN(at) && entry.symbols.slice(start, end).every((_, i) => placeOf(start + i) === at + i))
    .map((at) => other.symbols.toSpliced(at, end - start, ...symbols.slice(start, otherEnd)));
}

/** Changes only the symbols that differ, where they stand. `undefined` if a change would straddle a bracket. */
export function splicesFor(entry: Entry, symbols: readonly string[], join: Join): Splice[] | undefined {
  const { bounds, block } = entry;
  const sharers = (index: number): number =>
    block.entries.filter((other) => other.bounds.some((bound, i) => i % 2 === 0 && bound === bounds[2 * index])).length;
  const splices: Splice[] = [];
  for (const run of changedRuns(entry.symbols, symbols)) {
    let { start, end } = run;
    let added = symbols.slice(run.otherStart, run.otherEnd);
    if (start === end) {
      // An insertion joins the neighbour that more expansions share, and so stays out of a choice if it can.
      if (sharers(start) >= sharers(start - 1)) added = [...added, entry.symbols[end++]];
      else added = [entry.symbols[--start], ...added];
    }
    const span = { start: bounds[2 * start], end: bounds[2 * end - 1] };
    if (/[()[\]|]/.test(block.text.slice(span.start, span.end))) return undefined;
    splices.push(fitted(block.text, { ...span, text: join(added) }));
  }
  return splices.some((splice, i) => i > 0 && splice.start < splices[i - 1].end) ? undefined : splices;
}

/** Keeps one space between symbols, also where a mark was joined to its vowel. */
function fitted(line: string, { start, end, text }: Splice): Splice {
  const touches = (offset: number): boolean => /[^ \t()[\]|'’,.]/.test(line.charAt(offset));
  if (text !== "") {
    const after = touches(end) && !/[',.]$/.test(text) ? " " : "";
    return { start, end, text: (touches(start - 1) ? " " : "") + text + after };
  }
  if (touches(start - 1) && touches(end)) return { start, end, text: " " };
  if (line[end] === " " && !touches(start - 1)) return { start, end: end + 1, text };
  return { start: line[start - 1] === " " && !touches(end) ? start - 1 : start, end, text };
}

/** What lies between the symbols of a longest common subsequence. */
function changedRuns(a: readonly string[], b: readonly string[]): (Difference & { otherStart: number })[] {
  const common = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      common[i][j] = a[i] === b[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  const runs = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; i++, j++) {
    const [start, otherStart] = [i, j];
    while (a[i] !== b[j]) {
      if (j === b.length || (i < a.length && common[i + 1][j] >= common[i][j + 1])) i++;
      else j++;
    }
    if (i > start || j > otherStart) runs.push({ start, end: i, otherStart, otherEnd: j });
  }
  return runs;
}
