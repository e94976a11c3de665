import type { Entry } from "../formats/block";
import { composed } from "../support/text";
import type { Lexicon } from "./lexicon";

/** So many second pronunciations show how the first are marked. */
const LOOKED_AT = 50;

/** The pronunciations of this very headword: unlike a look-up, `Polish` is not `polish`. */
export function variantsOf(lexicon: Lexicon, headword: string): readonly Entry[] {
  const entries = lexicon.lookUp(headword);
  if (entries.length === 1 && entries[0].headword === headword) return entries;
  const same = (entry: Entry): boolean =>
    entry.headword === headword || composed(entry.headword) === composed(headword);
  return entries.every(same) ? entries : entries.filter(same);
}

/** The number for one more pronunciation of the word, past any that is taken. */
export function nextVariantNumber(lexicon: Lexicon, headword: string): number | null {
  const variants = variantsOf(lexicon, headword);
  const next = lexicon.reader.variantNumber(variants.length);
  return next === undefined
    ? null
    : variants.reduce((most, { variant }) => Math.max(most, (variant?.value ?? 0) + 1), next);
}

/** Whether the first of several pronunciations has a number too, as in Britfone. */
export function numbersFirstVariant({ reader, blocks }: Lexicon): boolean {
  if (reader.variantNumber(1) === undefined) return false;
  let [afterOne, afterUnnumbered] = [0, 0];
  for (let index = 1; index < blocks.length && afterOne + afterUnnumbered < LOOKED_AT; index++) {
    const [previous, entry] = [blocks[index - 1].entries.at(-1), blocks[index].entries.at(0)];
    if (!entry?.variant || entry.headword !== previous?.headword) continue;
    if (!previous.variant) afterUnnumbered++;
    else if (previous.variant.value === 1) afterOne++;
  }
  return afterOne > afterUnnumbered;
}
