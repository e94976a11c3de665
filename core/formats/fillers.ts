import type { Entry } from "./block";

const FILLER_WORD = /^(<.+>|\[[ -~]+\]|\[.{3,}\]|\{.+\}|\+\+.+\+\+|!SIL|!?SENT[-_](START|END)|_pause)$/i;
const FILLER_PHONE = /^(sil[BE]?|spn|nsn|sp|pau|\+.+\+)$/i;

/** False for the silences, noises and placeholders that recognisers list beside words. Nothing is learned from them. */
export function isSpokenWord({ headword, symbols }: Pick<Entry, "headword" | "symbols">): boolean {
  return !FILLER_WORD.test(headword) && !(symbols.length === 1 && FILLER_PHONE.test(symbols[0]));
}
