import { paragraph, type RichText } from "../../support/rich-text";
import type { SymbolFormatter } from "../symbol-formatter";
import { opensSyllable, START } from "./column";
import type { Parse } from "./search";
import type { Terminal } from "./terminals";

const MORPHS = ["prefix", "root", "suffix"];
const STRESSES = ["unstressed", "primary", "secondary"];
const PARTS = ["onset", "nucleus", "coda"];
const GOES_ON = "…";

/** The parse as a table: a row for each layer, and a column for each terminal. */
export function explainParse(
  { columns, strict }: Parse,
  terminals: readonly Terminal[],
  showsStress: boolean,
  formatter: SymbolFormatter,
): RichText[] {
  const feet = columns.map(({ terminal }) => terminals[terminal]);
  let syllables = 0;
  const syllableCells = columns.map(({ left = START, part, stress }) => {
    if (!opensSyllable(left, part)) return GOES_ON;
    return showsStress ? STRESSES[stress] : String(++syllables);
  });
  const rows = [
    ["letters", ...feet.map(({ letters }) => formatter.letterCell(...letters))],
    ["sound", ...feet.map(({ phones }) => formatter.phonesCell(phones))],
    ["class", ...feet.map(({ broadClass }) => broadClass)],
    ["part", ...columns.map(({ part }) => PARTS[part])],
    ["syllable", ...syllableCells],
    ["morph", ...columns.map(({ morph, opensMorph }) => (opensMorph ? MORPHS[morph] : GOES_ON))],
  ];
  const lead = strict ? "The likeliest parse" : "No parse fits the whole word. The nearest";
  return [paragraph(`${lead}, in morphs and syllables learned from this lexicon:`), { kind: "table", rows }];
}
