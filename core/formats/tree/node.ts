// What JSON and YAML have in common: strings, lists and maps, each with its place in the text.
import type { Span } from "../../support/text";

export const MOST_NESTING = 32;

export interface Node extends Span {
  /** `other` is a number, a truth value or null. */
  readonly kind: "string" | "list" | "map" | "member" | "other";
  /** A string's value, without quotes or escapes. */
  readonly text: string;
  /** A member has its key and its value. */
  readonly items: readonly Node[];
}

/** The outermost nodes of a text, or why it has none. */
export type Parsed = { readonly nodes: readonly Node[] } | { readonly span: Span; readonly message: string };

/** One of the languages that a tree is written in. */
export interface Syntax {
  /** Reads one or more items of a collection, as they stand between its brackets or at its indent. */
  parse(text: string): Parsed;
  /** How many lines the item that starts at `first` has. */
  itemLength(lines: readonly string[], first: number, indent: number): number;
  /** Whether an item of the collection starts on this line. */
  startsItem(line: string, indent: number, isMap: boolean): boolean;
  /** A string, quoted as the written one is where that can be. */
  quote(value: string, like: string): string;
  /** What goes between the only item of a collection and a second. */
  separator(text: string, parent: Node | undefined, item: Node): string;
}

export const NO_ITEMS: readonly Node[] = [];

export function valueOf(map: Node, key: string | undefined): Node | undefined {
  return map.items.find(({ items }) => items[0].text === key)?.items[1];
}

/** Where in the text each unit of a string's value starts, and then where the last ends. */
export function offsetsIn(text: string, { start, end, text: value }: Node): (unit: number) => number {
  const quote = /["']/.exec(text[start])?.[0] ?? "";
  const from = start + quote.length;
  if (end - start - 2 * quote.length === value.length) return (unit) => from + unit;
  const units = [...text.slice(from, end - 1).matchAll(quote === "'" ? /''|[^]/g : /\\u.{4}|\\x..|\\.|[^]/g)];
  return (unit) => (unit < units.length ? from + units[unit].index : end - 1);
}
