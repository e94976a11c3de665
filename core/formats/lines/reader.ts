import { replaceSpan, type Span } from "../../support/text";
import { symbolSpan, type Block, type Entry } from "../block";
import type { Draft, Place, Reader } from "../format";
import { realign } from "./aligned";
import { escapeCell, isEmpty, outerEnd, splitCells } from "./cells";
import { createLine, createRow } from "./create";
import { describeLayout } from "./describe";
import { splitFields, type Fields } from "./fields";
import { inOneShape, neutralNumbers, type Layout } from "./grammar";
import { readEntries } from "./read";
import { joinSymbols } from "./readings";
import { recordLength } from "./records";
import { respaceLine } from "./respace";

/** Reads and edits every format that has one headword on a line. */
export class LineReader implements Reader {
  readonly phoneSet?: string;

  readonly description?: string;
  readonly blockLength: Reader["blockLength"];
  readonly conventions: Layout;

  constructor(conventions: Layout) {
    this.conventions = inOneShape(conventions);
    this.phoneSet = conventions.phoneSet;
    this.description = describeLayout(conventions);
    if (conventions.freeForm) this.blockLength = (lines, first) => recordLength(lines, first, this.conventions);
  }

  variantNumber(nth: number): number | undefined {
    const { numbering, secondNumber = 2 } = this.conventions;
    if (numbering === "counter") return nth + 1;
    return nth === 0 || numbering === undefined ? undefined : secondNumber + nth - 1;
  }

  read(block: Block): void {
    readEntries(block, this.conventions);
  }

  join(symbols: readonly string[]): string {
    return joinSymbols(symbols, this.conventions);
  }

  /** The readings of a line share its headword, so a new spelling goes to them all. */
  rewrite(entry: Entry, change: Partial<Draft>): string {
    const fields = this.fieldsOf(entry);
    const { symbols = entry.symbols, headword = entry.headword } = change;
    const same = symbols.length === entry.symbols.length && symbols.every((symbol, i) => symbol === entry.symbols[i]);
    const realigned = this.conventions.division === "aligned" && headword.length !== entry.headword.length;
    const withSymbols = (text: string): string =>
      same && !realigned ? text : this.withSymbols(entry, fields, symbols, headword, text);
    // The later field changes first, so that the earlier one stays where it is.
    return fields.phones.start < fields.word.start
      ? withSymbols(this.withWord(entry.block.text, entry, fields, change))
      : this.withWord(withSymbols(entry.block.text), entry, fields, change);
  }

  /** The new line is modelled on the entry's, whose category, output and numbers it takes. */
  append(entry: Entry, draft: Draft): string {
    const { text } = entry.block;
    const { slashes, delimiter, division, padTo, thirdColumn } = this.conventions;
    const fields = this.fieldsOf(entry);
    const { phones, gap } = fields;
    if (slashes && delimiter === "\t" && draft.headword === entry.headword && text[phones.end - 1] === "/") {
      return replaceSpan(text, { start: phones.end, end: phones.end }, `, /${this.join(draft.symbols)}/`);
    }
    const { columns } = this.conventions;
    if (columns) return `${text}\n${createRow(draft, this.conventions, columns, text, true)}`;
    const model = thirdColumn || division === "aligned" ? text : text.slice(0, outerEnd(text, phones));
    const filled = this.withSymbols({ ...entry, symbols: [] }, fields, draft.symbols, draft.headword, model);
    let line = this.withWord(filled, entry, fields, draft);
    if (padTo !== undefined && !isEmpty(gap)) line = line.replace(/^([^ ]+) +/, (_, word: string) => pad(word, padTo));
    return `${text}\n${line}`;
  }

  remove(entry: Entry): string | null {
    const { entries, text } = entry.block;
    if (entries.length === 1) return null;
    const index = entries.indexOf(entry);
    const own = symbolSpan(entry);
    const { phones, variants = [] } = this.fieldsOf(entry);
    const cells = [phones, ...variants];
    const cell = cells.find(({ start, end }) => start <= own.start && own.end <= end) ?? phones;
    const sharers = entries.filter(({ bounds }) => cell.start <= bounds[0] && bounds[0] < cell.end);
    // A column of its own is emptied, so that the others keep their places.
    if (variants.length > 0 && sharers.length === 1) return replaceSpan(text, cell, "").replace(/\t$/, "");
    if (entry === (variants.length > 0 ? sharers : entries)[0])
      return replaceSpan(text, { start: own.start, end: symbolSpan(entries[index + 1]).start }, "");
    return replaceSpan(text, { start: symbolSpan(entries[index - 1]).end, end: own.end }, "");
  }

