import { replaceSpan, sharedSpan, type Span } from "../../support/text";
import { counted, listed, shortened } from "../../support/wording";
import type { Block, NumberField } from "../block";
import { isSlashed } from "../table/division";
import { contentOf, isEmpty } from "./cells";
import { NUMBER, splitFields, type Fields } from "./fields";
import type { Layout } from "./grammar";
import { readingsIn } from "./readings";

const SEPARATOR_NAMES: Partial<Record<string, string>> = {
  "\t": "a tab",
  ",": "a comma",
  ";": "a semicolon",
  "|": "a bar",
  ":": "a colon",
};

/** Adds a line's entries and problems to its block. */
export function readEntries(block: Block, layout: Layout): void {
  const { text } = block;
  if (layout.headers.includes(text)) {
    const message = "This line is taken for a title or a header row, not for an entry.";
    block.report({ start: 0, end: text.length }, message, { severity: "info", trait: "are titles or header rows" });
    return;
  }
  if (layout.frontMatter && /^(---|\.\.\.)[ \t]*([\r\n]|$)/.test(text)) return;
  const fields = splitFields(text, layout);
  if (!fields) return;
  const { word, phones, numbers } = fields;
  if (isEmpty(word)) {
    block.report(phones, "This pronunciation has no headword.", { trait: "have no headword" });
    return;
  }
  if (isEmpty(phones) && layout.derivesReadings && (layout.frontMatter || !fields.cutShort)) return;
  if (hasBrokenNumber(text, fields, layout)) {
    const message = `${shortened(contentOf(text, phones))} should be a number: the pronunciation comes after it.`;
    block.report(phones, message, { trait: "have text where a number should be" });
    return;
  }

  const bracketed = layout.numbering === "later" || layout.numbering === "all";
  const number = bracketed ? variantAt(text, word) : undefined;
  const mark = layout.tagMark ? text.indexOf(layout.tagMark, word.start + 1) : -1;
  const tagged = mark >= 0 && mark < word.end;
  const headwordSpan = sharedSpan(word.start, number?.span.start ?? (tagged ? mark : word.end));
  const written = contentOf(text, word.quoted ? { ...headwordSpan, quoted: true } : headwordSpan);
  if (bracketed && !number && /.\(\d+$|[^(\d]\d+\)$|.\(\)$/.test(written)) {
    const message = `The variant number of ${shortened(written)} is broken: it should be a number in brackets.`;
    block.report(word, message, { trait: "have a broken variant number" });
    return;
  }

  const headword = layout.spelling?.decode(written) ?? written;
  const variant = number ?? fields.counter;
  const tag = tagged ? text.slice(mark + 1, word.end) : labelOf(text, fields, layout);
  const { variants } = fields;
  const readings = variants?.length
    ? [phones, ...variants].flatMap((cell) => (isEmpty(cell) ? [] : readingsIn(text, cell, layout)))
    : readingsIn(text, phones, layout);
  for (const { symbols, bounds } of readings) {
    block.add({ block, headword, headwordSpan, variant, symbols, bounds, tag, numbers });
  }
  if (isEmpty(phones)) return;
  if (!layout.columns) checkSeparator(block, fields, layout);
  checkShape(block, fields, layout);
}

/** A cell such as `n/a` ends the numbers early, and would pass for the pronunciation. */
function hasBrokenNumber(text: string, { numbers, next }: Fields, { numberCounts, thirdColumn }: Layout): boolean {
  if (!numberCounts || thirdColumn || !next || isEmpty(next)) return false;
  return !numbers || NUMBER.test(contentOf(text, next));
}

/** Only a final `(digits)` is a variant number: `(PAREN` and `)RIGHT-PAREN` are headwords. */
function variantAt(text: string, word: Span): NumberField | undefined {
  if (text[word.end - 1] !== ")") return undefined;
  const open = text.lastIndexOf("(", word.end - 1);
  const digits = text.slice(open + 1, word.end - 1);
  if (open <= word.start || !/^\d{1,6}$/.test(digits)) return undefined;
  return { value: Number(digits), span: { start: open, end: word.end } };
}

/** The column after the pronunciation tells homographs apart, unless it is a count. */
function labelOf(text: string, { next, tag }: Fields, { freeForm }: Layout): string | undefined {
  const cell = tag ?? (freeForm ? next : undefined);
  if (!cell) return undefined;
  const label = contentOf(text, cell);
  return /\p{L}/u.test(label) ? label : undefined;
}

/** The number of spaces is no matter: CMUdict has lines with three. */
function checkSeparator(block: Block, { gap }: Fields, { gap: usual, delimiter }: Layout): void {
  if (usual === undefined || (gap.end - gap.start === usual.length && block.text.startsWith(usual, gap.start))) return;
  const written = block.text.slice(gap.start, gap.end);
  const [name, usualName] = [written, usual].map(separatorName);
  if (name === usualName) return;
  // After a single space, the next token may yet be the second word of the headword.
  const certain = delimiter === undefined || written !== " ";
  block.report(gap, `The separators are mixed: this line has ${name} after the headword, and others ${usualName}.`, {
    severity: delimiter === undefined ? "info" : "warning",
    trait: `have ${name} after the headword, where others have ${usualName}`,
    mended: certain ? replaceSpan(block.text, gap, usual) : undefined,
  });
}

export function separatorName(gap: string): string {
  return SEPARATOR_NAMES[/[,;|:]/.exec(gap)?.[0] ?? (gap.includes("\t") ? "\t" : "")] ?? "spaces";
}

function checkShape(block: Block, { word, phones, numbers, counter, next }: Fields, layout: Layout): void {
  const { numberCounts } = layout;
  const count = numbers?.length ?? 0;
  if (numberCounts && !numberCounts.includes(count)) {
    const allowed = listed(numberCounts.map(String), "or");
    block.report(word, `This line has ${counted(count, "number")} before its phones; the format has ${allowed}.`, {
      trait: "have too few or too many numbers before their phones",
    });
  }
  if (layout.numbering === "counter" && !counter) {
    block.report(word, "The number of the pronunciation is missing after the headword.", { trait: "have no counter" });
  }
  if (layout.slashes && !isSlashed(block.text.slice(phones.start, phones.end))) {
    block.report(phones, "Each pronunciation should stand between two slashes.", {
      severity: "warning",
      trait: "lack a slash",
    });
  }
  if (layout.division === "aligned") {
    const fits = (field?: Span): boolean => field !== undefined && field.end - field.start === word.end - word.start;
    if (fits(phones) && fits(next)) return;
    block.report(phones, `The ${fits(phones) ? "stress field" : "phones"} should have one character for each letter.`, {
      severity: "warning",
      trait: "have fields of unequal length",
    });
  }
}
