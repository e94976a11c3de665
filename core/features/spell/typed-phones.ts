import { MOST_LETTERS } from "../../align/limits";
import type { Lexicon } from "../../lexicon/lexicon";
import type { Reference } from "../../lexicon/reference";
import type { Notation } from "../../phones/notation";
import { segmentIpa, SPACE } from "../../phones/segment";
import { composed } from "../../support/text";
import { listed, shortened } from "../../support/wording";

const NAMED_PHONES = 6;

export interface TypedPhones {
  /** In the lexicon's own symbols; empty if there is an obstacle. */
  readonly symbols: readonly string[];
  readonly obstacle?: string;
}

/** Reads a pronunciation that stands by itself: divided as the lexicon divides it or by spaces, with or without marks. */
export class PhoneReader {
  /** Each symbol and each base, by its composed form. */
  private readonly known = new Map<string, string>();
  private readonly longest: number;
  private readonly isSpaced: boolean;
  private readonly notation: Notation;

  /** The others are those that are learned from with it. */
  constructor(lexicon: Lexicon, others: readonly Reference[] = []) {
    this.notation = lexicon.notation;
    const symbols = [...others, lexicon].flatMap(({ symbolCounts }) => [...symbolCounts.keys()]);
    const bases = symbols.map((symbol) => this.notation.sound(symbol).base).filter(Boolean);
    for (const symbol of [...bases, ...symbols]) this.known.set(composed(symbol), symbol);
    this.longest = [...this.known.keys()].reduce((most, { length }) => Math.max(most, length), 0);
    this.isSpaced = lexicon.reader.join(["a", "a"]).includes(" ");
  }

  read(typed: string): TypedPhones {
    const refuse = (obstacle: string): TypedPhones => ({ symbols: [], obstacle });
    const text = composed(typed.trim().replace(/^\/(.*)\/$|^\[(.*)\]$/, "$1$2")).trim();
    const spaced = text.split(/[ \t]+/).filter(Boolean);
    const joined = [segmentIpa(text).symbols, this.longestFirst(text)];
    const divisions = this.isSpaced ? [spaced, ...(spaced.length === 1 ? joined : [])] : [...joined, spaced];
    const fitting = divisions.map((division) => this.inOwnSymbols(division)).find((symbols) => symbols !== undefined);
    if (!fitting) {
      const strange = new Set(divisions[0].filter((symbol) => symbol !== SPACE && !this.inOwnSymbols([symbol])));
      const named = [...strange].slice(0, NAMED_PHONES).map((symbol) => shortened(symbol, 20));
      return refuse(`the lexicon never uses ${listed(named, "or") || "such phones"}`);
    }
    const { length } = withoutMarks(fitting, this.notation);
    if (length === 0) return refuse("it has no phones");
    return length > MOST_LETTERS ? refuse(`it has more than ${MOST_LETTERS} phones`) : { symbols: fitting };
  }

  /** A mark that the lexicon does not write is passed over: there, AE1 is AE. */
  private inOwnSymbols(division: readonly string[]): string[] | undefined {
    const symbols: string[] = [];
    for (const symbol of division) {
      const { kind, base } = this.notation.sound(symbol);
      const own = this.known.get(symbol) ?? this.known.get(composed(base));
      if (own !== undefined) symbols.push(own);
      else if (kind === "phone" || symbol === SPACE) return undefined;
    }
    return symbols;
  }

  private longestFirst(text: string): string[] {
    const symbols: string[] = [];
    for (let at = 0, length; at < text.length; at += length) {
      length = Math.max(1, Math.min(this.longest, text.length - at));
      while (length > 1 && !this.known.has(text.slice(at, at + length))) length--;
      symbols.push(text.slice(at, at + length).replace(" ", SPACE));
    }
    return symbols;
  }
}

/** The phones alone, with no stress, tone or boundary. */
export function withoutMarks(symbols: readonly string[], notation: Notation): string[] {
  return symbols.flatMap((symbol) => {
    const { kind, base } = notation.sound(symbol);
    return kind === "phone" ? base : [];
  });
}

export function hasMarks(symbols: readonly string[], notation: Notation): boolean {
  return withoutMarks(symbols, notation).join(" ") !== symbols.join(" ");
}