  create(draft: Draft, place: Place): string {
    return createLine(draft, place, this.conventions);
  }

  extrasOf({ text, entries }: Block): string[] {
    const { comment, trailingComment, delimiter, headers, numberCounts } = this.conventions;
    if (comment?.test(text) || (trailingComment && text.includes("#") && trailingComment.test(text)))
      return ["comments"];
    if (!delimiter || entries.length === 0 || headers.includes(text) || numberCounts) return [];
    const carried =
      2 +
      (this.fieldsOf(entries[0]).variants?.length ?? 0) +
      Number(entries[0].tag !== undefined) +
      (entries[0].numbers?.length ?? 0);
    return splitCells(text, text.length, delimiter).filter((cell) => !isEmpty(cell)).length > carried
      ? ["further columns"]
      : [];
  }

  respace(block: Block): string {
    return respaceLine(block, this.conventions);
  }

  private fieldsOf({ block }: Entry): Fields {
    const fields = splitFields(block.text, this.conventions);
    if (!fields) throw new Error("The entry was not read by this reader.");
    return fields;
  }

  /** Changes only what follows the headword. An entry without symbols has its whole field filled. */
  private withSymbols(
    entry: Entry,
    fields: Fields,
    symbols: readonly string[],
    headword: string,
    text = entry.block.text,
  ): string {
    const { delimiter, division, slashes } = this.conventions;
    const phones =
      fields.variants?.findLast(({ start }) => entry.symbols.length > 0 && start <= entry.bounds[0]) ?? fields.phones;
    const field = text.slice(phones.start, phones.end);
    let content = this.join(symbols);
    if (division === "aligned") content = realign(field, symbols, headword.length);
    else if (entry.symbols.length === 0) content = slashes ? `/${content}/` : content;
    else if (phones.quoted) return replaceSpan(text, symbolSpan(entry), escapeCell(content, delimiter, true));
    else content = replaceSpan(text.slice(0, phones.end), symbolSpan(entry), content).slice(phones.start);
    const lead = fields.cutShort ? this.missingFields(fields, text) : "";
    const bare = fields.cutShort && text.slice(phones.end).trim() === "";
    const span: Span = { start: phones.start, end: bare ? text.length : phones.end };
    return replaceSpan(text, span, lead + escapeCell(content, delimiter, phones.quoted));
  }

  /** What a line that stops short needs before its phones. */
  private missingFields({ numbers, counter, phones }: Fields, text: string): string {
    const { columns, delimiter = "" } = this.conventions;
    if (columns)
      return delimiter.repeat(columns.pronunciations[0] + 1 - splitCells(text, text.length, delimiter).length);
    const { gap, separator, padTo, numbering, numberCounts = [0], phonesColumn, wordColumn } = this.conventions;
    const between = gap ?? separator;
    if (padTo !== undefined) return " ".repeat(Math.max(1, padTo - phones.start));
    if (numbering === "counter" && !counter) return `${between}1${between}`;
    const missing = Math.max(0, numberCounts[0] - (numbers?.length ?? 0));
    return (
      neutralNumbers(numberCounts[0])
        .slice(numberCounts[0] - missing)
        .map((value) => between + value)
        .join("") + between.repeat(phonesColumn - wordColumn)
    );
  }

  private withWord(text: string, entry: Entry, { word, counter }: Fields, change: Partial<Draft>): string {
    const { numbering, spelling, delimiter } = this.conventions;
    const before = entry.variant?.value ?? null;
    const { headword = entry.headword, variant = before } = change;
    let suffix = text.slice(entry.headwordSpan.end, word.end);
    if (variant !== before) {
      if (counter) text = replaceSpan(text, counter.span, String(variant ?? 1));
      else if (numbering === "later" || numbering === "all") suffix = variant === null ? "" : `(${variant})`;
    }
    if (headword === entry.headword) return replaceSpan(text, { start: entry.headwordSpan.end, end: word.end }, suffix);
    return replaceSpan(
      text,
      word,
      escapeCell((spelling?.encode(headword) ?? headword) + suffix, delimiter, word.quoted),
    );
  }
}

function pad(word: string, column: number): string {
  return `${word} `.padEnd(column);
}
