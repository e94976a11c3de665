import type { Reference } from "../../lexicon/reference";
import { Notation } from "../../phones/notation";
import type { PhoneSet, Sound } from "../../phones/phone-set";
import { segmentIpa } from "../../phones/segment";
import { ipaKey } from "../../phones/translate/speller";
import { joinPhones } from "../../phones/translate/translator";
import { sameSequence } from "../../support/packed";
import { Tally } from "../../support/tally";
import { PhoneMap, toneless, type Usage } from "./phone-map";
import { withProsody } from "./prosody";
import { conventionsOf, usualConventionsOf, type Conventions } from "./prosody-conventions";
import type { Translation } from "./translation";

/** So many entries show a lexicon's habits. */
const SAMPLED_ENTRIES = 2000;

export const NO_COUNTERPART = "have a symbol with no counterpart in this lexicon";

/** A lexicon, and the phone set that it is taken to be in. */
export interface InPhoneSet {
  readonly lexicon: Reference;
  readonly phoneSet: PhoneSet;
}

/** Translates by way of IPA, into the phones and habits that the target shows. */
export function translationBySet(from: InPhoneSet, to: InPhoneSet, isSpaced: boolean): Translation {
  const [source, target] = [usageOf(from), usageOf(to)];
  const isSameSet = from.phoneSet === to.phoneSet;
  const sample = sampleOf(to.lexicon);
  const theirs = conventionsOf(sampleOf(from.lexicon), source.notation);
  const conventions = settled(conventionsOf(sample, target.notation), isSameSet ? theirs : {}, target);
  const keepsProsody = isSameSet && agree(conventions, theirs);
  const phones = new PhoneMap(source, target, sequencesIn(sample, target.notation));
  const isSegmented = !isSpaced && to.phoneSet.id === "ipa";

  const respell = remembered((sound: Sound): Sound[] | undefined => {
    if (sound.kind === "stress" || sound.kind === "boundary") return [sound];
    const dropsTone = sound.tone !== undefined && conventions.tonal === false && !keepsProsody;
    if (dropsTone && sound.kind === "tone") return [];
    const bases = phones.basesOf(dropsTone ? { ...sound, tone: undefined, ipa: toneless(sound.ipa ?? "") } : sound);
    const divided = isSegmented ? bases?.flatMap((base) => segmentIpa(base).symbols) : bases;
    const sounds = divided?.map((base) => ({ ...target.notation.sound(base), base }));
    const first = Math.max(0, sounds?.findIndex(({ vowel }) => vowel) ?? 0);
    return sounds?.map(({ kind, base, tone, ipa, vowel }, i, { length }) => ({
      kind,
      base,
      stress: i === first ? sound.stress : undefined,
      tone,
      ipa: length > 1 ? ipa : sound.ipa,
      // A diphthong that is written in two parts is still one syllable.
      vowel: vowel && (i === first || to.phoneSet.inventory !== undefined),
    }));
  });
  const isKept = remembered((symbol: string): boolean => {
    const sound = source.notation.sound(symbol);
    // Within one set, a symbol outside it is the source's own affair, like any other slip there.
    if (sound.ipa === undefined) return true;
    return sameSequence(respell(sound)?.map(({ base }) => base) ?? [], [sound.tone ? sound.ipa : sound.base]);
  });
  const isOne = remembered((ipa: string) => phones.joins(ipa));
  const soundsOf = (symbols: readonly string[]): Sound[] => {
    const sounds = source.notation.soundsOf(symbols);
    return from.phoneSet.inventory ? sounds : joinPhones(sounds, isOne);
  };

  return {
    notation: target.notation,
    translate(symbols) {
      const written = soundsOf(symbols);
      if (keepsProsody && written.length === symbols.length && symbols.every(isKept)) return symbols;
      const sounds: Sound[] = [];
      for (const sound of written) {
        const respelled = respell(sound);
        if (!respelled) return NO_COUNTERPART;
        sounds.push(...respelled);
      }
      if (!sounds.some(({ kind }) => kind === "phone")) return NO_COUNTERPART;
      return withProsody(sounds, (from.phoneSet.inventory ? source : target).notation, conventions, isSpaced);
    },
  };
}

function usageOf({ lexicon: { notation, symbolCounts }, phoneSet }: InPhoneSet): Usage {
  return { phoneSet, symbolCounts, notation: notation.phoneSet === phoneSet ? notation : new Notation(phoneSet) };
}

function sampleOf({ blocks }: Reference): (readonly string[])[] {
  const stride = Math.ceil(blocks.length / SAMPLED_ENTRIES);
  const entries = blocks.filter((_, i) => i % stride === 0).flatMap((block) => block.entries);
  return entries.map(({ symbols }) => symbols).filter(({ length }) => length > 0);
}

function sequencesIn(pronunciations: readonly (readonly string[])[], notation: Notation): Tally<string> {
  const keyOf = remembered((symbol: string) => ipaKey(notation.sound(symbol).ipa ?? symbol));
  return Tally.of(
    pronunciations.flatMap((symbols) => symbols.slice(1).map((next, i) => keyOf(symbols[i]) + keyOf(next))),
  );
}

/** Where a small lexicon does not tell, it does as a source in its own set does, or else as is usual. */
function settled(shown: Conventions, inherited: Conventions, { phoneSet }: Usage): Conventions {
  const conventions = { ...usualConventionsOf(phoneSet), ...inherited, ...shown };
  // Bare monosyllables are all that some small lexicons have to show that they mark no stress.
  const isBare = shown.stressesMonosyllables === false && shown.primaryMark === undefined;
  return isBare && inherited.stressesMonosyllables !== false ? { ...conventions, stressed: false } : conventions;
}

/** Only what the source shows clearly can disagree. */
function agree(conventions: Conventions, theirs: Conventions): boolean {
  return (Object.keys(theirs) as (keyof Conventions)[]).every(
    (convention) => conventions[convention] === theirs[convention],
  );
}

function remembered<Key, Value>(find: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, find(key));
    return values.get(key) as Value;
  };
}
