import type { Symbols } from "../../phones/segment";
import { InputError } from "../../support/input-error";
import { sameSequence } from "../../support/packed";
import { replaceSpan, sharedSpan, trimSpan, type Span } from "../../support/text";
import { shortened } from "../../support/wording";
import { Block, type Entry } from "../block";
import type { Draft, Place, Reader } from "../format";
import { LONGEST_LINE, tooLong } from "../read-block";
import { spliced, type Splice } from "../splice";
import { sharedBounds } from "../symbols";
import { roleOfName } from "../table/columns";
import { joinDivided, looksSpoken, symbolsIn } from "../table/division";
import { offsetsIn, valueOf, type Node, type Syntax } from "./node";
import { fieldOf, readingsOf, type Reading, type Shape } from "./shape";

interface TreeEntry extends Entry {
  /** Which of the block's entries it is. Its nodes are parsed again when it is edited, which saves memory. */
  readonly index: number;
}

/** An entry's nodes. A word without a pronunciation has only its item on the path. */
interface Located extends Reading {
  readonly word: Node;
  readonly siblings: readonly Node[];
}

/** Reads and edits a lexicon in JSON or YAML. A block is one word's member or record. */
export class TreeReader implements Reader {
  readonly hasElements = true;
  readonly listsWordOnce: boolean;
  readonly holdsOneReading: boolean;
  readonly description: string;
  readonly punctuate: Reader["punctuate"];

