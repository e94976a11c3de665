import { symbolSpan, type Entry } from "../formats/block";
import type { EncodedEntry, Reading, Repair } from "../ranking/encoded-entry";
import type { LexiconModels } from "../ranking/lexicon-models";
import type { PairAssessment } from "../ranking/mismatch";
import type { HeldOutModels } from "../ranking/models/held-out-models";
import { editCount, isSwap } from "../ranking/repairs";
import { difference, startAlike } from "../support/difference";
import { sameSequence, sequenceAt } from "../support/packed";
import type { Span } from "../support/text";
import type { Fault, Fix, Rule } from "./finding";
import { addVariant, replaceHeadword, replacePronunciation } from "./fixes";

/** A rule that puts the judge's doubt about an entry into words. It never changes the score. */
export interface LearnedCheck extends Rule {
  /** `undefined` if the doubt is not of this rule's kind. */
  explain(doubt: Doubt): Fault | undefined;
}

/** Its fold is held out while it is explained. */
export interface Doubt {
  readonly models: LexiconModels;
  readonly heldOutModels: HeldOutModels;
  readonly entry: Entry;
  readonly encoded: EncodedEntry;
  readonly assessment: PairAssessment;
}

const MOST_REPAIRS = 3;
const ORDINALS = ["first", "second", "third", "fourth", "fifth"];

/** The entry with its likeliest repair, if that is one small change of its phones. */
export function slipOfPhones({ assessment, encoded }: Doubt): { written: Reading; repair: Repair } | undefined {
  const [written, repair] = [assessment.evidence?.written, assessment.repairs.at(0)];
  const isSmall =
    written && repair?.letters === encoded.letters && editCount(written, repair) <= 2 && !encoded.echoesAbove;
  return isSmall ? { written, repair } : undefined;
}

/** The letters to which the repair gives the phones that it changes; for one that only drops phones, the letter before. */
export function disputedLetters({ encoded }: Doubt, { phones, links, cuts }: Repair): number[] {
  const { start, otherEnd } = difference(encoded.phones, phones);
  const [from, to] = start < otherEnd ? [start, otherEnd] : [Math.max(0, start - 1), Math.max(1, start)];
  return [...links.keys()].filter((at) => cuts[at] < to && cuts[at + 1] > Math.max(from, cuts[at]));
}

/** Ends a message with `; FERNS is already F ER1 N Z`, if a longer or shorter form of the word has these very phones. */
export function takenBy({ models, heldOutModels, encoded: { letters, phones } }: Doubt): string {
  const { spellings, pronunciations } = models.joint.corpus;
  const owner = heldOutModels
    .homophonesOf(phones)
    .find(
      (example) =>
        startAlike(letters, sequenceAt(spellings, example)) &&
        sameSequence(sequenceAt(pronunciations, example), phones),
    );
  return owner === undefined
    ? ""
    : `; ${models.headwordAt(owner)} is already ${models.formatter.pronunciation(phones)}`;
}

/** Says in one sentence what the repair finds wrong, and where. */
export function describeSlip(doubt: Doubt, repair: Repair): string {
  const { formatter } = doubt.models;
  const { phones } = doubt.encoded;
  const word = doubt.entry.headword;
  const { start, end, otherEnd } = difference(phones, repair.phones);
  if (start === otherEnd) return `No letter of ${word} accounts for the ${strayPhones(doubt, start, end)}.`;
  const written = formatter.phones(phones.slice(start, end));
  const expected = formatter.phones(repair.phones.slice(start, otherEnd));
  const disputed = disputedLetters(doubt, repair);
  const spelled = namedLetters(doubt, disputed);
  if (start === phones.length && disputed.length > 1) return `${word} stops short, with no ${expected} for ${spelled}.`;
  if (start === end) return `${word} has no ${expected} for ${spelled}.`;
  if (isSwap(phones, repair.phones)) return `${word} has ${written} for ${spelled}, the wrong way round.`;
  return `${word} has ${written} rather than ${expected} for ${spelled}.`;
}

/** `final Z`, `repeated T`, `S after K`. */
function strayPhones({ models: { formatter }, encoded: { phones } }: Doubt, start: number, end: number): string {
  const stray = formatter.phones(phones.slice(start, end));
  if (end === start + 1 && phones[start - 1] === phones[start]) return `repeated ${stray}`;
  if (end === phones.length) return `final ${stray}`;
  return start === 0 ? `initial ${stray}` : `${stray} after ${formatter.phones([phones[start - 1]])}`;
}

/** The letters from the first position to the last, accents kept whole; where the word has them twice, says which. */
function namedLetters({ models, encoded: { letters } }: Doubt, positions: readonly number[]): string {
  const isAccent = (at: number): boolean => at < letters.length && /^\p{M}/u.test(models.alphabet.word([letters[at]]));
  let [from, to] = [positions[0], positions[positions.length - 1] + 1];
  while (from > 0 && isAccent(from)) from--;
  while (isAccent(to)) to++;
  const named = letters.slice(from, to);
  const fits = (at: number): boolean => named.every((letter, i) => letters[at + i] === letter);
  const places = [...letters.keys()].filter((at) => fits(at) && !isAccent(at + named.length));
  const ordinal = places.length > 1 ? ORDINALS.at(places.indexOf(from)) : undefined;
  return ordinal ? `the ${ordinal} ${models.formatter.quoted(named)}` : models.formatter.quoted(named);
}

/** The underline and the fixes that the verdict's repairs give. */
export function remedies(doubt: Doubt): Pick<Fault, "entry" | "span" | "fixes"> {
  const { models, entry, encoded, assessment } = doubt;
  const { lexicon, alphabet } = models;
  const repairs = assessment.repairs.slice(0, MOST_REPAIRS);
  const fixes = repairs.flatMap((repair, rank): Fix[] => {
    if (repair.letters !== encoded.letters) {
      const headword = respelledHeadword(doubt, repair);
      return [replaceHeadword(lexicon, entry, headword)];
    }
    const symbols = alphabet.pronunciation(repair.phones, entry.symbols);
    const replacement = replacePronunciation(lexicon, entry, symbols);
    return rank === 0 ? [replacement, addVariant(lexicon, entry, symbols)] : [replacement];
  });
  if (repairs.length === 0) return { entry, span: symbolSpan(entry), fixes };
  const span =
    repairs[0].letters === encoded.letters
      ? disputedSpan(entry, alphabet.pronunciation(repairs[0].phones, entry.symbols))
      : entry.headwordSpan;
  return { entry, span, fixes };
}

/** Each letter has the case that the headword has in that place, and the whole has its Unicode form. */
export function respelledHeadword({ models, entry: { headword } }: Doubt, { letters }: Reading): string {
  const model = Array.from(headword.normalize("NFC"));
  const capitals = model.filter((letter) => letter !== letter.toLowerCase());
  const word = models.alphabet.word(letters);
  const cased =
    capitals.length > 1 && headword === headword.toUpperCase()
      ? word.toUpperCase()
      : Array.from(word, (letter, i) => (capitals.includes(model[i]) ? letter.toUpperCase() : letter)).join("");
  return headword === headword.normalize("NFC") ? cased : cased.normalize("NFD");
}

/** The symbols that a repair changes; where it only adds, those on both sides of the gap. */
export function disputedSpan(entry: Entry, repaired: readonly string[]): Span {
  const { start, end } = difference(entry.symbols, repaired);
  if (start < end) return symbolSpan(entry, start, end);
  return symbolSpan(entry, Math.max(0, start - 1), Math.min(entry.symbols.length, end + 1));
}
