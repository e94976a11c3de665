import { parse, type ParseError } from "jsonc-parser";
import { InputError } from "../../support/input-error";
import { appendTo, shareOf, Tally } from "../../support/tally";
import type { Exported, Format } from "../format";
import { roleOfName, type Columns } from "../table/columns";
import { looksSpoken } from "../table/division";
import { jsonMessage, jsonSyntax, parseJson } from "./json-syntax";
import { MOST_NESTING, type Node, type Syntax } from "./node";
import { collectionIn, TreeReader } from "./reader";
import { inferShape, readingsOf, type Frame, type Shape } from "./shape";
import { yamlSyntax } from "./yaml-syntax";

/** So much of a file shows where its entries stand. */
const HEAD_LENGTH = 60_000;
const SAMPLE_ITEMS = 400;

export const json = treeFormat("json", jsonSyntax, (sample) => (isJsonLines(sample) ? undefined : jsonFrame(sample)), {
  *validate(text) {
    try {
      JSON.parse(text);
      return undefined;
    } catch {
      yield;
      const errors: ParseError[] = [];
      if (parseJson(text)) parse(text, errors, { disallowComments: true });
      return errors.length > 0 ? { offset: errors[0].offset, message: jsonMessage(errors[0]) } : undefined;
    }
  },
  write: (entries, _, lose) =>
    `{\n${membersOf(entries, lose)
      .map((member) => `  ${member}`)
      .join(",\n")}\n}\n`,
});

export const jsonLines = treeFormat(
  "jsonl",
  jsonSyntax,
  (sample) => (isJsonLines(sample) ? { isMap: false, indent: 0, hasCommas: false } : undefined),
  {
    write: (entries, _, lose) =>
      entries
        .map(({ headword, symbols, tag, numbers = [] }) => {
          if (numbers.length > 1) lose("silence probabilities");
          return `${JSON.stringify({ word: headword, pronunciation: symbols.join(" "), tag, probability: numbers.at(0) })}\n`;
        })
        .join(""),
  },
);

export const yaml = treeFormat("yaml", yamlSyntax, yamlFrame, {
  write: (entries, _, lose) =>
    membersOf(entries, lose)
      .map((member) => `${member}\n`)
      .join(""),
});

function treeFormat(
  id: string,
  syntax: Syntax,
  frameOf: (sample: readonly string[]) => Frame | undefined,
  rest: Partial<Format>,
): Format {
  const shapeOf = (sample: readonly string[], columns?: Columns): Shape | undefined => {
    const frame = frameOf(sample);
    const items = frame ? itemsIn(sample, syntax, frame) : [];
    const head = sample.join("\n").slice(0, HEAD_LENGTH);
    return frame && items.length > 0
      ? inferShape(frame, items, /\\u[\da-f]{4}/i.test(head) && !/[^\0-~]/.test(head), columns)
      : undefined;
  };
  return {
    id,
    fit(sample, _, columns) {
      const shape = shapeOf(sample, columns);
      if (!shape) return 0;
      if (!shape.isMap || shape.listsPhones || shape.keys.pronunciation !== undefined) return 1;
      // Any settings file is a map of strings.
      const items = itemsIn(sample, syntax, shape);
      const texts = items
        .flatMap(({ items: [, value] }) => readingsOf(value, shape, { path: [] }))
        .map(({ path }) => path[path.length - 1].text);
      const isSpoken = (text: string): boolean =>
        looksSpoken(text) || (shape.division !== undefined && /[^ -~]/.test(text));
      return shareOf(texts, isSpoken) >= 0.5 ? 1 : 0;
    },
    open(sample, columns) {
      const shape = shapeOf(sample, columns);
      if (shape) return new TreeReader(shape, syntax);
      throw new InputError(
        "This has neither a map from words to pronunciations, nor a list of records of them. If it has records, name their keys with --columns.",
      );
    },
    ...rest,
  };
}

