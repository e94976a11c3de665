import { NO_PHONE_SET } from "../../phones/notation";
import { sameSequence } from "../../support/packed";
import type { Span } from "../../support/text";
import { number, shortened } from "../../support/wording";
import { symbolSpan, type Block, type Entry } from "../block";
import type { Draft, Place, Reader } from "../format";
import { LONGEST_LINE, tooLong } from "../read-block";
import { gapLike, spliced, withoutElement, type Splice } from "../splice";
import { divide, isVendorAlphabet, joined, phoneSetOf, type Alphabet } from "./alphabets";
import type { Dialect } from "./dialect";
import { lexemeLines, readLexemes, type Child, type Lexeme } from "./lexemes";
import { decode, escaped, localName, type Decoded } from "./xml";

const MOST_PAIRS = 1000;
const EXTRAS: readonly (readonly [RegExp, string])[] = [
  [/<(\w+:)?alias\b/, "aliases"],
  [/<(\w+:)?example\b/, "examples"],
  [/\sprefer\s*=/, "prefer attributes"],
  [/<!--/, "comments"],
];

interface PlsEntry extends Entry {
  readonly lexeme: Lexeme;
  readonly grapheme: Child;
  /** Absent where the lexeme has none. */
  readonly phoneme?: Child;
}

/** A lexeme gives an entry for each pair of a grapheme and a phoneme. */
export class PlsReader implements Reader {
  readonly phoneSet?: string;
  readonly blockLength: Reader["blockLength"];
  readonly hasElements = true;
  readonly escape = escaped;
  readonly closer: RegExp;

  constructor(
    readonly conventions: Alphabet,
    private readonly dialect: Dialect,
  ) {
    this.phoneSet = phoneSetOf(conventions.name) ?? (isVendorAlphabet(conventions.name) ? NO_PHONE_SET : undefined);
    this.blockLength = lexemeLines(dialect);
    this.closer = new RegExp(String.raw`^[ \t]*</(\w+:)?(${dialect.roots.join("|")})\b`);
  }

  variantNumber(): undefined {
    return undefined;
  }

  read(block: Block): void {
    readLexemes(block, this.dialect, (lexeme) => this.readLexeme(block, lexeme));
    const start = block.text.indexOf("<!--", block.text.lastIndexOf("-->"));
    if (start >= 0)
      block.report({ start, end: start + 4 }, "This comment is never closed, so nothing after it is read.");
  }

  extrasOf({ text }: Block): string[] {
    return EXTRAS.flatMap(([pattern, name]) => (pattern.test(text) ? name : []));
  }

  join(symbols: readonly string[]): string {
    return joined(symbols, this.conventions);
  }

  rewrite(entry: PlsEntry, { headword = entry.headword, symbols = entry.symbols }: Partial<Draft>): string {
    const { block, grapheme, phoneme, lexeme } = entry;
    const { text } = block;
    // A comment or CDATA section cannot be cut into, so it goes with the text that it holds.
    const within = ({ inner }: Child, span: Span): Span =>
      text.slice(inner.start, inner.end).includes("<") ? inner : span;
    const splices: Splice[] = [];
    if (headword !== entry.headword) splices.push({ ...within(grapheme, entry.headwordSpan), text: escaped(headword) });
    if (sameSequence(symbols, entry.symbols)) return spliced(text, splices);
    const phones = escaped(this.join(symbols));
    if (!phoneme)
      splices.push(
        inserted(text, lexeme.children.at(-1) ?? grapheme, this.phonemeText(lexeme, phones, lexeme.children)),
      );
    else if (entry.symbols.length > 0) splices.push({ ...within(phoneme, symbolSpan(entry)), text: phones });
    else if (phoneme.tag.kind === "open") splices.push({ ...phoneme.inner, text: phones });
    else splices.push({ start: phoneme.end - 2, end: phoneme.end, text: `>${phones}</${phoneme.tag.name}>` });
    return spliced(text, splices);
  }

