import { Heap } from "../../support/heap";
import type { LetterRules } from "./extract";

/**
 * How many rules each letter keeps when the set is cut to `size` (section 3.5). A rule was chosen in the light of those
 * before it, so each letter keeps its first few, and the letter whose next rule gains most goes next. No default is cut.
 */
export function sharesOf(model: readonly LetterRules[], size: number): number[] {
  const shares = model.map(({ gains }) => Math.min(1, gains.length));
  const nextGain = (letter: number): number => model[letter].gains.at(shares[letter]) ?? 0;
  const queue = new Heap<number>((a, b) => (nextGain(a) - nextGain(b) || b - a) > 0);
  for (const letter of model.keys()) queue.push(letter);
  let room = size - shares.reduce((sum, share) => sum + share, 0);
  for (let letter = queue.pop(); letter !== undefined && nextGain(letter) > 0 && room-- > 0; letter = queue.pop()) {
    shares[letter]++;
    queue.push(letter);
  }
  return shares;
}
