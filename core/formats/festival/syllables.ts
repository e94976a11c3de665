/** Festival's `(((t ey) 1) ((b ax l) 0))` as the symbols `ˈ t ey . b ax l`, and back. */
import type { Notation } from "../../phones/notation";
import type { Symbols } from "../../phones/segment";
import type { Span } from "../../support/text";
import type { Problem } from "../block";
import type { Form } from "./s-expressions";

const STRESS_MARKS = ["", "ˈ", "ˌ"];
/** A syllable's number above 2 is a tone. */
const TONES = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function isSyllableMark(symbol: string): boolean {
  return /^[.ˈˌ³⁴-⁹]$/.test(symbol);
}

/** A stress mark stands on its syllable's opening bracket, and a boundary on the closing one before it. */
export function readPronunciation({ items }: Form): (Symbols & { empty?: Span }) | Problem {
  const symbols: string[] = [];
  const bounds: number[] = [];
  const add = (symbol: string, { start, end }: Span): void => {
    symbols.push(symbol);
    bounds.push(start, end);
  };
  if (items.every(({ kind }) => kind === "atom")) {
    for (const phone of items) add(phone.text, phone);
    return { symbols, bounds };
  }
  let empty: Span | undefined;
  for (const syllable of items) {
    const [phones, stress] = syllable.items;
    if (
      syllable.items.length !== 2 ||
      !isList(phones) ||
      phones.items.some(({ kind }) => kind !== "atom") ||
      !/^\d$/.test(stress.text)
    ) {
      return { span: syllable, message: "A syllable is a list of phones and then its stress, as in ((k ae t) 1)." };
    }
    const level = Number(stress.text);
    // The stress rule reports a stressed one.
    if (phones.items.length === 0 && !STRESS_MARKS[level]) empty ??= syllable;
    if (STRESS_MARKS[level]) add(STRESS_MARKS[level], { start: syllable.start, end: syllable.start + 1 });
    for (const phone of phones.items) add(phone.text, phone);
    if (level >= STRESS_MARKS.length) add(TONES[level], stress);
    if (syllable !== items.at(-1)) add(".", { start: syllable.end - 1, end: syllable.end });
  }
  return { symbols: symbols.slice(), bounds: bounds.slice(), empty };
}

export function isList(form: Form): boolean {
  return form.kind === "list" || (form.kind === "atom" && form.text === "nil");
}

/** A stress mark after a phone opens a new syllable. */
export function writeSyllables(symbols: readonly string[]): string {
  const syllables = [{ phones: [] as string[], level: 0 }];
  for (const symbol of symbols) {
    const opens = symbol === "." || STRESS_MARKS.includes(symbol);
    if (opens && syllables[syllables.length - 1].phones.length > 0) syllables.push({ phones: [], level: 0 });
    const syllable = syllables[syllables.length - 1];
    if (!isSyllableMark(symbol)) syllable.phones.push(symbol);
    else if (symbol !== ".") syllable.level = Math.max(STRESS_MARKS.indexOf(symbol), TONES.indexOf(symbol));
  }
  const spoken = syllables.filter(({ phones }) => phones.length > 0);
  const texts = spoken.map(({ phones, level }) => `((${phones.join(" ")}) ${level})`);
  return `(${texts.join(" ") || `(nil ${syllables[0].level})`})`;
}

/** Another notation's free-standing marks as the marks of syllables. */
export function withSyllableMarks(symbols: readonly string[], notation: Notation): string[] {
  return symbols.flatMap((symbol) => {
    const { kind, stress = 0 } = notation.sound(symbol);
    return kind === "boundary" ? "." : kind === "stress" ? STRESS_MARKS[stress] || [] : symbol;
  });
}
