import { BOUNDARY } from "../default-refine/patterns";
import { VOWEL } from "../letter-classes";
import type { Target } from "./labels";
import { mix, type Path } from "./path";

/** The key of a cue that does not apply, such as one that reaches past the word's edge. */
export const ABSENT = -1;

/** A cue is something to see at a letter. With a label of its target, it makes a feature. */
export type Cue = SpellingCue | HistoryCue;

/** The letters, or their classes, at the offsets `from` to `to`; the word's ending; or how many syllables lie around. */
export type SpellingCue = { readonly target: Target; readonly chained?: boolean } & (
  | { readonly kind: "letters" | "classes"; readonly from: number; readonly to: number }
  | { readonly kind: "ending"; readonly length: number }
  | { readonly kind: "syllables-before" | "syllables-after" | "next-vowel" }
);

/** The last `length` phones or links, or the marks so far. */
export type HistoryCue = { readonly target: Target } & (
  | { readonly kind: "phones" | "links"; readonly length: number }
  | { readonly kind: "pattern" | "marks-seen" | "last-mark" }
);

export interface Word {
  readonly letters: readonly number[];
  readonly classes: readonly number[];
  /** For each letter, the runs of vowel letters that start before it and after it. */
  readonly before: readonly number[];
  readonly after: readonly number[];
}

export function wordOf(letters: readonly number[], letterClasses: Int32Array): Word {
  const classes = letters.map((letter) => letterClasses[letter]);
  const opens = classes.map((kind, i) => +(kind === VOWEL && (i === 0 || classes[i - 1] !== VOWEL)));
  let total = 0;
  const before = opens.map((count) => (total += count) - count);
  return { letters, classes, before, after: before.map((count, i) => total - count - opens[i]) };
}

/** The letter n-grams within `reach` of a letter, and the cues that let a small lexicon generalise. */
export function spellingCues(reach: number): SpellingCue[] {
  const cues: SpellingCue[] = [];
  for (let from = -reach; from <= reach; from++) {
    for (let to = from; to <= reach; to++) {
      const length = to - from + 1;
      if (from <= 0 && to >= 0) {
        if (length <= 7) cues.push({ kind: "letters", from, to, target: "link", chained: length <= 3 });
        if (length > 1 && length <= 5 && from >= -2)
          cues.push({ kind: "classes", from, to, target: "link", chained: length <= 3 && from === 0 });
      } else if (to === -1 || from === 1) {
        if (length <= 2) cues.push({ kind: "letters", from, to, target: "phones" });
        if (length <= 4 && from === 1) cues.push({ kind: "letters", from, to, target: "marks" });
      } else if (length <= 2 && from >= -3 && to <= 4) cues.push({ kind: "letters", from, to, target: "link" });
    }
  }
  for (const target of ["link", "marks"] as const) {
    cues.push(
      { kind: "syllables-before", target },
      { kind: "syllables-after", target },
      { kind: "next-vowel", target },
    );
    cues.push({ kind: "classes", from: 1, to: Math.min(reach, 3), target });
    for (const length of [1, 2, 3]) cues.push({ kind: "ending", length, target });
  }
  return cues;
}

/** Transitions, the prosody so far, and joint n-grams of up to `order` links. */
export function historyCues(order: number): HistoryCue[] {
  return [
    { kind: "phones", length: 1, target: "phones" },
    { kind: "phones", length: 2, target: "phones" },
    { kind: "pattern", target: "marks" },
    { kind: "marks-seen", target: "marks" },
    { kind: "last-mark", target: "link" },
    ...Array.from({ length: order - 1 }, (_, i): HistoryCue => ({ kind: "links", length: i + 1, target: "link" })),
  ];
}

/** `key` with what the cue sees at letter `at` mixed in. */
export function spellingKey(cue: SpellingCue, key: number, word: Word, at: number): number {
  const { letters, classes, before, after } = word;
  switch (cue.kind) {
    case "letters":
      return spanKey(key, letters, at + cue.from, at + cue.to);
    case "classes":
      return spanKey(key, classes, at + cue.from, at + cue.to);
    case "ending":
      return spanKey(mix(key, after[at]), letters, letters.length - cue.length, letters.length - 1);
    case "syllables-before":
      return mix(key, before[at]);
    case "syllables-after":
      return mix(key, after[at]);
    case "next-vowel":
      return mix(key, nextVowel(word, at) ?? BOUNDARY);
  }
}

export function historyKey(cue: HistoryCue, key: number, word: Word, at: number, path: Path): number {
  switch (cue.kind) {
    case "phones":
      return mix(cue.length > 1 ? mix(key, path.phoneBefore) : key, path.lastPhone);
    case "links": {
      if (cue.length > at + 1) return ABSENT;
      let step: Path | undefined = path;
      for (let i = 0; i < cue.length && step; i++, step = step.parent) key = mix(key, step.link);
      return key;
    }
    case "pattern":
      return mix(mix(key, path.pattern), word.after[at]);
    case "marks-seen":
      return mix(mix(key, path.markBits), Math.min(1, word.after[at]));
    case "last-mark":
      return mix(key, path.lastMark);
  }
}

/** The first letter of the next run of vowel letters. */
export function nextVowel({ letters, after }: Word, at: number): number | undefined {
  for (let i = at + 1; i < letters.length; i++) if (after[i] < after[at]) return letters[i];
  return undefined;
}

/** One place past either end is the word's edge. */
function spanKey(key: number, symbols: readonly number[], first: number, last: number): number {
  if (first < -1 || last > symbols.length) return ABSENT;
  for (let i = first; i <= last; i++) key = mix(key, i < 0 || i === symbols.length ? BOUNDARY : symbols[i]);
  return key;
}
