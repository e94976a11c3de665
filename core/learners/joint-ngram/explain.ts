import type { Alphabet } from "../../align/alphabet";
import { paragraph, type RichText } from "../../support/rich-text";
import { percent } from "../../support/wording";
import type { SymbolFormatter } from "../symbol-formatter";
import type { NgramModel } from "./ngram-model";

/** How sure each direction of reading is of each letter's sound. */
export function explainLinks(
  halves: readonly NgramModel[],
  { chunks, inventory: { firstLinks } }: Alphabet,
  letters: readonly number[],
  links: readonly number[],
  formatter: SymbolFormatter,
): RichText[] {
  const chanceRows = halves.map((half) => {
    const { states, probs } = half.trace(links);
    // The model gives a letter and its sound one probability, but here the letter is known.
    const chances = letters.map((letter, i) => {
      let total = 0;
      for (let link = firstLinks[letter]; link < firstLinks[letter + 1]; link++) total += half.prob(states[i], link);
      return percent(probs[i] / total);
    });
    return [half.reversed ? "what follows" : "what precedes", ...chances];
  });
  const rows = [
    ["letter", ...letters.map((letter) => formatter.letterCell(letter))],
    ["sound", ...links.map((link) => formatter.phonesCell(chunks[link]))],
    ...chanceRows,
  ];
  return [paragraph("The chance of each sound, given the letters and sounds on one side:"), { kind: "table", rows }];
}
