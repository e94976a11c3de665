import { Tally } from "../../support/tally";

/**
 * How well the letters of a word tell which characters its partner has, from 0 to 1. For each letter it is the gain in
 * the chance of the character that goes with it most, so ids, labels and glosses come out near 0.
 */
export function foretelling(words: readonly string[], partners: readonly string[]): number {
  const characters = (cell: string): Set<string> => new Set(cell.toLowerCase().replace(/[\s\d]/g, ""));
  const [letters, sounds] = [new Tally<string>(), new Tally<string>()];
  const together = new Map<string, Tally<string>>();
  words.forEach((word, row) => {
    const partner = characters(partners[row]);
    for (const sound of partner) sounds.add(sound);
    for (const letter of characters(word)) {
      letters.add(letter);
      const beside = together.get(letter) ?? new Tally<string>();
      together.set(letter, beside);
      for (const sound of partner) beside.add(sound);
    }
  });
  let gain = 0;
  for (const [letter, beside] of together) {
    const count = letters.count(letter);
    // One row less, since any letter foretells its own row.
    const gains = Array.from(
      beside,
      ([sound, both]) => both - 1 - ((count - 1) * (sounds.count(sound) - 1)) / Math.max(1, words.length - 1),
    );
    gain += Math.max(0, ...gains);
  }
  return gain / Math.max(1, letters.total());
}
