import { symbolSpan, type Block, type Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { entriesIn } from "../lexicon/read-back";
import { replaceSpan, type Span } from "../support/text";
import { codePointName } from "../support/wording";
import type { Check, Fix } from "./finding";

/** Control and format characters, and every space but the ordinary one. */
export const INVISIBLE = /(?![ \t\r\n])[\p{Cc}\p{Cf}\p{Z}]/u;
const EVERY_INVISIBLE = new RegExp(INVISIBLE, "gu");

/** Joiners are spelling in Persian, Mongolian and the Indic scripts, and hold emoji together. */
const JOINER = /\u200C|\u200D|\u180E/;
const JOINS = /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{Cf}\p{Z}\0-\xFF]/u;
/** These never tell one word from another. */
const STRAY = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/;

const NAMES: Readonly<Record<string, string | undefined>> = {
  "\u00A0": "a no-break space",
  "\u00AD": "a soft hyphen",
  "\u2009": "a thin space",
  "\u200B": "a zero-width space",
  "\u200C": "a zero-width non-joiner",
  "\u200D": "a zero-width joiner",
  "\u200E": "a left-to-right mark",
  "\u200F": "a right-to-left mark",
  "\u202F": "a narrow no-break space",
  "\u2060": "a word joiner",
  "\u3000": "an ideographic space",
  "\uFEFF": "a byte order mark",
};

export const invisibleCharacter: Check = {
  name: "invisible-character",
  severity: "warning",
  summary: "An unusual space, or a character that cannot be seen, in a headword or a pronunciation.",
  prepare: (lexicon) => (block, report) => {
    const { text, entries } = block;
    if (entries.length === 0 || !/[^ -~\t]/.test(text)) return;
    for (const { 0: character, index } of text.matchAll(EVERY_INVISIBLE)) {
      const span = { start: index, end: index + character.length };
      if (JOINER.test(character) && JOINS.test(text.slice(Math.max(0, index - 1), index + 2))) continue;
      const inWord = entries.find(({ headwordSpan }) => holds(headwordSpan, span));
      const entry = inWord ?? entries.find((each) => pronounces(each, span));
      if (!entry) continue;
      const name = `${nameOf(character)} (${codePointName(character)})`;
      const column = block.positionAt(index).character + 1;
      report({
        entry,
        span,
        message: `This ${inWord ? "headword" : "pronunciation"} has ${name} at column ${column}.`,
        trait: `have ${name}`,
        fixes: fixesFor(lexicon, block, span, inWord !== undefined),
      });
    }
  },
};

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function pronounces(entry: Entry, span: Span): boolean {
  return entry.symbols.length > 0 && holds(symbolSpan(entry), span);
}

function nameOf(character: string): string {
  if (/\p{Z}/u.test(character)) return NAMES[character] ?? "an unusual space";
  return NAMES[character] ?? (/\p{Cc}/u.test(character) ? "a control character" : "an invisible character");
}

function fixesFor(lexicon: Lexicon, block: Block, span: Span, inWord: boolean): Fix[] {
  const fix = (title: string, replacement: string, plain: boolean): Fix => {
    const text = replaceSpan(block.text, span, replacement);
    const after = entriesIn(lexicon, text);
    const keepsEntries = after.length === block.entries.length && after.every(({ symbols }) => symbols.length > 0);
    return { title, edits: [{ block, text }], safe: plain && keepsEntries };
  };
  const character = block.text.slice(span.start, span.end);
  // Between two phones, a zero-width character may be all that parts them.
  const partsPhones = !inWord && /^\S.\S$/.test(block.text.slice(span.start - 1, span.end + 1));
  const remove = fix(`Remove ${codePointName(character)}`, "", STRAY.test(character) && !partsPhones);
  return /\p{Z}/u.test(character) ? [fix("Replace with an ordinary space", " ", !inWord), remove] : [remove];
}
