import { isTonedSyllable } from "../../phones/syllable-sets";
import { InputError } from "../../support/input-error";
import { shareOf } from "../../support/tally";
import { phoneLength } from "../symbols";
import { assignColumns } from "../table/assign";
import { roleOfName, type Columns, type Role } from "../table/columns";
import { inferDivision, type Division } from "../table/division";
import { valueOf, type Node } from "./node";

/** Where a file's entries stand. */
export interface Frame {
  /** Whether words are the keys of a map; else they are in a list of records. */
  readonly isMap: boolean;
  /** Of each item. -1 where items do not start lines, so that the whole text is read at once. */
  readonly indent: number;
  /** Whether items are parted by commas. */
  readonly hasCommas: boolean;
}

/** How one file holds its entries. */
export interface Shape extends Frame {
  /** The key that holds each thing. In a record that is a list, a key is a place from 1. */
  readonly keys: Readonly<Partial<Record<Role, string>>>;
  /** Whether a list of strings is one pronunciation's phones; else it is a word's pronunciations. */
  readonly listsPhones: boolean;
  /** Whether some word has a list of pronunciations, so that others may get one. */
  readonly listsVariants: boolean;
  /** Whether characters beyond ASCII are written as `\u` escapes. */
  readonly escapes: boolean;
  readonly division?: Division;
  readonly slashes: boolean;
}

/** A pronunciation, and the nodes that lead down to it. */
export interface Reading {
  readonly path: readonly Node[];
  readonly tag?: string;
  readonly probability?: Node;
}

/** The field of a record, by its key or its place. */
export function fieldOf(record: Node, key: string | undefined): Node | undefined {
  return record.kind === "map"
    ? valueOf(record, key)
    : key === undefined
      ? undefined
      : record.items.at(Number(key) - 1);
}

/** The pronunciations in a value: a string, a list of them or of phones, a map by part of speech, or a record. */
export function readingsOf(node: Node, shape: Pick<Shape, "keys" | "listsPhones">, above: Reading): Reading[] {
  const { keys, listsPhones } = shape;
  const here = { ...above, path: [...above.path, node] };
  if (node.kind === "string" || (node.kind === "list" && listsPhones && node.items.every(isScalar))) return [here];
  if (node.kind === "list") return node.items.flatMap((item) => readingsOf(item, shape, here));
  if (node.kind !== "map") return [];
  const own = node.items.find(({ items }) => items[0].text === keys.pronunciation);
  if (!own) {
    const tagOf = ({ text }: Node): string | undefined => (text === "DEFAULT" ? undefined : text);
    return node.items.flatMap((member) =>
      readingsOf(member.items[1], shape, { path: [...here.path, member], tag: tagOf(member.items[0]) }),
    );
  }
  const tag = valueOf(node, keys.tag)?.text ?? above.tag;
  return readingsOf(own.items[1], shape, {
    path: [...here.path, own],
    tag: tag || undefined,
    probability: valueOf(node, keys.probability),
  });
}

/** `undefined` if the items are neither words with pronunciations nor records of them. */
export function inferShape(
  frame: Frame,
  items: readonly Node[],
  escapes: boolean,
  columns?: Columns,
): Shape | undefined {
  const records = frame.isMap
    ? items
        .flatMap(({ items: [, value] }) => (value.kind === "list" ? value.items : value))
        .filter(({ kind }) => kind === "map")
    : items;
  const keys = frame.isMap ? keysByName(records, columns) : keysOfRecords(records, columns);
  if (!keys) return undefined;
  const values = items.flatMap((item) => (frame.isMap ? item.items[1] : (fieldOf(item, keys.pronunciation) ?? [])));
  const strings = values
    .flatMap((value) => readingsOf(value, { keys, listsPhones: false }, { path: [] }))
    .map(({ path }) => path);
  const inLists = strings.filter((path) => path.at(-2)?.kind === "list");
  const texts = (paths: readonly (readonly Node[])[]): string[] => paths.map((path) => path[path.length - 1].text);
  const listsPhones =
    inLists.length > 0 &&
    shareOf(texts(inLists), (text) => !text.includes(" ") && (phoneLength(text) <= 2 || isTonedSyllable(text))) >
      0.85 &&
    !isOneCharacterEach(items, frame);
  const whole = texts(listsPhones ? strings.filter((path) => !inLists.includes(path)) : strings);
  const slashes = shareOf(whole, (text) => /^\/.*\/$/.test(text)) > 0.5;
  return {
    ...frame,
    keys,
    listsPhones,
    listsVariants: listsPhones ? inLists.some((path) => path.at(-3)?.kind === "list") : inLists.length > 0,
    escapes,
    division: listsPhones ? undefined : inferDivision(whole, slashes),
    slashes,
  };
}

function isScalar({ kind }: Node): boolean {
  return kind === "string" || kind === "other";
}

/** A single Han character has several syllables only as alternatives. */
function isOneCharacterEach(items: readonly Node[], { isMap }: Frame): boolean {
  return isMap && items.every(({ items: [key] }) => /^\p{sc=Han}$/u.test(key.text));
}

function keyNamesOf(records: readonly Node[]): string[] {
  return [
    ...new Set(
      records.flatMap(({ kind, items }) =>
        items.map((item, i) => (kind === "map" ? item.items[0].text : String(i + 1))),
      ),
    ),
  ];
}

/** For the records that are the values of a map. */
function keysByName(records: readonly Node[], columns: Columns = {}): Shape["keys"] {
  const names = keyNamesOf(records);
  const keyOf = (role: Role): string | undefined =>
    columns[role]?.toString() ?? names.find((name) => roleOfName(name)?.role === role);
  return { pronunciation: keyOf("pronunciation"), tag: keyOf("tag"), probability: keyOf("probability") };
}

/** Records are the rows of a table whose header is their keys. */
function keysOfRecords(records: readonly Node[], columns?: Columns): Shape["keys"] | undefined {
  const names = keyNamesOf(records);
  const cellOf = (node?: Node): string =>
    node?.kind === "list" ? node.items.map(cellOf).join(" ") : (node?.text ?? "");
  const rows = records.map((record) => names.map((name) => cellOf(fieldOf(record, name))));
  const assigned = names.length > 1 ? assignColumns([names, ...rows], columns, true) : undefined;
  if (!assigned) return undefined;
  if (assigned.doubt !== undefined) throw new InputError(assigned.doubt);
  const [word, pronunciation, tag, probability] = [
    assigned.word,
    assigned.pronunciations[0],
    assigned.tag,
    assigned.probability,
  ].map((index) => names.at(index ?? names.length));
  return { word, pronunciation, tag, probability };
}
