import { listed, shortened } from "../../support/wording";
import type { Division } from "../table/division";
import { contentOf, splitCells } from "./cells";
import type { Layout } from "./grammar";

const DIVISIONS: Partial<Record<Division, string>> = {
  ipa: "IPA without spaces",
  sampa: "SAMPA without spaces",
  letters: "readings divided into their letters",
};

/** `undefined` for a word and then its phones, as the format's name says. */
export function describeLayout(layout: Layout): string | undefined {
  const { columns, wordColumn, phonesColumn, division, freeForm, mayBeUnspaced, headers, delimiter } = layout;
  const header = headers.at(-1) ?? "";
  const names = delimiter ? splitCells(header, header.length, delimiter).map((cell) => contentOf(header, cell)) : [];
  const label = (index: number): string => `${index + 1}${names[index] ? ` (${shortened(names[index])})` : ""}`;
  const [first, ...variants] = columns?.pronunciations ?? [phonesColumn];
  const isSelfEvident = !columns && phonesColumn === 1 && !layout.frontMatter && !/[|:]/.test(delimiter ?? "");
  const parts = [
    !isSelfEvident && `words in column ${label(wordColumn)}, pronunciations in column ${label(first)}`,
    variants.length > 0 && `variants in ${listed(variants.map(label))}`,
    columns?.tag !== undefined && `tags in ${label(columns.tag)}`,
    columns?.probability !== undefined && `probabilities in ${label(columns.probability)}`,
    division &&
      (mayBeUnspaced === true || (freeForm === true && (columns !== undefined || division === "sampa"))) &&
      DIVISIONS[division],
  ];
  return parts.filter((part) => typeof part === "string").join(", ") || undefined;
}
