import { InputError } from "../../support/input-error";
import type { Draft, Place } from "../format";
import { alignedFields } from "./aligned";
import { escapeCell, splitCells, type Cell } from "./cells";
import { splitFields } from "./fields";
import { neutralNumbers, type Layout } from "./grammar";
import { joinSymbols } from "./readings";

/** A line for a new word. It has the neighbour's columns and quotes; what only a person can know is left empty. */
export function createLine(draft: Draft, { neighbour, notation }: Place, layout: Layout): string {
  const { delimiter, numbering, wordColumn, phonesColumn, numberCounts = [0] } = layout;
  const model = neighbour?.block.text ?? "";
  const like = splitFields(model, layout);
  if (layout.categories && /^\d+[ \t]+[[{]/.test(model)) {
    throw new InputError("Each word of this file has a category of the grammar, which cannot be guessed.");
  }
  const cell = (content: string, other?: Cell): string =>
    other?.quoted ? `"${escapeCell(content, delimiter, true)}"` : escapeCell(content, delimiter);
  const spelling = layout.spelling?.encode(draft.headword) ?? draft.headword;
  const suffix = draft.variant === null || numbering === "counter" ? "" : `(${draft.variant})`;
  const pronunciation = joinSymbols(draft.symbols, layout);
  const fields = [
    ...(layout.output && like && /^[[{]/.test(model.slice(like.gap.end)) ? [`[${draft.headword}]`] : []),
    ...(numbering === "counter" ? [String(draft.variant ?? 1)] : []),
    ...neutralNumbers(neighbour?.numbers?.length ?? numberCounts[0]),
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
  return delimiter.repeat(before) + [word, ...fields].join(gap) + delimiter.repeat(after);
}
