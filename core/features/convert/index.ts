import { targetNamed } from "../../checks/targets";
import type { Target } from "../../checks/targets/target";
import { isSpokenWord } from "../../formats/fillers";
import type { Exported, Format } from "../../formats/format";
import { declaredLanguage } from "../../formats/pls";
import type { Lexicon } from "../../lexicon/lexicon";
import { ipa } from "../../phones/ipa";
import { Notation, phoneSetNamed } from "../../phones/notation";
import type { PhoneSet } from "../../phones/phone-set";
import { Translator } from "../../phones/translate/translator";
import { InputError } from "../../support/input-error";
import { appendTo, Tally } from "../../support/tally";
import { splitLines } from "../../support/text";

/** Enough for a format to show which phone set it declares. */
const TRIAL_ENTRIES = 50;

/** Their readers take any symbols, but their users expect IPA. */
const IPA_FORMATS = ["ipa-dict", "wikipron", "britfone"];

export interface Converted {
  readonly text: string;
  /** The set that the symbols were translated to, if they were. */
  readonly phoneSet?: PhoneSet;
  /** What the target cannot hold, each with the number of entries that had it. */
  readonly losses: Tally<string>;
  /** The same for what the file says beside its entries. */
  readonly extras: Tally<string>;
  /** The words that need a person, by the sentence that says why. */
  readonly words: ReadonlyMap<string, readonly string[]>;
}

/**
 * The lexicon in another format. Its symbols stay, unless `phones` or the format itself calls for another set. Entries
 * that the lexicon's target would refuse are left out.
 */
export function convert(lexicon: Lexicon, format: Format, phones?: PhoneSet): Converted {
  const { blocks, reader, notation, options } = lexicon;
  const losses = new Tally<string>();
  const lose = (what: string): void => losses.add(what);
  const words = new Map<string, string[]>();
  const target = targetNamed(options.target);
  let entries: Exported[] = lexicon.entries().map(({ headword, symbols, tag, numbers }) => ({
    headword,
    symbols,
    tag,
    numbers: numbers?.map(({ value }) => value),
  }));
  const wanted =
    phones ?? (target?.formats[0] === "pls" && notation.phoneSet ? ipa : requiredPhoneSet(format, entries, notation));
  const phoneSet = wanted !== notation.phoneSet && entries.length > 0 ? wanted : undefined;
  if (phoneSet) {
    const translator = translatorOf(lexicon, phoneSet);
    entries = entries.map((entry) => {
      const { symbols, lost } = translator.translate(entry.symbols);
      const odd = isSpokenWord(entry) ? translator.unmappable(entry.symbols) : undefined;
      if (odd !== undefined) appendTo(words, `${phoneSet.title} has nothing like [${odd}], so check`, entry.headword);
      lost.forEach(lose);
      return { ...entry, symbols };
    });
  }
  // A phone list says that the user has a model of their own.
  if (target?.fromArpabet && (phoneSet ?? notation.phoneSet)?.id === "arpabet" && !options.phoneList) {
    entries = entries.map((entry) => {
      const symbols = entry.symbols.map((symbol) => target.fromArpabet?.(symbol) ?? symbol);
      if (/\d/.test(entry.symbols.join()) && !/\d/.test(symbols.join())) lose("stress");
      return { ...entry, symbols };
    });
  }
  if (target) entries = acceptedBy(target, entries, (cause, word) => appendTo(words, cause, word));
  const language = options.language ?? (lexicon.format.id === "pls" ? declaredLanguage(blocks) : undefined);
  const extras = Tally.of(blocks.flatMap((block) => reader.extrasOf?.(block) ?? []));
  const text = write(format, entries, phoneSet ? new Notation(phoneSet) : notation, lose, language);
  return { text, phoneSet, losses, extras, words };
}

function translatorOf({ notation, symbolCounts }: Lexicon, wanted: PhoneSet): Translator {
  if (!notation.phoneSet)
    throw new InputError(
      `Its phone set is unknown, so it cannot be translated to ${wanted.title}. Name it with --phone-set.`,
    );
  const syllabic = [notation.phoneSet, wanted].find(({ hasSyllables }) => hasSyllables);
  if (syllabic) throw new InputError(`The symbols of ${syllabic.title} are whole syllables, which are not translated.`);
  return new Translator(notation, [...symbolCounts.keys()], wanted);
}

/** Each entry once, since translation may have made two alike. */
function acceptedBy(
  target: Target,
  entries: readonly Exported[],
  refuse: (cause: string, word: string) => void,
): Exported[] {
  const seen = new Set<string>();
  return entries.filter(({ headword, symbols, tag = "" }) => {
    const key = [headword, target.formats[0] === "festival" ? tag : "", ...symbols].join("\t");
    const cause = seen.has(key) ? "needs no entry twice" : target.refusesEntry?.({ headword, symbols });
    seen.add(key);
    if (cause !== undefined) refuse(`${target.title} ${cause}. Left out`, headword);
    return cause === undefined;
  });
}

/** The phone set that a reader of the format would take the symbols to be in, whatever they are. */
function requiredPhoneSet(format: Format, entries: readonly Exported[], notation: Notation): PhoneSet | undefined {
  if (notation.phoneSet && IPA_FORMATS.includes(format.id)) return phoneSetNamed("ipa");
  const trial = write(format, entries.slice(0, TRIAL_ENTRIES), notation, () => undefined);
  if (trial.trim() === "" || entries.length === 0) return undefined;
  const { phoneSet } = format.open(splitLines(trial).texts);
  return phoneSet === undefined ? undefined : phoneSetNamed(phoneSet);
}

function write(
  format: Format,
  entries: readonly Exported[],
  notation: Notation,
  lose: (what: string) => void,
  language?: string,
): string {
  if (!format.write) throw new InputError(`The format ${format.id} can be read, but not written.`);
  return format.write(entries, notation, lose, language);
}
