import { InputError } from "../../support/input-error";
import type { Draft, Place } from "../format";
import type { Assignment } from "../table/assign";
import { alignedFields } from "./aligned";
import { contentOf, escapeCell, isEmpty, splitCells, type Cell } from "./cells";
import { splitFields } from "./fields";
import { neutralNumbers, type Layout, decimal } from "./grammar";
import { joinSymbols } from "./readings";

/** A line for a new word. It has the neighbour's columns and quotes; what only a person can know is left empty. */
export function createLine(draft: Draft, { neighbour, notation }: Place, layout: Layout): string {
  const { delimiter, numbering, wordColumn, phonesColumn, numberCounts = [0] } = layout;
  const model = neighbour?.block.text ?? "";
  if (layout.columns) return createRow(draft, layout, layout.columns, model || (layout.headers.at(-1) ?? ""));
  const like = splitFields(model, layout);
  if (layout.categories && /^\d+[ \t]+[[{]/.test(model)) {
    throw new InputError("Each word of this file has a category of the grammar, which cannot be guessed.");
  }
  const cell = (content: string, other?: Cell): string =>
    other?.quoted ? `"${escapeCell(content, delimiter, true)}"` : escapeCell(content, delimiter);
  const spelling = layout.spelling?.encode(draft.headword) ?? draft.headword;
  const mark = layout.tagMark && draft.tag ? layout.tagMark + draft.tag.replace(/\s+/g, "_") : "";
  const suffix = mark + (draft.variant === null || numbering === "counter" ? "" : `(${draft.variant})`);
  const pronunciation = joinSymbols(draft.symbols, layout);
  const fields = [
    ...(layout.output && like && /^[[{]/.test(model.slice(like.gap.end)) ? [`[${draft.headword}]`] : []),
    ...(numbering === "counter" ? [String(draft.variant ?? 1)] : []),
    ...neutralNumbers(neighbour?.numbers?.length ?? numberCounts[0]).map((neutral, i) => figureOf(draft, i) ?? neutral),
    ...Array<string>(phonesColumn - wordColumn - 1).fill(""),
    ...(layout.division === "aligned"
      ? alignedFields(draft, notation)
      : [cell(layout.slashes ? `/${pronunciation}/` : pronunciation, like?.phones)]),
  ];
  const word = cell(spelling + suffix, like?.word);
  const gap = layout.gap ?? layout.separator;
  if (layout.padTo !== undefined) return `${word} `.padEnd(layout.padTo) + fields.join(" ");
  if (!delimiter || !like) return [word, ...fields].join(gap);
  const cells = splitCells(model, model.length, delimiter);
  const before = cells.filter(({ end }) => end < like.word.start).length;
  const after = layout.thirdColumn ? Math.max(0, cells.length - before - 1 - fields.length) : 0;
  const tag = draft.tag !== undefined && neighbour?.tag !== undefined ? delimiter + cell(draft.tag, like.next) : "";
  return (
    delimiter.repeat(before) +
    [word, ...fields].join(gap) +
    tag +
    delimiter.repeat(Math.max(0, after - Number(tag !== "")))
  );
}

/** A row of a table of assigned columns, as wide as the model. A variant keeps what the model says of the word. */
export function createRow(draft: Draft, layout: Layout, columns: Assignment, model: string, isVariant = false): string {
  const { delimiter = "\t", spelling, slashes, padded } = layout;
  const like = splitCells(model, model.length, delimiter).filter((cell) => !padded || !isEmpty(cell));
  const pronunciation = joinSymbols(draft.symbols, layout);
  const contentAt = (index: number): string => {
    if (index === columns.word)
      return (
        (spelling?.encode(draft.headword) ?? draft.headword) + (draft.variant === null ? "" : `(${draft.variant})`)
      );
    if (index === columns.pronunciations[0]) return slashes ? `/${pronunciation}/` : pronunciation;
    if (columns.pronunciations.includes(index)) return "";
    if (isVariant && index < like.length) return contentOf(model, like[index]);
    if (index === columns.tag && draft.tag !== undefined) return draft.tag;
    return index === columns.probability ? (figureOf(draft, 0) ?? "1.0") : padded ? "-" : "";
  };
  const length = Math.max(like.length, columns.word + 1, columns.pronunciations[0] + 1);
  const cells = Array.from({ length }, (_, index) =>
    like.at(index)?.quoted
      ? `"${escapeCell(contentAt(index), delimiter, true)}"`
      : escapeCell(contentAt(index), delimiter),
  );
  if (layout.indented)
    cells.unshift(
      ...Array<string>(
        Math.max(
          0,
          like.findIndex((cell) => !isEmpty(cell)),
        ),
      ).fill(""),
    );
  const row = cells.join(delimiter);
  // Empty cells at the end are only kept where a spreadsheet would keep them.
  return delimiter === "\t" && columns.pronunciations.length > 1 ? row.replace(/\t+$/, "") : row;
}

function figureOf({ figures }: Draft, index: number): string | undefined {
  const value = figures?.at(index);
  return value === undefined ? undefined : decimal(value);
}
