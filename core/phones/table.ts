import { featuresOf } from "./features";
import type { Sound } from "./phone-set";

/** Reads `key value key value …`, the shape in which phone tables are easiest to proofread. */
export function table(text: string): ReadonlyMap<string, string> {
  const cells = text.trim().split(/\s+/);
  return new Map(cells.flatMap((cell, i) => (i % 2 === 0 ? [[cell, cells[i + 1]] as const] : [])));
}

/** The sound of a symbol in a table of IPA values. */
export function soundIn(
  phones: ReadonlyMap<string, string>,
  base: string,
  stress?: Sound["stress"],
): Sound | undefined {
  const ipa = phones.get(base);
  return ipa === undefined ? undefined : { kind: "phone", base, stress, ipa, vowel: featuresOf(ipa)?.syllabic };
}

/** The same, where a vowel may end in a stress digit. */
export function soundWithDigit(phones: ReadonlyMap<string, string>, symbol: string): Sound | undefined {
  if (!/.[012]$/.test(symbol)) return soundIn(phones, symbol);
  const sound = soundIn(phones, symbol.slice(0, -1), Number(symbol.at(-1)) as Sound["stress"]);
  return sound?.vowel ? sound : undefined;
}
