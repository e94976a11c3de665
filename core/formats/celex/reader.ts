import { SPACE, type Symbols } from "../../phones/segment";
import { replaceSpan, trimSpan, type Span } from "../../support/text";
import { counted, shortened } from "../../support/wording";
import type { Block, Entry } from "../block";
import type { Draft, Place, Reader } from "../format";
import { sharedBounds } from "../symbols";
import { derive, type Derived } from "./derived";
import { GROUP_SIZE, SPELLING, type Layout, type Transcription } from "./layouts";
import { decodeSpelling, encodeSpelling } from "./spelling";

/** A record is one line of fields between backslashes, with no quoting and no comments. */
export class CelexReader implements Reader {
  readonly conventions: { readonly layout: string; readonly lacks?: keyof Derived };
  readonly phoneSet: string;

  constructor(private readonly layout: Layout) {
    const lacks = (["cv", "bracketed"] as const).find((field) => layout[field] === undefined);
    this.conventions = { layout: layout.name, lacks };
    this.phoneSet = `disc-${layout.language}`;
  }

  variantNumber(): undefined {
    return undefined;
  }

  read(block: Block): void {
    const { text } = block;
    const { name, fieldCount, count, disc, language } = this.layout;
    if (/^[ \t\\]*$/.test(text)) return;
    const line = trimSpan(text);
    if (/^[ \t]*\p{L}[^ \t\\]*[ \t]*$/u.test(text)) {
      const headword = decodeSpelling(text.slice(line.start, line.end), language);
      block.add({ block, headword, headwordSpan: line, symbols: [], bounds: [] });
      return;
    }
    const fields = fieldSpans(text);
    const valueOf = (index: number): string => text.slice(fields[index].start, fields[index].end);
    const groups = this.groupCount(text.split("\\"));
    const expected = fieldCount + GROUP_SIZE * (groups - 1);
    if (fields.length < expected || fields.slice(expected).some(({ start, end }) => start < end)) {
      const more = count === undefined ? "" : `, and ${GROUP_SIZE} more for each further pronunciation`;
      const file = this.conventions.lacks ? "this file" : `${name}.cd`;
      const message = `This line has ${counted(fields.length, "field")}; a record of ${file} has ${fieldCount}${more}.`;
      block.report(line, message, { trait: "have the wrong number of fields" });
      return;
    }
    const odd = fields.findIndex((_, i) => i !== SPELLING && i <= (count ?? disc - 1) && !/^\d*$/.test(valueOf(i)));
    if (odd >= 0) {
      block.report(fields[odd], `Field ${odd + 1} of ${name}.cd is a number, not ${shortened(valueOf(odd))}.`);
      return;
    }
    if (valueOf(SPELLING) === "") {
      block.report(line, "This record has no spelling in field 2.");
      return;
    }
    const headword = decodeSpelling(valueOf(SPELLING), language);
    for (let group = 0; group < groups; group++) {
      const { symbols, bounds } = discSymbols(text, fields[disc + GROUP_SIZE * group]);
      block.add({ block, headword, headwordSpan: fields[SPELLING], symbols, bounds, recordId: valueOf(0) });
    }
    if (count !== undefined && Number(valueOf(count)) !== groups && block.entries[0].symbols.length > 0) {
      const message = `PronCnt is ${shortened(valueOf(count)) || "empty"}, but the record has ${counted(groups, "pronunciation")}.`;
      const mended = replaceSpan(text, fields[count], String(groups));
      block.report(fields[count], message, { severity: "warning", trait: "have the wrong PronCnt", mended });
    }
  }

  join(symbols: readonly string[]): string {
    return symbols.join("").replaceAll(SPACE, " ");
  }

  rewrite(entry: Entry, { headword = entry.headword, symbols = entry.symbols }: Partial<Draft>): string {
    const { text, entries } = entry.block;
    const { count, stem, disc, language } = this.layout;
    const changed = this.join(symbols) !== this.join(entry.symbols);
    const spelling = encodeSpelling(headword, language);
    const respelled = headword === entry.headword ? text : replaceSpan(text, entry.headwordSpan, spelling);
    if (!changed) return respelled;
    if (!text.includes("\\")) return this.record(0, headword, [symbols]);
    const fields = respelled.split("\\");
    // The stem of a word without an ending is the word itself, and must stay so.
    if (stem && fields[stem.disc] === fields[disc]) this.transcribe(fields, stem, symbols);
    this.transcribe(fields, this.group(entries.indexOf(entry)), symbols);
    if (count !== undefined && Number(fields[count]) !== entries.length) fields[count] = String(entries.length);
    return fields.join("\\");
  }