  /** A new phoneme of the lexeme, and so of all its graphemes; for another word, a new lexeme. */
  append({ block, headword, lexeme, grapheme, phoneme }: PlsEntry, draft: Draft): string {
    const phones = escaped(this.join(draft.symbols));
    const { text } = block;
    if (draft.headword === headword)
      return spliced(text, [inserted(text, phoneme ?? grapheme, this.phonemeText(lexeme, phones, lexeme.children))]);
    const children = [
      childText(lexeme, this.dialect.grapheme, escaped(draft.headword)),
      this.phonemeText(lexeme, phones),
    ];
    return spliced(text, [inserted(text, lexeme, lexemeLike(text, lexeme, children))]);
  }

  remove(entry: PlsEntry): string | null {
    const { block, lexeme, grapheme, phoneme } = entry;
    const { text } = block;
    const others = (block.entries as PlsEntry[]).filter((other) => other.lexeme === lexeme && other !== entry);
    const sameWord = others.filter((other) => other.grapheme === grapheme);
    const sameSound = others.filter((other) => other.phoneme === phoneme);
    const sounds = lexeme.children.filter(
      (child) => child !== phoneme && [this.dialect.phoneme, "alias"].includes(localName(child.tag)),
    );
    if (sounds.length === 0 || !phoneme) return withoutElement(text, sameSound.length > 0 ? grapheme : lexeme);
    if (sameSound.length === 0 || sameWord.some(({ symbols }) => sameSequence(symbols, entry.symbols))) {
      return withoutElement(text, phoneme);
    }
    if (sameSound.some(({ headword }) => headword === entry.headword)) return withoutElement(text, grapheme);
    // The other graphemes keep this phoneme, so this one moves to a lexeme of its own.
    const kept = [grapheme, ...sounds].map(({ start, end }) => text.slice(start, end));
    return withoutElement(spliced(text, [inserted(text, lexeme, lexemeLike(text, lexeme, kept))]), grapheme);
  }

  create({ headword, symbols, tag }: Draft, { neighbour, recordId }: Place): string {
    const [word, phones] = [escaped(headword), escaped(this.join(symbols))];
    const { block, lexeme } = (neighbour ?? {}) as Partial<PlsEntry>;
    const children = [childText(lexeme, this.dialect.grapheme, word), this.phonemeText(lexeme, phones)];
    const name = lexeme?.tag.name ?? this.dialect.lexeme;
    const role = tag === undefined || this.dialect.counter ? "" : ` role="${escaped(tag).replaceAll('"', "&quot;")}"`;
    const opener = `<${name}${this.numbered(recordId)}${role}>`;
    if (!block || !lexeme) return `  ${opener}\n    ${children.join("\n    ")}\n  </${name}>`;
    return gapLike(block.text, lexeme).replace("\n", "") + lexemeLike(block.text, lexeme, children, opener);
  }

  standsAlone({ text, entries }: Block): boolean {
    if (entries.length === 0) return true;
    const { start, end } = (entries[0] as PlsEntry).lexeme;
    return (text.slice(0, start) + text.slice(end)).replace(/<!--[^]*?-->/g, "").trim() === "";
  }

  /** Where phonemes are numbered, it has the number after those of its siblings. */
  private phonemeText(lexeme: Lexeme | undefined, phones: string, siblings: readonly Child[] = []): string {
    const { phoneme, counter = "" } = this.dialect;
    const last = siblings.reduce((most, { tag }) => Math.max(most, Number(tag.attributes.get(counter)) || 0), 0);
    return childText(lexeme, phoneme, phones, this.numbered(last + 1));
  }

  private numbered(value: number): string {
    return this.dialect.counter ? ` ${this.dialect.counter}="${value}"` : "";
  }

