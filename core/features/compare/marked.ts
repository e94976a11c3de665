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
  const own = editScript(symbols, other, "").filter(([symbol]) => symbol !== "");
  return markedWhere(lexicon, symbols, (at) => own[at][0] !== own[at][1]);
}

export function markedWhere(
  lexicon: Lexicon,
  symbols: readonly string[],
  isMarked: (at: number) => boolean,
): Stretch[] {
  const gap = lexicon.reader.join(["a", "b"]).slice(1, -1);
  const stretches: { text: string; differs: boolean }[] = [];
  const append = (text: string, differs: boolean): void => {
    const last = stretches.at(-1);
    if (last?.differs === differs) last.text += text;
    else if (text !== "") stretches.push({ text, differs });
  };
  symbols.forEach((symbol, at) => {
    if (at > 0) append(gap, isMarked(at) && isMarked(at - 1));
    append(lexicon.reader.join([symbol]), isMarked(at));
  });
  return stretches;
}

/** For plain text: `F [ER1] N`. */
export function bracketed(stretches: readonly Stretch[]): string {
  return stretches.map(({ text, differs }) => (differs ? `[${text}]` : text)).join("");
}

/** The one of the pronunciations that is fewest edits away. */
export function nearestTo(symbols: readonly string[], entries: readonly Pick<Entry, "symbols">[]): readonly string[] {
  return entries
    .map((entry) => entry.symbols)
    .reduce((best, next) => (editDistance(next, symbols) < editDistance(best, symbols) ? next : best));
}
