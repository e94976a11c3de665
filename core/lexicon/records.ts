/** Compares records by their text, since a reader passes over much of what a record may say. */
import { symbolSpan, type Entry } from "../formats/block";
import type { Lexicon } from "./lexicon";
import { sameSequence } from "../support/packed";
import { Tally } from "../support/tally";
import { composed, type Span } from "../support/text";

/** A record's text, less its headword and variant number. */
export interface Remainder {
  /** Up to the end of the pronunciation. */
  readonly lead: string;
  /** What follows, such as a comment or further columns. A record that lacks it says less, and nothing else. */
  readonly tail: string;
}

const FIELD = /[^\s,;"/()[\]|]+/g;
const TOKEN = /[^\s<>\\,/~]+/g;

/** All but spacing, which counts only where it may move a cell to another column. */
export function remainderOf({ reader }: Lexicon, entry: Entry): Remainder {
  const { text } = entry.block;
  const [before, between, after] = partsAround(entry, reader.hasElements ? symbolSpan(entry) : readingsSpan(entry));
  const evened = (part: string): string =>
    composed(reader.hasElements ? part.replace(/[ \t\r\n]+/g, " ") : part.replace(/ +/g, " "));
  const { start, end } = symbolSpan(entry);
  const gap = /^ *\t? *$/.test(between) ? "" : evened(between);
  return {
    lead: [evened(before).replace(/^ /, ""), gap, composed(text.slice(start, end).replace(/[ \r\n]/g, ""))].join("\n"),
    tail: /^[ \t]*$/.test(after) ? "" : evened(after).replace(/^ | $/g, ""),
  };
}

/** The further fields of a line, less its probabilities and comment. Lines that differ in them are about different things. */
export function columnsOf({ reader }: Lexicon, entry: Entry): Remainder {
  if (reader.hasElements || entry.recordId !== undefined) return { lead: "", tail: "" };
  const [before, between, after] = partsAround(entry, readingsSpan(entry));
  const fields = (part: string): string[] => composed(part).match(FIELD) ?? [];
  const lead = fields(`${before} ${between}`);
  return {
    lead: lead.slice(0, lead.length - (entry.numbers?.length ?? 0)).join(" "),
    tail: fields(after.replace(/[ \t]#.*/, "")).join(" "),
  };
}

/** For two entries of one block: whether it says as much without the first as it would without the second. */
export function addsNothing({ reader }: Lexicon, entry: Entry, other: Entry): boolean {
  const [left, otherLeft] = [entry, other].map((each) => composed(reader.remove(each) ?? "").match(TOKEN) ?? []);
  // Beside other elements or a comment, the place of an entry may matter too.
  if (reader.standsAlone?.(entry.block) === false || entry.block.text.includes("<!--"))
    return sameSequence(left, otherLeft);
  const counts = Tally.of<string>(left);
  return [...Tally.of<string>(otherLeft)].every(([token, count]) => counts.count(token) >= count);
}

function readingsSpan({ block: { entries } }: Entry): Span {
  const last = entries.findLast(({ symbols }) => symbols.length > 0) ?? entries[0];
  return { start: entries[0].bounds[0], end: symbolSpan(last).end };
}

function partsAround({ block: { text }, headwordSpan, variant }: Entry, phones: Span): string[] {
  const wordEnd = (variant?.span ?? headwordSpan).end;
  // In an element, the pronunciation may come first.
  const [first, second] = [{ start: headwordSpan.start, end: wordEnd }, phones].sort((a, b) => a.start - b.start);
  return [text.slice(0, first.start), text.slice(first.end, second.start), text.slice(second.end)];
}
