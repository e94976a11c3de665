import type { Analysis } from "../../analysis/analysis";
import { InputError } from "../../support/input-error";
import { shortened } from "../../support/wording";
import { PhoneReader } from "./typed-phones";

/** What a typed word or pronunciation sounds like. A word that is not listed is predicted. */
export function pronunciationsMeant(analysis: Analysis, typed: string): (readonly string[])[] {
  const text = typed.trim();
  if (text === "") throw new InputError("Type a word or a pronunciation.");
  const listed = analysis.lookUp(text);
  if (listed.length > 0) return listed.map(({ symbols }) => symbols);
  const phones = new PhoneReader(analysis.lexicon, analysis.references).read(text);
  const isEnclosed = /^\/.*\/$|^\[.*\]$/.test(text);
  // Letters are often phones too, so what is written in one piece is a word if it can be.
  const isPronunciation = isEnclosed || (phones.obstacle === undefined && text.includes(" "));
  const word = isPronunciation ? undefined : analysis.models?.predict(text, 1);
  const symbols = word?.predictions.at(0)?.symbols ?? phones.symbols;
  if (symbols.length > 0) return [symbols];
  const asWord = isPronunciation ? "" : ` As a word, ${word?.obstacle ?? "it is not listed"}.`;
  throw new InputError(`Cannot tell how ${shortened(text)} sounds.${asWord} As phones, ${phones.obstacle}.`);
}
