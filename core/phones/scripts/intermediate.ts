import { hangul } from "./hangul";
import type { IntermediateForm } from "./intermediate-form";
import { katakana } from "./katakana";

const FORMS = [hangul, katakana];
/** Opens every part, to tell it from a phone that looks the same. It is a noncharacter, which no text has. */
const PART = "\uFDD0";
const MOST_PARTS = 3;
/** Spares the lexicons of other scripts a search. */
const SYLLABIC = /^[\u1100-\u1112\u30A1-\u30FA\uAC00-\uD7A3]/;

export function isPart(phone: string): boolean {
  return phone.includes(PART);
}

/** Syllables become their parts, and all other symbols stay. */
export function takenApart(symbols: readonly string[]): readonly string[] {
  if (!symbols.some((symbol) => symbol >= "\u1100" && SYLLABIC.test(symbol))) return symbols;
  const parts: string[] = [];
  for (let i = 0; i < symbols.length; i++) {
    const ofPair = i + 1 < symbols.length ? katakana.split(symbols[i] + symbols[i + 1]) : undefined;
    const split = ofPair ?? partsOf(symbols[i]);
    parts.push(...(split?.map((part) => PART + part) ?? [symbols[i]]));
    if (ofPair) i++;
  }
  return parts;
}

/** The inverse of `takenApart`. A part that is in no syllable, as in the share of one letter, becomes what `stray` says. */
export function putTogether(symbols: string[], stray = shownAlone): string[] {
  if (!symbols.some(isPart)) return symbols;
  const whole: string[] = [];
  for (let i = 0; i < symbols.length;) {
    const run: string[] = [];
    while (run.length < MOST_PARTS && symbols[i + run.length]?.startsWith(PART))
      run.push(symbols[i + run.length].slice(1));
    let syllable: readonly string[] | undefined;
    while (run.length > 0 && !(syllable = inAnyForm((form) => form.join(run)))) run.pop();
    whole.push(...(syllable ?? (symbols[i].startsWith(PART) ? stray(symbols[i].slice(1)) : [symbols[i]])));
    i += Math.max(1, run.length);
  }
  return whole;
}

/** Whether these are the very parts of some real syllables. */
export function composes(symbols: string[]): boolean {
  const again = takenApart(putTogether(symbols));
  return again.length === symbols.length && again.every((symbol, i) => symbol === symbols[i]);
}

/** A file that writes キャ as one symbol must get it back as one, so it stays whole. */
function partsOf(symbol: string): readonly string[] | undefined {
  return symbol.normalize("NFC").length === 1 ? inAnyForm((form) => form.split(symbol)) : undefined;
}

function shownAlone(part: string): string[] {
  return [inAnyForm((form) => form.alone(part)) ?? part];
}

function inAnyForm<T>(ask: (form: IntermediateForm) => T | undefined): T | undefined {
  for (const form of FORMS) {
    const answer = ask(form);
    if (answer !== undefined) return answer;
  }
  return undefined;
}
