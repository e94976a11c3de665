import type { Example } from "./align/corpus";

const FILLER_WORD = /^(<.+>|\[.+\]|\{.+\}|\+\+.+\+\+|!SIL|!?SENT[-_](START|END)|_pause)$/i;
const FILLER_PHONE = /^(sil[BE]?|spn|nsn|sp|pau|\+.+\+)$/i;

/** False for the silences, noises and placeholders that recognisers list beside words. Nothing is learned from them. */
export function isSpeech({ headword, symbols }: Example): boolean {
  return !FILLER_WORD.test(headword) && !(symbols.length === 1 && FILLER_PHONE.test(symbols[0]));
}
