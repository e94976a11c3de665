import type { Alphabet } from "../../align/alphabet";
import { ownerOf } from "../../support/packed";
import { code, paragraph, type Inline, type RichText } from "../../support/rich-text";
import { listed, number } from "../../support/wording";
import type { SymbolFormatter } from "../symbol-formatter";
import type { Analogy } from "./decide";
import type { Arc, Lattice } from "./lattice";
import { wordAt } from "./substrings";

const MOST_NAMED = 3;
const MOST_EXAMINED = 200;

/** The pieces of the best path, each with words that have it. */
export function explainAnalogy(
  letters: readonly number[],
  best: Analogy,
  lattice: Lattice,
  alphabet: Alphabet,
  formatter: SymbolFormatter,
): RichText[] {
  const items = best.path.flatMap((arc): Inline[][] => {
    const [from, to] = [Math.max(0, arc.start - 1), arc.end];
    const [atStart, atEnd] = [arc.start === 0, arc.end > letters.length];
    const place = atStart ? "Initial " : atEnd ? "Final " : "";
    const phones = alphabet.phonesOfLinks(best.links.slice(from, to));
    const sound = phones.length > 0 ? code(formatter.phones(phones)) : "silent";
    const source = arc.isBridge
      ? "a guess from the letters alone"
      : `as in ${sourcesOf(arc, lattice, alphabet, formatter)}`;
    return [[`${place}${formatter.quoted(letters.slice(from, to))} is `, sound, `, ${source}`]];
  });
  const lead =
    lattice.ownPlaces.length > 0 ? "Without this word, pieces of the others give " : "Pieces of other words give ";
  return [paragraph(lead, code(formatter.phones(best.phones)), ":"), { kind: "list", items }];
}

/** Short words are named first, because the piece is easiest to see in them. */
function sourcesOf(
  { low, high, frequency }: Arc,
  lattice: Lattice,
  alphabet: Alphabet,
  formatter: SymbolFormatter,
): string {
  const { substrings } = lattice;
  const byLetter = { starts: alphabet.inventory.firstLinks, ids: substrings.text };
  const step = Math.ceil((high - low) / MOST_EXAMINED);
  const words = Array.from(substrings.places.subarray(low, high))
    .filter((place) => !lattice.ownPlaces.includes(place))
    .filter((_, i) => i % step === 0)
    .map((place) => wordAt(substrings, place))
    .sort((a, b) => a.length - b.length)
    .map((links) => formatter.letters(links.map((link) => ownerOf(byLetter, link))));
  const names = [...new Set(words)];
  const named = listed(names.slice(0, MOST_NAMED));
  return names.length > MOST_NAMED ? `${named} (${number(frequency)} times in all)` : named;
}
