import { sameSequence } from "../../support/packed";
import { replaceSpan, type Span } from "../../support/text";
import { symbolSpan, type Block, type Entry } from "../block";
import type { Draft, Place, Reader } from "../format";
import { isPastRepair } from "../problem-limit";
import { LONGEST_LINE, tooLong } from "../read-block";
import { gapLike, spliced, withoutElement, type Splice } from "../splice";
import { depthChange, escaped, isAtom, parseForms, type Form } from "./s-expressions";
import { isList, isSyllableMark, readPronunciation, writeSyllables } from "./syllables";

const ADD_ENTRY = "lex.add.entry";
export const ENTRY_START = /^[ \t]*\([ \t]*("|lex\.add\.entry)/;
const MOST_LINES = 200;

interface FestivalEntry extends Entry {
  /** With its `lex.add.entry`, if it has one. */
  readonly whole: Span;
  /** Absent for a bare word. */
  readonly pronunciation?: Span & { readonly flat: boolean };
}

/** Entries are `("word" pos pronunciation)`: bare in a compiled lexicon, inside `lex.add.entry` in addenda. */
export class FestivalReader implements Reader {
  readonly hasElements = true;
  readonly conventions: { readonly addenda: boolean; readonly flat: boolean };

  constructor(sample: readonly string[]) {
    const count = (pattern: RegExp): number => sample.filter((line) => pattern.test(line)).length;
    this.conventions = {
      addenda: count(/^[^;]*\(lex\.add\.entry/) > 0,
      flat: count(/" \S+ \( ?[^\s()]/) > count(/\( ?\( ?\(/),
    };
  }

  variantNumber(): undefined {
    return undefined;
  }

  /** An entry runs until its brackets close, or else until the next entry starts. */
  blockLength(lines: readonly string[], first: number): number {
    if (!ENTRY_START.test(lines[first])) return 1;
    let depth = depthChange(lines[first]);
    let awaitsWord = !lines[first].includes('"');
    let end = first + 1;
    for (; depth > 0 && end < Math.min(lines.length, first + MOST_LINES); end++) {
      const start = ENTRY_START.exec(lines[end]);
      if (start && !(awaitsWord && start[1] === '"')) break;
      awaitsWord &&= !lines[end].includes('"');
      depth += depthChange(lines[end]);
    }
    return end - first;
  }

  read(block: Block): void {
    const { addenda } = this.conventions;
    // Addenda are programs, and the rest of their code is not ours to judge.
    if (addenda && !ENTRY_START.test(block.text) && !/^[^;]*\(lex\.add\.entry/.test(block.text)) return;
    const { forms, problem } = parseForms(block.text);
    const [first] = forms;
    if (forms.length === 1 && first.kind === "atom" && !problem) {
      if (first.text !== "MNCL")
        add({ block, headword: first.text, headwordSpan: first, symbols: [], bounds: [], whole: first });
      return;
    }
    for (const form of forms) if (isPastRepair(block, form.start) || !this.readForm(block, form)) return;
    // After an entry of addenda, a bracket may close the code around it.
    if (problem && !(addenda && forms.length > 0 && block.text[problem.span.start] === ")"))
      block.report(problem.span, problem.message);
  }

  join(symbols: readonly string[]): string {
    return symbols.join(" ");
  }

  rewrite(entry: FestivalEntry, { headword = entry.headword, symbols = entry.symbols }: Partial<Draft>): string {
    const { block, pronunciation, headwordSpan } = entry;
    if (!pronunciation) {
      return replaceSpan(block.text, headwordSpan, symbols.length === 0 ? headword : this.entryText(headword, symbols));
    }
    const splices: Splice[] = headword === entry.headword ? [] : [{ ...headwordSpan, text: escaped(headword) }];
    const shapeOf = (all: readonly string[]): string[] => all.map((symbol) => (isSyllableMark(symbol) ? symbol : ""));
    if (sameSequence(shapeOf(symbols), shapeOf(entry.symbols))) {
      symbols.forEach((text, i) => {
        if (text !== entry.symbols[i]) splices.push({ ...symbolSpan(entry, i, i + 1), text });
      });
    } else {
      const flat = entry.symbols.length > 0 ? pronunciation.flat : this.conventions.flat;
      splices.push({ ...pronunciation, text: pronunciationText(symbols, flat) });
    }
    return spliced(block.text, splices);
  }

  append({ block, whole, tag }: FestivalEntry, { headword, symbols }: Draft): string {
    const gap = gapLike(block.text, whole);
    // A comment stays beside its own entry.
    const end = /^[ \t]*(;.*)?$/.test(block.text.slice(whole.end)) ? block.text.length : whole.end;
    const added = (end > whole.end && !gap.includes("\n") ? "\n" : gap) + this.entryText(headword, symbols, tag);
    return replaceSpan(block.text, { start: end, end }, added);
  }

  remove({ block, whole }: FestivalEntry): string | null {
    return withoutElement(block.text, whole);
  }

  create({ headword, symbols, tag }: Draft, { neighbour }: Place): string {
    return (
      (/^[ \t]*/.exec(neighbour?.block.text ?? "")?.[0] ?? "") +
      this.entryText(headword, symbols, tag !== undefined && isAtom(tag) ? tag : undefined)
    );
  }

  standsAlone({ text, entries }: Block): boolean {
    const { start, end } = (entries.at(0) as FestivalEntry | undefined)?.whole ?? { start: 0, end: 0 };
    return (text.slice(0, start) + text.slice(end)).replace(/;.*/g, "").trim() === "";
  }

  entryText(headword: string, symbols: readonly string[], tag = "nil", flat = this.conventions.flat): string {
    const entry = `("${escaped(headword)}" ${tag} ${pronunciationText(symbols, flat)})`;
    return this.conventions.addenda ? `(${ADD_ENTRY} '${entry})` : entry;
  }

  /** False if the form is so far from an entry that what follows it cannot be trusted. */
  private readForm(block: Block, whole: Form): boolean {
    const wrapped = whole.items.at(0)?.text === ADD_ENTRY;
    const argument = wrapped ? whole.items.at(1) : whole;
    const items =
      (argument?.items.at(0)?.text === "quote" && argument.items[0].kind === "atom" ? argument.items.at(1) : argument)
        ?.items ?? [];
    const [word, tag, list] = [items.at(0), items.at(1), items.at(2)];
    if (word?.kind !== "string" && this.conventions.addenda && !(wrapped && word && block.text[word.start - 2] === "'"))
      return true;
    if (word?.kind !== "string" || word.text === "" || !tag || !list || !isList(list)) {
      block.report(
        whole,
        'An entry is a word in quotes, its part of speech or nil, and its pronunciation, as in ("cat" nil (k ae1 t)).',
      );
      return whole.kind === "list";
    }
    if (list.end - list.start > LONGEST_LINE) {
      block.report(spanOf(list), tooLong("This pronunciation", block.text.slice(list.start, list.end), LONGEST_LINE));
      return true;
    }
    const read = readPronunciation(list);
    if ("message" in read) {
      block.report(read.span, read.message);
      return true;
    }
    if (read.empty && read.symbols.length > 0) {
      block.report(read.empty, "This syllable has no phones.", {
        severity: "warning",
        trait: "have a syllable with no phones",
      });
    }
    add({
      block,
      headword: word.text,
      headwordSpan: { start: word.start + 1, end: word.end - 1 },
      symbols: read.symbols,
      bounds: read.bounds,
      tag: tag.text === "nil" ? undefined : block.text.slice(tag.start, tag.end),
      whole: spanOf(whole),
      pronunciation: { ...spanOf(list), flat: list.items.at(0)?.kind === "atom" },
    });
    return true;
  }
}

/** Keeps no hold on the form's items. */
function spanOf({ start, end }: Span): Span {
  return { start, end };
}

function add(entry: FestivalEntry): void {
  entry.block.add(entry);
}

function pronunciationText(symbols: readonly string[], flat: boolean): string {
  return flat && !symbols.some(isSyllableMark) ? `(${symbols.join(" ")})` : writeSyllables(symbols);
}