/** The items that can be read. A sample has gaps, so some are cut short. */
function itemsIn(sample: readonly string[], syntax: Syntax, { indent, isMap }: Frame): readonly Node[] {
  const isOfKind = ({ kind }: Node): boolean => (isMap ? kind === "member" : kind === "map" || kind === "list");
  if (indent < 0) return headCollection(sample)?.items.slice(0, SAMPLE_ITEMS).filter(isOfKind) ?? [];
  const items: Node[] = [];
  for (let line = 0; line < sample.length; line++) {
    if (!syntax.startsItem(sample[line], indent, isMap)) continue;
    const length = syntax.itemLength(sample, line, indent);
    const parsed = syntax.parse(sample.slice(line, line + length).join("\n"));
    if ("nodes" in parsed) items.push(...parsed.nodes.slice(0, SAMPLE_ITEMS).filter(isOfKind));
    line += length - 1;
  }
  // A file may list other things before its entries, as OpenUtau lists its symbols.
  const named = items.filter(
    (item) =>
      !isMap && item.kind === "map" && item.items.some((member) => roleOfName(member.items[0].text)?.role === "word"),
  );
  return named.length > 0 ? named : items;
}

function headOf(sample: readonly string[]): string {
  return sample.slice(0, 200).join("\n").slice(0, HEAD_LENGTH);
}

function headCollection(sample: readonly string[]): Node | undefined {
  const head = headOf(sample);
  if (!/^\s*(\{\s*"|\[\s*[[{])/.test(head)) return undefined;
  const root = parseJson(head);
  if (!root) throw new InputError(`Its brackets nest more than ${MOST_NESTING} deep, which is the limit.`);
  return collectionIn(root);
}

function jsonFrame(sample: readonly string[]): Frame | undefined {
  const collection = headCollection(sample);
  const first = collection?.items.at(0);
  if (!collection || !first) return undefined;
  const indent = /(?:^|\n)([ \t]*)$/.exec(headOf(sample).slice(0, first.start))?.[1].length ?? -1;
  return { isMap: collection.kind === "map", indent, hasCommas: true };
}

function isJsonLines(sample: readonly string[]): boolean {
  const lines = sample.filter((line) => line.trim() !== "");
  const isRecord = (line: string): boolean => /^\s*\{\s*"/.test(line) && line.trimEnd().endsWith("}");
  if (lines.length !== 1) return lines.length > 0 && shareOf(lines, isRecord) > 0.6 && !/^\s*\[/.test(lines[0]);
  const roles = (isRecord(lines[0]) && lines[0].length < 1000 ? (parseJson(lines[0])?.items ?? []) : []).map(
    ({ items }) => roleOfName(items[0].text)?.role,
  );
  return roles.includes("word") && roles.includes("pronunciation");
}

function yamlFrame(sample: readonly string[]): Frame | undefined {
  const lines = sample.filter((line) => line.length < 1000 && !/^\s*(#|$)/.test(line));
  if (
    shareOf(lines, (line) => /^\s*(- |-$|[^\t]*:( |$)|---|%YAML)/.test(line) && !line.includes("\t")) < 0.8 ||
    /^\s*[[{]/.test(lines[0])
  )
    return undefined;
  const indents = (pattern: RegExp): Tally<number> =>
    Tally.of(lines.filter((line) => pattern.test(line)).map((line) => line.search(/\S/)));
  const isWordKey = (line: string): boolean =>
    (line.match(/\w+(?=["']?:)/g) ?? []).some((key) => roleOfName(key)?.role === "word");
  const records = indents(/^\s*- (\{|["']?\w+["']?:)/).commonest();
  if (records !== undefined && lines.some(isWordKey)) return { isMap: false, indent: records, hasCommas: false };
  // Plain `word: reading` is a table, in which no character is markup.
  if (!/^(---|%YAML)/.test(lines[0]) && shareOf(lines, (line) => /^\s|^- |: *(["[{]|'.*'$|$)/.test(line)) < 0.3)
    return undefined;
  const keys = indents(/^\s*[^\s-].*:( |$)/);
  const [outer = 0, inner = 0] = [...keys.keys()].sort((a, b) => a - b);
  const isWrapped = inner > 0 && keys.count(inner) > 5 * keys.count(outer);
  return { isMap: true, indent: isWrapped ? inner : outer, hasCommas: false };
}

/** `"word": ["phones", …]`, which both JSON and YAML read. */
function membersOf(entries: readonly Exported[], lose: (what: string) => void): string[] {
  const byWord = new Map<string, string[]>();
  for (const { headword, symbols, tag, numbers } of entries) {
    if (tag !== undefined) lose("tags");
    if (numbers?.length) lose("probabilities");
    appendTo(byWord, headword, JSON.stringify(symbols.join(" ")));
  }
  return Array.from(byWord, ([word, readings]) => `${JSON.stringify(word)}: [${readings.join(", ")}]`);
}
