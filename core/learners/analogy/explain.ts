import type { Alphabet } from "../../align/alphabet";
import { code, paragraph, type Inline, type Passage } from "../../passages";
import type { Phrasing } from "../../phrasing";
import { ownerOf } from "../../support/packed";
import { listed, number } from "../../support/wording";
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
  phrasing: Phrasing,
): Passage[] {
  const items = best.path.flatMap((arc): Inline[][] => {
    const [from, to] = [Math.max(0, arc.start - 1), arc.end];
    const [atStart, atEnd] = [arc.start === 0, arc.end > letters.length];
    const place = atStart ? "Initial " : atEnd ? "Final " : "";
    const phones = alphabet.phonesOfLinks(best.links.slice(from, to));
    const sound = phones.length > 0 ? code(phrasing.phones(phones)) : "silent";
    const source = arc.isBridge
      ? "a guess from the letters alone"
      : `as in ${sourcesOf(arc, lattice, alphabet, phrasing)}`;
    return [[`${place}${phrasing.quoted(letters.slice(from, to))} is `, sound, `, ${source}`]];
  });
  const lead =
    lattice.ownPlaces.length > 0 ? "Without this word, pieces of the others give " : "Pieces of other words give ";
  return [paragraph(lead, code(phrasing.phones(best.phones)), ":"), { kind: "list", items }];
}

/** Short words are named first, because the piece is easiest to see in them. */
function sourcesOf({ low, high, frequency }: Arc, lattice: Lattice, alphabet: Alphabet, phrasing: Phrasing): string {
  const { substrings } = lattice;
  const byLetter = { starts: alphabet.inventory.firstLinks, ids: substrings.text };
  const step = Math.ceil((high - low) / MOST_EXAMINED);
  const words = Array.from(substrings.places.subarray(low, high))
    .filter((place) => !lattice.ownPlaces.includes(place))
    .filter((_, i) => i % step === 0)
    .map((place) => wordAt(substrings, place))
    .sort((a, b) => a.length - b.length)
    .map((links) => phrasing.letters(links.map((link) => ownerOf(byLetter, link))));
  const names = [...new Set(words)];
  const named = listed(names.slice(0, MOST_NAMED));
  return names.length > MOST_NAMED ? `${named} (${number(frequency)} times in all)` : named;
}