  private readLexeme(block: Block, lexeme: Lexeme): void {
    const { dialect } = this;
    const named = (name: string): Child[] => lexeme.children.filter(({ tag }) => localName(tag) === name);
    const [graphemes, phonemes] = [named(dialect.grapheme), named(dialect.phoneme)];
    const place = { start: lexeme.start, end: lexeme.tag.end };
    if (graphemes.length === 0) block.report(place, `This <${dialect.lexeme}> has no <${dialect.grapheme}>.`);
    if (Math.max(1, graphemes.length) * Math.max(1, phonemes.length) > MOST_PAIRS) {
      block.report(
        place,
        `This ${dialect.lexeme} pairs ${dialect.grapheme}s and ${dialect.phoneme}s in more than ${number(MOST_PAIRS)} ways, so it is not read.`,
      );
      return;
    }
    const sounds: Pick<PlsEntry, "phoneme" | "symbols" | "bounds">[] = phonemes.flatMap((phoneme) => {
      const decoded = this.isInAlphabet(block, phoneme) && textOf(block, phoneme);
      if (!decoded) return [];
      const { symbols, bounds } = divide(decoded.text, this.conventions);
      return {
        phoneme,
        symbols,
        bounds: bounds.map((at, i) => (i % 2 === 0 ? decoded.starts[at] : decoded.ends[at - 1])),
      };
    });
    if (phonemes.length === 0 && named("alias").length === 0) sounds.push({ symbols: [], bounds: [] });
    const tag = lexeme.tag.attributes.get("role");
    const recordId = /^\d{1,9}$/.exec(lexeme.tag.attributes.get(dialect.counter ?? "") ?? "")?.[0];
    for (const grapheme of graphemes) {
      const decoded = textOf(block, grapheme);
      if (!decoded) continue;
      const { text, starts, ends } = decoded;
      const words = [...text.matchAll(/[^ \t\r\n]+/g)];
      const last = words.at(-1);
      if (!last) {
        block.report({ start: grapheme.start, end: grapheme.end }, `This <${dialect.grapheme}> is empty.`);
        continue;
      }
      const headword = words.join(" ");
      const headwordSpan = { start: starts[words[0].index], end: ends[last.index + last[0].length - 1] };
      for (const sound of sounds) {
        const entry: PlsEntry = { block, headword, headwordSpan, tag, recordId, lexeme, grapheme, ...sound };
        block.add(entry);
      }
    }
  }

  private isInAlphabet(block: Block, { tag }: Child): boolean {
    const { name } = this.conventions;
    const own = tag.attributes.get("alphabet")?.toLowerCase() ?? name;
    if (own === name) return true;
    const message = `This phoneme is in ${shortened(own)} and the lexicon in ${shortened(name)}, so it is not read.`;
    block.report({ start: tag.start, end: tag.end }, message, {
      severity: "info",
      trait: "have a phoneme in another alphabet",
    });
    return false;
  }
}

function textOf(block: Block, { texts, inner }: Child): Decoded | undefined {
  if (inner.end - inner.start > LONGEST_LINE) {
    block.report(inner, tooLong("This element", block.text.slice(inner.start, inner.end), LONGEST_LINE));
    return undefined;
  }
  const decoded = decode(block.text, texts);
  if ("text" in decoded) return decoded;
  block.report(decoded.span, decoded.message);
  return undefined;
}

function inserted(text: string, after: Span, element: string): Splice {
  return { start: after.end, end: after.end, text: gapLike(text, after) + element };
}

/** With the lexeme's namespace prefix. */
function childText(lexeme: Lexeme | undefined, name: string, content: string, attributes = ""): string {
  const prefixed = lexeme?.tag.name.replace(/[^:]*$/, name) ?? name;
  return `<${prefixed}${attributes}>${content}</${prefixed}>`;
}

/** Another lexeme, with the layout of this one, and by default its role. */
function lexemeLike(
  text: string,
  { tag, children, end }: Lexeme,
  newChildren: readonly string[],
  opener = text.slice(tag.start, tag.end).replace(/\s(?:xml:id|ID)\s*=\s*("[^"]*"|'[^']*')/, ""),
): string {
  const gap = gapLike(text, children[0]);
  const closer = text.slice(children[children.length - 1].end, end).replace(/^[^]*-->/, "");
  return opener + newChildren.map((child) => gap + child).join("") + closer;
}
