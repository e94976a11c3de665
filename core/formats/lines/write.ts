import type { Notation } from "../../phones/notation";
import { Tally } from "../../support/tally";
import type { Exported } from "../format";
import { readLine } from "../read-block";
import { alignedFields } from "./aligned";
import { escapeCell } from "./cells";
import { neutralNumbers, plainLayout, type Layout, type LineGrammar, decimal } from "./grammar";
import { LineReader } from "./reader";

type Lose = (what: string) => void;

/** A whole new file. Each line is read back, so that what the format cannot hold is left out and told, never garbled. */
export function writeLines(grammar: LineGrammar, entries: readonly Exported[], notation: Notation, lose: Lose): string {
  const layout = plainLayout(grammar);
  const reader = new LineReader(layout);
  const totals = Tally.of(entries.map(({ headword }) => headword));
  const seen = new Tally<string>();
  const lines: string[] = [];
  let previous: string | undefined;
  for (const entry of entries) {
    const { symbols } = entry;
    const headword = layout.delimiter || layout.spelling ? entry.headword : entry.headword.replaceAll(" ", "_");
    const numberFirst = layout.numbering === "all" && totals.count(entry.headword) > 1;
    const variant = reader.variantNumber(seen.count(headword)) ?? (numberFirst ? 1 : undefined);
    const phones =
      layout.division === "aligned" ? alignedFields(entry, notation) : [phonesField(reader.join(symbols), layout)];
    const line = [...leadingFields({ ...entry, headword }, variant, layout), ...phones].join(layout.separator);
    const back = readLine(reader, line).entries;
    const fits =
      layout.division !== "aligned" || (symbols.length <= headword.length && phones[0].length === headword.length);
    if (
      !fits ||
      back.length !== 1 ||
      back[0].headword !== headword ||
      (!layout.division && back[0].symbols.length !== symbols.length)
    ) {
      lose("entries that it would misread, which are left out");
      continue;
    }
    if (headword !== entry.headword) lose("spaces in headwords, which become _");
    if (entry.tag !== undefined && !layout.tagMark) lose("tags");
    if ((entry.numbers?.length ?? 0) > (back[0].numbers?.length ?? 0)) {
      lose(back[0].numbers ? "silence probabilities" : "probabilities");
    }
    const joinsPrevious = layout.slashes && layout.delimiter && headword === previous;
    if (joinsPrevious) lines[lines.length - 1] += `, ${phones[0]}`;
    else lines.push(line);
    seen.add(headword);
    previous = headword;
  }
  return lines.map((line) => `${line}\n`).join("");
}

function leadingFields(
  { headword, tag, numbers = [] }: Exported,
  variant: number | undefined,
  layout: Layout,
): string[] {
  const { spelling, tagMark, numbering, numberCounts = [0] } = layout;
  let word = spelling?.encode(headword) ?? headword;
  if (tagMark && tag) word += tagMark + tag.replace(/\s+/g, "_");
  if (numbering === "counter") return [word, String(variant)];
  if (variant !== undefined) word += `(${variant})`;
  const count = numberCounts.findLast((allowed) => allowed <= numbers.length) ?? numberCounts[0];
  const figures = neutralNumbers(count).map((neutral, i) => (i < numbers.length ? decimal(numbers[i]) : neutral));
  return [escapeCell(word, layout.delimiter), ...(layout.categories ? [`[${word}]`] : []), ...figures];
}

function phonesField(pronunciation: string, { slashes, delimiter }: Layout): string {
  return slashes ? `/${pronunciation}/` : escapeCell(pronunciation, delimiter);
}
