import type { Exported, Format } from "../../formats/format";
import type { Lexicon } from "../../lexicon/lexicon";
import { Notation, phoneSetNamed } from "../../phones/notation";
import type { PhoneSet } from "../../phones/phone-set";
import { Translator } from "../../phones/translate/translator";
import { InputError } from "../../support/input-error";
import { Tally } from "../../support/tally";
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
}

/** The lexicon in another format. Its symbols stay, unless `phones` or the format itself calls for another set. */
export function convert(lexicon: Lexicon, format: Format, phones?: PhoneSet): Converted {
  const losses = new Tally<string>();
  const lose = (what: string): void => losses.add(what);
  let entries: Exported[] = lexicon.entries().map(({ headword, symbols, tag, numbers }) => ({
    headword,
    symbols,
    tag,
    numbers: numbers?.map(({ value }) => value),
  }));

  const wanted = phones ?? requiredPhoneSet(format, entries, lexicon.notation);
  if (!wanted || wanted === lexicon.notation.phoneSet || entries.length === 0) {
    return { text: write(format, entries, lexicon.notation, lose), losses };
  }
  if (!lexicon.notation.phoneSet) {
    throw new InputError(
      `Its phone set is unknown, so it cannot be translated to ${wanted.title}. Name it with --phone-set.`,
    );
  }
  const translator = new Translator(lexicon.notation, [...lexicon.symbolCounts.keys()], wanted);
  entries = entries.map((entry) => {
    const { symbols, lost } = translator.translate(entry.symbols);
    lost.forEach(lose);
    return { ...entry, symbols };
  });
  return { text: write(format, entries, new Notation(wanted), lose), phoneSet: wanted, losses };
}

/** The phone set that a reader of the format would take the symbols to be in, whatever they are. */
function requiredPhoneSet(format: Format, entries: readonly Exported[], notation: Notation): PhoneSet | undefined {
  if (notation.phoneSet && IPA_FORMATS.includes(format.id)) return phoneSetNamed("ipa");
  const trial = write(format, entries.slice(0, TRIAL_ENTRIES), notation, () => undefined);
  const { phoneSet } = format.open(splitLines(trial).texts);
  return phoneSet === undefined ? undefined : phoneSetNamed(phoneSet);
}

function write(format: Format, entries: readonly Exported[], notation: Notation, lose: (what: string) => void): string {
  if (!format.write) throw new InputError(`The format ${format.id} can be read, but not written.`);
  return format.write(entries, notation, lose);
}