  append(entry: Entry, draft: Draft): string {
    const { text, entries } = entry.block;
    const { count } = this.layout;
    if (draft.headword !== entry.headword || !text.includes("\\")) {
      return `${text}\n${this.record(0, draft.headword, [draft.symbols])}`;
    }
    if (count === undefined) return `${text}\n${this.rewrite(entry, draft)}`;
    const fields = text.split("\\");
    const group = this.group(entries.indexOf(entry) + 1);
    fields.splice(group.disc - 1, 0, "S", "", "", "");
    this.transcribe(fields, group, draft.symbols);
    fields[count] = String(entries.length + 1);
    return fields.join("\\");
  }

  remove(entry: Entry): string | null {
    const { text, entries } = entry.block;
    const { count, disc } = this.layout;
    if (count === undefined || entries.length === 1) return null;
    const fields = text.split("\\");
    const [status] = fields.splice(this.group(entries.indexOf(entry)).disc - 1, GROUP_SIZE);
    if (entry === entries[0] && status === "P") fields[disc - 1] = status;
    fields[count] = String(entries.length - 1);
    return fields.join("\\");
  }

  create({ headword, symbols }: Draft, { recordId }: Place): string {
    return this.record(recordId, headword, [symbols]);
  }

  /** A new record, with no frequency or lemma. Only the English layouts take more than one pronunciation. */
  record(id: number, headword: string, pronunciations: readonly (readonly string[])[]): string {
    const { fieldCount, count, disc, language } = this.layout;
    const fields = Array.from({ length: fieldCount }, (_, index): string => (index < disc ? "0" : ""));
    fields[0] = String(id);
    fields[SPELLING] = encodeSpelling(headword, language);
    pronunciations.forEach((symbols, index) => {
      if (count !== undefined) fields[this.group(index).disc - 1] = index === 0 ? "P" : "S";
      this.transcribe(fields, this.group(index), symbols);
    });
    if (count !== undefined) fields[count] = String(pronunciations.length);
    return fields.join("\\");
  }

  /** Empty fields at the end are a spreadsheet's padding, not a group. */
  private groupCount(fields: readonly string[]): number {
    const { count } = this.layout;
    if (count === undefined) return 1;
    const last = fields.findLastIndex((field) => field.trim() !== "");
    return Math.max(1, Math.ceil((last - count) / GROUP_SIZE));
  }

  private group(index: number): Transcription {
    const { disc, cv, bracketed } = this.layout;
    const shift = GROUP_SIZE * index;
    return { disc: disc + shift, cv: cv && cv + shift, bracketed: bracketed && bracketed + shift };
  }

  private transcribe(fields: string[], at: Transcription, symbols: readonly string[]): void {
    const disc = this.join(symbols);
    const old = fields[at.cv ?? at.bracketed ?? at.disc]?.trim();
    const { cv, bracketed } = derive(disc, this.layout.language, old);
    const put = (index: number | undefined, value: string): void => {
      if (index === undefined) return;
      const field = fields[index] ?? "";
      fields[index] = replaceSpan(field, trimSpan(field), value);
    };
    put(at.disc, disc);
    put(at.cv, cv);
    put(at.bracketed, bracketed);
  }
}

function fieldSpans(text: string): Span[] {
  let start = 0;
  return text.split("\\").map((field) => {
    const span = trimSpan(text, start, start + field.length);
    start += field.length + 1;
    return span;
  });
}

/** In DISC every phone and mark is one character. */
function discSymbols(text: string, { start, end }: Span): Symbols {
  const characters = Array.from(text.slice(start, end));
  const bounds: number[] = [];
  for (const character of characters) bounds.push(start, (start += character.length));
  return { symbols: characters.map((c) => (c === " " || c === "\t" ? SPACE : c)), bounds: sharedBounds(bounds) };
}
