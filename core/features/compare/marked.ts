import type { Entry } from "../../formats/block";
import { Lexicon } from "../../lexicon/lexicon";
import { editDistance, editScript } from "../../support/difference";

/** A stretch of a pronunciation, and whether it differs from the one that it is shown beside. */
export interface Stretch {
  readonly text: string;
  readonly differs: boolean;
}

/** The symbols as the lexicon writes them, with those marked that `other` does not have there. */
export function markedAgainst(lexicon: Lexicon, symbols: readonly string[], other: readonly string[]): Stretch[] {
  const gap = lexicon.reader.join(["a", "b"]).slice(1, -1);
  const stretches: { text: string; differs: boolean }[] = [];
  const append = (text: string, differs: boolean): void => {
    const last = stretches.at(-1);
    if (last?.differs === differs) last.text += text;
    else if (text !== "") stretches.push({ text, differs });
  };
  for (const [own, theirs] of editScript(symbols, other, "")) {
    if (own === "") continue;
    if (stretches.length > 0) append(gap, own !== theirs && stretches[stretches.length - 1].differs);
    append(lexicon.reader.join([own]), own !== theirs);
  }
  return stretches;
}

/** For plain text: `F [ER1] N`. */
export function bracketed(stretches: readonly Stretch[]): string {
  return stretches.map(({ text, differs }) => (differs ? `[${text}]` : text)).join("");
}

/** The one of the pronunciations that is fewest edits away. */
export function nearestTo(symbols: readonly string[], entries: readonly Entry[]): readonly string[] {
  return entries
    .map((entry) => entry.symbols)
    .reduce((best, next) => (editDistance(next, symbols) < editDistance(best, symbols) ? next : best));
}
