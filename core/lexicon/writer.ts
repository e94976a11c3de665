import type { Block, Entry, Edit } from "../formats/block";
import type { Draft } from "../formats/format";
import { segmentIpa, SPACE } from "../phones/segment";
import { InputError } from "../support/input-error";
import { sameSequence } from "../support/packed";
import { appendTo, Tally } from "../support/tally";
import { composed } from "../support/text";
import { shortened } from "../support/wording";
import { headwordFormOf } from "./headword-form";
import type { Lexicon } from "./lexicon";
import { perRevision } from "./per-revision";
import { isAnchor, placed } from "./placement";
import { entriesIn, misreading, type Meant } from "./read-back";
import { nextVariantNumber, numbersFirstVariant, variantsOf } from "./variants";

/** So many entries are asked how a new one is laid out. */
const MODELS = 40;
const PROBE: Draft = { headword: "a", symbols: ["a"], variant: null };

/** The edits that write an entry, its own first; or none, and why it cannot be written. */
export interface Written {
  readonly edits: readonly Edit[];
  readonly refusal?: string;
}

/** The writer for the lexicon's text as it is now. */
export const writerOf = perRevision((lexicon) => new Writer(lexicon));

/** Makes every new or changed entry in the file's own form, and refuses what would not read back as it is meant. */
class Writer {
  // The file's habits, each found when it is first needed.
  private form?: (word: string) => string;
  private model?: { readonly entry?: Entry };
  private lastRecordId?: number;
  private numbersFirst?: boolean;

  constructor(private readonly lexicon: Lexicon) {}

  /** The word in the file's case and Unicode form. */
  headword(word: string): string {
    return (this.form ??= headwordFormOf(this.lexicon))(word);
  }

  /** Whether the word has a pronunciation, in any case. */
  hasWord(word: string): boolean {
    return [word, this.headword(word)].some((form) => this.lexicon.lookUp(form).length > 0);
  }

  /** A typed pronunciation, divided as the file would divide it, and in the Unicode form of the file's symbols. */
  symbols(typed: string): readonly string[] {
    const { reader, symbolCounts } = this.lexicon;
    const parts = reader.join(["a", "b"]).includes(" ") ? typed.trim().split(/\s+/) : segmentIpa(typed).symbols;
    const text = attempt(() => this.create({ ...PROBE, symbols: parts }));
    const read = typeof text === "string" ? entriesIn(this.lexicon, text).at(0)?.symbols : undefined;
    const listed = new Map(Array.from(symbolCounts.keys(), (symbol) => [composed(symbol), symbol]));
    return (read?.join("") === parts.join("") ? read : parts).map((symbol) =>
      symbolCounts.count(symbol) > 0 || symbol === SPACE ? symbol : (listed.get(composed(symbol)) ?? symbol),
    );
  }

  /** Why the file cannot take this as a new entry, if it cannot. */
  obstacleTo(meant: Meant): string | undefined {
    const text = this.newText({ ...meant, variant: nextVariantNumber(this.lexicon, meant.headword) });
    return typeof text === "string" ? undefined : text.refusal;
  }

  /**
   * Adds the entries in the file's order. One for a listed word becomes its next variant, and one for a bare word fills
   * it. Throws an `InputError` if any cannot be written.
   */
  add(entries: readonly Meant[]): Edit[] {
    const { lexicon } = this;
    const bare = new Map<string, Entry>();
    for (const { entries } of lexicon.blocks)
      if (entries.length === 1 && entries[0].symbols.length === 0 && !entries[0].variant)
        bare.set(this.headword(entries[0].headword), entries[0]);
    const refuse = ({ headword }: Meant, reason?: string): never => {
      throw new InputError(`${shortened(headword)} cannot be written: ${reason}.`);
    };

    const byWord = new Map<string, Meant[]>();
    for (const entry of entries) {
      const meant = { ...entry, headword: this.headword(entry.headword) };
      if (byWord.get(meant.headword)?.some((other) => soundAlike(other, meant) && other.tag === meant.tag))
        refuse(meant, "it is given twice");
      appendTo(byWord, meant.headword, meant);
    }
    let records = 0;
    const others: Edit[] = [];
    const added: Meant[] = [];
    const withVariants = (text: string, variants: readonly Meant[]): string =>
      variants.reduce((sofar, meant) => {
        const last = entriesIn(lexicon, sofar).findLast(
          (entry) => composed(entry.headword) === composed(meant.headword),
        );
        if (!last || this.isListed(meant)) return refuse(meant, LISTED);
        const longer = attempt(() => lexicon.reader.append(last, { ...meant, variant: null }));
        return typeof longer === "string" ? longer : refuse(meant, longer.refusal);
      }, text);
    const { listsWordOnce } = lexicon.reader;
    for (const [headword, group] of byWord) {
      const block = listsWordOnce && variantsOf(lexicon, headword).at(0)?.block;
      if (block) {
        others.push({ block, text: withVariants(block.text, group) });
        continue;
      }
      const entry = group.length === 1 ? bare.get(headword) : undefined;
      const filled = entry && this.fill(entry, group[0], records++);
      if (filled?.refusal !== undefined) refuse(group[0], filled.refusal);
      others.push(...(filled?.edits ?? this.numberFirst(headword)));
      if (!filled) added.push(...(listsWordOnce ? group.slice(0, 1) : group));
    }
    const earlier = new Tally<string>();
    const write = (meant: Meant): string => {
      const { headword } = meant;
      const variant = this.variantNumber(headword, earlier.count(headword), byWord.get(headword)?.length);
      earlier.add(headword);
      const text = this.newText({ ...meant, variant }, records++);
      if (typeof text !== "string") return refuse(meant, text.refusal);
      return listsWordOnce ? withVariants(text, byWord.get(headword)?.slice(1) ?? []) : text;
    };
    return added.length === 0 ? others : placed(lexicon, added, write, others);
  }

