import type { Analysis } from "../../analysis/analysis";
import { ipa } from "../../phones/ipa";
import { Notation } from "../../phones/notation";
import { segmentIpa, SPACE } from "../../phones/segment";
import { Translator } from "../../phones/translate/translator";
import { InputError } from "../../support/input-error";
import { shortened } from "../../support/wording";
import { PhoneReader, type TypedPhones } from "./typed-phones";

/** What a typed word or pronunciation sounds like. A word that is not listed is predicted. */
export function pronunciationsMeant(analysis: Analysis, typed: string): (readonly string[])[] {
  const text = typed.trim();
  if (text === "") throw new InputError("Type a word or a pronunciation.");
  const listed = analysis.lookUp(text);
  if (listed.length > 0) return listed.map(({ symbols }) => symbols);
  const phones = phonesMeant(analysis, text);
  const isEnclosed = /^\/.*\/$|^\[.*\]$/.test(text);
  // Letters are often phones too, so what is written in one piece is a word if it can be.
  const isPronunciation = isEnclosed || (phones.obstacle === undefined && /[ ɐ-˿]/.test(text));
  const word = isPronunciation ? undefined : analysis.models?.predict(text, 1);
  const symbols = word?.predictions.at(0)?.symbols ?? phones.symbols;
  if (symbols.length > 0) return [symbols];
  const asWord = isPronunciation ? "" : ` As a word, ${word?.obstacle ?? "it is not listed"}.`;
  throw new InputError(`Cannot tell how ${shortened(text)} sounds.${asWord} As phones, ${phones.obstacle}.`);
}

/** In the lexicon's own symbols, in its symbols typed in the other case, or in IPA. */
function phonesMeant({ lexicon, references }: Analysis, text: string): TypedPhones {
  const reader = new PhoneReader(lexicon, references);
  const { phoneSet } = lexicon.notation;
  const forms = [text, ...(text.includes(" ") || /^[/[]/.test(text) ? [text.toUpperCase(), text.toLowerCase()] : [])];
  const readings = forms.map((form) => reader.read(form));
  const own = readings.find(({ obstacle }) => obstacle === undefined);
  const symbols = segmentIpa(text).symbols.filter((symbol) => symbol !== SPACE);
  if (own || !phoneSet || phoneSet === ipa || !symbols.every((symbol) => ipa.sound(symbol))) return own ?? readings[0];
  const translated = reader.read(
    new Translator(new Notation(ipa), symbols, phoneSet).translate(symbols).symbols.join(" "),
  );
  return translated.obstacle === undefined ? translated : readings[0];
}