  constructor(
    readonly conventions: Shape,
    private readonly syntax: Syntax,
  ) {
    const { isMap, keys, hasCommas, indent } = conventions;
    this.listsWordOnce = isMap;
    this.holdsOneReading = isMap && !conventions.listsVariants;
    const [word, pronunciation] = [keys.word, keys.pronunciation].map((key) => `"${shortened(key ?? "")}"`);
    this.description = isMap
      ? "a map from words to pronunciations"
      : `records with words in ${word} and pronunciations in ${pronunciation}`;
    if (!hasCommas || indent < 0) return;
    this.punctuate = (text, next) =>
      this.isItem(text) ? text.replace(/,?(?=[ \t]*$)/, /^\s*[\]}]/.test(next) ? "" : ",") : text;
  }

  variantNumber(): undefined {
    return undefined;
  }

  blockLength(lines: readonly string[], first: number): number {
    const { indent } = this.conventions;
    if (indent < 0) return lines.length - first;
    return this.isItem(lines[first]) ? this.syntax.itemLength(lines, first, indent) : 1;
  }

  read(block: Block): void {
    const { text } = block;
    if (!this.isItem(text)) {
      const word = /^[ \t]*(\p{L}[\p{L}\p{M}'’-]*)[ \t]*$/du.exec(text)?.indices?.[1];
      if (word) addBare(block, { start: word[0], end: word[1] });
      else if (this.isStrayItem(text))
        block.report(trimSpan(text), "This entry is not indented as the others are, so it is not read.");
      return;
    }
    const parsed = this.syntax.parse(text);
    if ("message" in parsed) {
      block.report(parsed.span, parsed.message);
      return;
    }
    this.locateAll(parsed.nodes).forEach((located, index) => {
      const { word, path, tag, probability } = located;
      const last = path[path.length - 1];
      if (word.text === "" || last.end - last.start > LONGEST_LINE) {
        block.report(
          { start: word.start, end: word.end },
          word.text === ""
            ? "This pronunciation has no headword."
            : tooLong("This pronunciation", text.slice(last.start, last.end), LONGEST_LINE),
        );
        return;
      }
      const at = offsetsIn(text, word);
      const value = Number(probability?.text);
      const numbers =
        probability && !Number.isNaN(value)
          ? [{ value, span: { start: probability.start, end: probability.end } }]
          : undefined;
      const { symbols, bounds } = path.length > 1 ? this.symbolsOf(text, last) : { symbols: [], bounds: [] };
      const headwordSpan = sharedSpan(at(0), at(word.text.length));
      const entry: TreeEntry = { block, headword: word.text, headwordSpan, symbols, bounds, tag, numbers, index };
      block.add(entry);
    });
  }

  join(symbols: readonly string[]): string {
    return joinDivided(symbols, this.conventions.division);
  }

  rewrite(entry: TreeEntry, { headword = entry.headword, symbols = entry.symbols }: Partial<Draft>): string {
    const { text } = entry.block;
    const { word, path } = this.locate(text, entry.index);
    const splices: Splice[] = headword === entry.headword ? [] : [{ ...word, text: this.quote(text, word, headword) }];
    if (!sameSequence(symbols, entry.symbols)) {
      if (path.length === 1)
        throw new InputError("The word has no place for a pronunciation. Give it an empty one first.");
      const last = path[path.length - 1];
      splices.push({ ...last, text: this.written(text, last, symbols) });
    }
    return spliced(text, splices);
  }

  append(entry: TreeEntry, draft: Draft): string {
    const { text } = entry.block;
    const { isMap, listsVariants, hasCommas, indent } = this.conventions;
    const { path, siblings } = this.locate(text, entry.index);
    const last = path[path.length - 1];
    const reading = this.written(text, last, draft.symbols);
    const depth = path.findLastIndex((node, i) => node.kind === "list" && node !== last && (isMap || i > 0));
    if (depth >= 0) {
      const [list, item] = [path[depth], path[depth + 1]];
      const copy = text.slice(item.start, last.start) + reading + text.slice(last.end, item.end);
      return replaceSpan(text, { start: item.end, end: item.end }, this.separator(text, list, item) + copy);
    }
    if (isMap) {
      if (!listsVariants) throw new InputError("This file holds one pronunciation for each word.");
      return replaceSpan(
        text,
        last,
        `[${this.quote('"', { ...last, start: 0, end: 1 }, last.text)}, ${JSON.stringify(this.join(draft.symbols))}]`,
      );
    }
    const [record] = path;
    const copy = text.slice(record.start, last.start) + reading + text.slice(last.end, record.end);
    const gap =
      hasCommas || indent < 0
        ? this.syntax.separator(text, undefined, record)
        : `\n${text.slice(0, siblings[0].start)}`;
    return replaceSpan(text, { start: record.end, end: record.end }, gap + copy);
  }

  remove(entry: TreeEntry): string | null {
    const { text, entries } = entry.block;
    if ((entry as Partial<TreeEntry>).index === undefined) return null;
    const { path, siblings } = this.locate(text, entry.index);
    const others = (entries as TreeEntry[]).filter(
      (other) => other !== entry && other.headwordSpan.start === entry.headwordSpan.start,
    );
    const kept = others.map(({ index }) => this.locate(text, index).path);
    // The outermost node that holds no other pronunciation goes.
    const depth = path.findIndex((node, i) =>
      kept.every((other) => other.at(i)?.start !== node.start || other[i].end !== node.end),
    );
    const items = depth > 0 ? path[depth - 1].items : siblings;
    if (items.length === 1) return null;
    return spliced(
      text,
      keepingOnly(items, (item) => item !== path[depth]),
    );
  }

  /** The neighbour's item, less all but the way to its word and its pronunciation. */
  create(draft: Draft, { neighbour }: Place): string {
    if (!neighbour)
      throw new InputError("Give the file one entry on lines of its own, to show how the others are written.");
    const { text } = neighbour.block;
    const { word, path } = this.locate(text, (neighbour as TreeEntry).index);
    const last = path[path.length - 1];
    const isKept = (item: Node): boolean =>
      path.includes(item) || item === word || item.items[0] === word || item.items[1] === word;
    const pruned = path
      .slice(0, -1)
      .flatMap(({ kind, items }, i) =>
        kind === "member" || (i === 0 && kind === "list") ? [] : keepingOnly(items, isKept),
      );
    const made = spliced(text, [
      ...pruned,
      { ...word, text: this.quote(text, word, draft.headword) },
      { ...last, text: this.written(text, last, draft.symbols) },
      { start: path[0].end, end: text.length, text: "" },
    ]);
    return this.punctuate?.(made, "") ?? made;
  }

  standsAlone({ entries }: Block): boolean {
    return (
      this.conventions.indent >= 0 &&
      entries.every(({ headwordSpan }) => headwordSpan.start === entries[0].headwordSpan.start)
    );
  }

  /** Tells an entry from the other fields that a file may have around its entries. */
  private isStrayItem(line: string): boolean {
    const [, key, value] = /^[\s{-]*"?([^\s":#][^":]{0,100})"?[ \t]*:[ \t["]*([^"\]]{0,200})/.exec(line) ?? [];
    const { isMap, keys } = this.conventions;
    return !!key && (isMap ? value.length > 0 && looksSpoken(value.trim()) : key === keys.word);
  }

  private isItem(text: string): boolean {
    const { indent, isMap } = this.conventions;
    return indent < 0 || this.syntax.startsItem(text, indent, isMap);
  }

  private locateAll(nodes: readonly Node[]): Located[] {
    const { isMap, keys, indent } = this.conventions;
    const siblings = indent < 0 && nodes.length > 0 ? collectionIn(nodes[0]).items : nodes;
    return siblings.flatMap((item) => {
      const word = isMap ? item.items.at(0) : fieldOf(item, keys.word);
      if (word?.kind !== "string" || isMap !== (item.kind === "member")) return [];
      const value =
        item.kind === "map"
          ? valueOf(item, keys.pronunciation) && item
          : isMap
            ? item.items[1]
            : fieldOf(item, keys.pronunciation);
      const readings = value ? readingsOf(value, this.conventions, { path: value === item ? [] : [item] }) : [];
      return (readings.length > 0 ? readings : [{ path: [item] }]).map((reading) => ({ ...reading, word, siblings }));
    });
  }

  private lastLocated?: { readonly text: string; readonly all: readonly Located[] };

  private locate(text: string, index: number | undefined): Located {
    if (this.lastLocated?.text !== text) {
      const parsed = this.syntax.parse(text);
      this.lastLocated = { text, all: "nodes" in parsed ? this.locateAll(parsed.nodes) : [] };
    }
    if (index === undefined) throw new InputError("The word is not written as this file writes its words.");
    return this.lastLocated.all[index];
  }

  private symbolsOf(text: string, node: Node): Symbols {
    if (node.kind === "list") {
      const phones = node.items.filter((item) => item.text !== "");
      const bounds = phones.flatMap((item) => [0, item.text.length].map(offsetsIn(text, item)));
      return { symbols: phones.map((item) => item.text), bounds };
    }
    const margin = Number(this.conventions.slashes && /^\/.*\/$/.test(node.text));
    const { symbols, bounds } = symbolsIn(
      node.text,
      { start: margin, end: node.text.length - margin },
      this.conventions.division,
    );
    return { symbols, bounds: sharedBounds(bounds.map(offsetsIn(text, node))) };
  }

  /** The pronunciation in the form of this node. */
  private written(text: string, node: Node, symbols: readonly string[]): string {
    if (node.kind !== "list")
      return this.quote(text, node, this.conventions.slashes ? `/${this.join(symbols)}/` : this.join(symbols));
    const first = node.items.at(0);
    if (!first) return JSON.stringify(symbols);
    const phones = symbols.map((symbol) => this.quote(text, first, symbol)).join(this.separator(text, node, first));
    return text.slice(node.start, first.start) + phones + text.slice(node.items[node.items.length - 1].end, node.end);
  }

  private separator(text: string, list: Node, item: Node): string {
    const between = list.items.length > 1 ? text.slice(list.items[0].end, list.items[1].start) : "#";
    return between.includes("#") ? this.syntax.separator(text, list, item) : between;
  }

  private quote(text: string, like: Span, value: string): string {
    return this.syntax.quote(value, text[like.start] + (this.conventions.escapes ? "\\u" : ""));
  }
}

/** The list or map that holds the entries: the root, or the one that it wraps beside a few other fields. */
export function collectionIn(root: Node): Node {
  const isWrapper = root.kind === "map" && root.items.length <= MOST_WRAPPER_FIELDS;
  const field = isWrapper ? root.items.toSorted((a, b) => b.end - b.start - (a.end - a.start)).at(0) : undefined;
  if (!field) return root;
  const [key, largest] = field.items;
  const holdsRecords =
    largest.kind === "list" &&
    largest.items.some(
      ({ kind, items }) => kind === "map" && items.some((member) => roleOfName(member.items[0].text)?.role === "word"),
    );
  const holdsWords =
    largest.kind === "map" &&
    (largest.items.length > MOST_WRAPPER_FIELDS || /^(entries|words|lexicon|dict(ionary)?|data)$/i.test(key.text));
  return holdsRecords || holdsWords ? collectionIn(largest) : root;
}

const MOST_WRAPPER_FIELDS = 10;

/** Cuts out the other items with the separators that go with them. At least one must be kept. */
function keepingOnly(items: readonly Node[], isKept: (item: Node) => boolean): Splice[] {
  const first = items.findIndex(isKept);
  const later = items.flatMap((item, i) =>
    i > first && !isKept(item) ? { start: items[i - 1].end, end: item.end, text: "" } : [],
  );
  return first > 0 ? [{ start: items[0].start, end: items[first].start, text: "" }, ...later] : later;
}

function addBare(block: Block, headwordSpan: Span): void {
  block.add({
    block,
    headword: block.text.slice(headwordSpan.start, headwordSpan.end),
    headwordSpan,
    symbols: [],
    bounds: [],
  });
}