  /** Gives a bare word its pronunciation where it stands. `earlier` counts the records that the same edit makes. */
  fill(entry: Entry, meant: Meant, earlier = 0): Written {
    const { block, headwordSpan } = entry;
    if (this.isListed(meant, entry)) return refused(LISTED);
    const draft = { ...meant, variant: entry.variant?.value ?? nextVariantNumber(this.lexicon, meant.headword) };
    const typed = block.text.trim();
    const completes = (): boolean => {
      const text = attempt(() => this.create({ ...draft, headword: entry.headword }));
      return typeof text === "string" && text.startsWith(typed);
    };
    // Whatever else the line says must stay.
    const isAlone = typed === block.text.slice(headwordSpan.start, headwordSpan.end) || completes();
    const write = (): string => (isAlone ? this.create(draft, earlier) : this.lexicon.reader.rewrite(entry, draft));
    return this.checked(block, write, meant, 0, this.numberFirst(meant.headword));
  }

  /** Makes an entry of a line that has only a pronunciation. */
  replace(block: Block, meant: Meant): Written {
    const text = this.newText({ ...meant, variant: nextVariantNumber(this.lexicon, meant.headword) });
    return typeof text === "string" ? { edits: [{ block, text }, ...this.numberFirst(meant.headword)] } : text;
  }

  repair(entry: Entry, symbols: readonly string[]): Written {
    const write = (): string => this.lexicon.reader.rewrite(entry, { symbols });
    return this.checked(entry.block, write, { headword: entry.headword, symbols }, 0);
  }

  /** The entry becomes the last variant of its new word, and those of its old word close the gap. */
  respell(entry: Entry, headword: string): Written {
    const meant = { headword, symbols: entry.symbols };
    if (this.isListed(meant, entry)) return refused(LISTED);
    const isSameWord = composed(headword) === composed(entry.headword);
    const change = isSameWord ? { headword } : { headword, variant: nextVariantNumber(this.lexicon, headword) };
    const renumbered = isSameWord ? [] : [...this.numberWithout(entry), ...this.numberFirst(headword)];
    return this.checked(entry.block, () => this.lexicon.reader.rewrite(entry, change), meant, 0, renumbered);
  }

  /** The new variant follows the word's last one. */
  addVariant(entry: Entry, symbols: readonly string[]): Written {
    const { lexicon } = this;
    const { headword } = entry;
    const last = variantsOf(lexicon, headword).at(-1) ?? entry;
    const draft = { headword, symbols, variant: nextVariantNumber(lexicon, headword) };
    if (this.isListed(draft)) return refused(LISTED);
    const first = this.numberFirst(headword).at(0);
    const model = first ? entriesIn(lexicon, first.text)[0] : last;
    return this.checked(last.block, () => lexicon.reader.append(model, draft), draft, 1);
  }

  /** The word's other variants close the gap. */
  remove(entry: Entry): Written {
    return { edits: [{ block: entry.block, text: this.lexicon.reader.remove(entry) }, ...this.numberWithout(entry)] };
  }

  /** Whether an entry but `changed` says so. Homographs with another tag or record number than its own may sound alike. */
  isListed(meant: Meant, changed?: Entry): boolean {
    return variantsOf(this.lexicon, meant.headword).some(
      (other) =>
        other !== changed &&
        soundAlike(other, meant) &&
        (!changed?.symbols.length || (other.tag === changed.tag && other.recordId === changed.recordId)),
    );
  }

