import { sequenceAt } from "../support/packed";
import type { EncodedEntry } from "./encoded-entry";
import type { HeldOutModels } from "./models/held-out-models";

const LONGEST_CONTRACTION = 5;
/** Above this many phones a letter, the script writes syllables or words, and one sign is an ordinary word. */
const ALPHABETIC = 1.5;

/** Whether the spelling is not meant to be read as a word, so that its odd sound says nothing against it. */
export function isAbbreviation(heldOutModels: HeldOutModels, encoded: EncodedEntry): boolean {
  const { graphemes, spellings, pronunciations } = heldOutModels.joint.corpus;
  const { letters } = encoded;
  if (letters.some((letter) => /[\p{N}.]/u.test(graphemes[letter]))) return true;
  if (letters.length === 1) return pronunciations.ids.length < ALPHABETIC * spellings.ids.length;
  return isSpelledOut(heldOutModels, encoded, 0, 0) || isContraction(heldOutModels, encoded);
}

/** Said letter by letter, as the lexicon's own one-letter entries name them. An ending may follow an apostrophe. */
function isSpelledOut(heldOutModels: HeldOutModels, encoded: EncodedEntry, position: number, read: number): boolean {
  const { graphemes, pronunciations, sounds } = heldOutModels.joint.corpus;
  const { letters, phones } = encoded;
  if (position === letters.length) return read === phones.length;
  if (position > 0 && /\p{P}/u.test(graphemes[letters[position]])) {
    return position >= letters.length - 2 || isSpelledOut(heldOutModels, encoded, position + 1, read);
  }
  const soundsAlike = (phone: number, i: number): boolean => {
    const other = sounds.at(phones[read + i] ?? sounds.length);
    return sounds[phone].base === other?.base && sounds[phone].tone === other.tone;
  };
  // The first name that fits is taken, so that a long word cannot branch without end.
  const name = heldOutModels.families
    .examplesOf([letters[position]])
    .map((example) => sequenceAt(pronunciations, example))
    .find((said) => said.every(soundsAlike));
  return name !== undefined && isSpelledOut(heldOutModels, encoded, position + 1, read + name.length);
}

/** A few letters of a longer listed word, said as that word: `MR` for `MISTER`. */
function isContraction(heldOutModels: HeldOutModels, { letters, phones, echoesAbove }: EncodedEntry): boolean {
  if (letters.length > LONGEST_CONTRACTION || phones.length < letters.length + 2 || echoesAbove) return false;
  return heldOutModels.spellingsOf(phones).some((full) => {
    const matched = full.reduce((count, letter) => count + +(letter === letters[count]), 0);
    return full[0] === letters[0] && matched === letters.length && full.length >= letters.length + 2;
  });
}