  /** Those of a word's variants whose number must change, each with its new one. Numbers may be a ranking, so they keep their order. */
  numbersFor(variants: readonly Entry[], count = variants.length): [Entry, number | null][] {
    return variants
      .toSorted((a, b) => (a.variant?.value ?? 0) - (b.variant?.value ?? 0))
      .map((entry, nth): [Entry, number | null] => [entry, this.usualNumber(nth, count)])
      .filter(([entry, variant]) => variant !== (entry.variant?.value ?? null));
  }

  private checked(block: Block, write: () => string, meant: Meant, gained: number, more: Edit[] = []): Written {
    const text = attempt(write);
    if (typeof text !== "string") return text;
    const refusal = misreading(this.lexicon, text, meant, block, gained);
    return refusal === undefined ? { edits: [{ block, text }, ...more] } : refused(refusal);
  }

  private newText(draft: Draft, earlier = 0): string | Written {
    if (this.isListed(draft)) return refused(LISTED);
    const text = attempt(() => this.create(draft, earlier));
    const refusal = typeof text === "string" ? misreading(this.lexicon, text, draft) : undefined;
    return refusal === undefined ? text : refused(refusal);
  }

  private create(draft: Draft, earlier = 0): string {
    const { reader, notation, blocks } = this.lexicon;
    const neighbour = (this.model ??= { entry: typicalEntry(this.lexicon) }).entry;
    this.lastRecordId ??= neighbour && neighbour.recordId === undefined ? 0 : lastRecordId(blocks);
    return reader.create(draft, { neighbour, notation, recordId: this.lastRecordId + 1 + earlier });
  }

  /** For the nth, from 0, of `count` new pronunciations of the word. */
  private variantNumber(headword: string, nth: number, count = 1): number | null {
    const next = nextVariantNumber(this.lexicon, headword);
    return next === null ? this.usualNumber(nth, count) : next + nth;
  }

  private usualNumber(nth: number, count: number): number | null {
    const usual = this.lexicon.reader.variantNumber(nth);
    return usual ?? (count > 1 && (this.numbersFirst ??= numbersFirstVariant(this.lexicon)) ? nth + 1 : null);
  }

  /** Where the first of several pronunciations is numbered, a word's only one gets its number along with the second. */
  private numberFirst(headword: string): Edit[] {
    const variants = variantsOf(this.lexicon, headword);
    return variants.length === 1 && !variants[0].variant ? this.renumbered(variants, 2) : [];
  }

  private numberWithout(entry: Entry): Edit[] {
    const variants = variantsOf(this.lexicon, entry.headword);
    const rest = variants.filter(({ block }) => block !== entry.block);
    const isWhole = rest.length === variants.length - 1;
    return isWhole && rest.some(({ variant }) => variant) ? this.renumbered(rest, rest.length) : [];
  }

  private renumbered(variants: readonly Entry[], count: number): Edit[] {
    return this.numbersFor(variants, count).map(([entry, variant]) => ({
      block: entry.block,
      text: this.lexicon.reader.rewrite(entry, { variant }),
    }));
  }
}

const LISTED = "it is listed already";

function refused(refusal: string): Written {
  return { edits: [], refusal };
}

/** A format refuses with an `InputError`. */
function attempt(write: () => string): string | Written {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refused(error.message.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, ""));
  }
}

function soundAlike(a: Meant, b: Meant): boolean {
  return sameSequence(a.symbols.map(composed), b.symbols.map(composed));
}

/** An entry with the commonest layout. A new entry follows it wherever it stands, so it is the same by every way. */
function typicalEntry(lexicon: Lexicon): Entry | undefined {
  const { blocks, reader, notation } = lexicon;
  const every = Math.ceil(blocks.length / MODELS);
  const layouts = new Tally<string>();
  const models = new Map<string | undefined, Entry>();
  for (let index = 0; index < blocks.length; index++) {
    if (!isAnchor(lexicon, blocks[index])) continue;
    const [neighbour] = blocks[index].entries;
    const text = attempt(() => reader.create(PROBE, { neighbour, notation, recordId: 0 }));
    const layout = typeof text === "string" ? text : "";
    layouts.add(layout);
    models.set(layout, neighbour);
    index += every - 1;
  }
  return models.get(layouts.commonest());
}

function lastRecordId(blocks: readonly Block[]): number {
  return blocks.reduce((most, { entries }) => Math.max(most, Number(entries.at(0)?.recordId ?? 0)), 0);
}
