import { InputError } from "../support/input-error";
import type { Tally } from "../support/tally";
import { listed } from "../support/wording";
import { phoneSets } from "./index";
import type { PhoneSet, Sound } from "./phone-set";
import { putTogether, takenApart } from "./scripts/intermediate";
import { SPACE } from "./segment";
import { transcribe } from "./transcribe";

const LEAST_TELLTALES = 0.04;

/** The known phone set that covers most of a lexicon's symbols, if any has its signature there. */
export function detectPhoneSet(symbols: Tally<string>): PhoneSet | undefined {
  const total = symbols.total();
  let best: PhoneSet | undefined;
  let most = 0;
  for (const phoneSet of phoneSets) {
    const { coverage, telltale, beside } = phoneSet.signature;
    if (beside && ![...symbols.keys()].some((symbol) => beside.test(symbol))) continue;
    let [covered, telling] = [0, 0];
    for (const [symbol, count] of symbols) {
      const known = phoneSet.sound(symbol) !== undefined;
      if (known || plainSound(symbol).kind !== "phone") covered += count;
      if (known && telltale.test(symbol)) telling += count;
    }
    // IPA would take any syllable for phones run together.
    if (phoneSet.hasSyllables && covered >= coverage * total && telling >= total / 3) return phoneSet;
    if (!phoneSet.hasSyllables && covered > most && covered >= coverage * total && telling >= LEAST_TELLTALES * total)
      [best, most] = [phoneSet, covered];
  }
  return best;
}

/** Syllable dots, spaces and IPA's stress marks mean the same in any notation that has no other use for them. */
function plainSound(symbol: string): Sound {
  if (symbol === "ˈ" || symbol === "ˌ") return { kind: "stress", base: symbol, stress: symbol === "ˈ" ? 1 : 2 };
  return { kind: symbol === "." || symbol === SPACE ? "boundary" : "phone", base: symbol };
}

/** What a file declares whose phones are of no set that is known here. */
export const NO_PHONE_SET = "none";

export function phoneSetNamed(id: string): PhoneSet {
  const phoneSet = phoneSets.find((known) => known.id === id);
  if (phoneSet) return phoneSet;
  throw new InputError(`There is no phone set "${id}". The sets are ${listed(phoneSets.map((known) => known.id))}.`);
}

/** How one lexicon writes sounds. It answers for every symbol, in a known phone set or not. */
export class Notation {
  private readonly sounds = new Map<string, Sound>();

  constructor(readonly phoneSet: PhoneSet | undefined) {}

  sound(symbol: string): Sound {
    let sound = this.sounds.get(symbol);
    if (!sound) {
      const { kind, base, stress, tone, ipa, vowel } = this.phoneSet?.sound(symbol) ?? plainSound(symbol);
      // One shape for all keeps the loops over every symbol of a lexicon fast.
      sound = { kind, base, stress, tone, ipa, vowel };
      this.sounds.set(symbol, sound);
    }
    return sound;
  }

  /** Each symbol's sound in its place. A mark colours its vowel whether it touches it or not: `. ah` is ə, as `.ah` is. */
  soundsOf(symbols: readonly string[]): Sound[] {
    let mark = "";
    return symbols.map((symbol) => {
      const sound = this.sound(symbol);
      if (sound.kind === "stress") mark = symbol;
      if (!sound.vowel || mark === "") return sound;
      const { ipa = sound.ipa } = this.sound(mark + symbol);
      mark = "";
      return ipa === sound.ipa ? sound : { ...sound, ipa };
    });
  }

  /** The pronunciation as learners see it: Hangul and katakana in their parts, and phones with their marks. */
  phones(symbols: readonly string[]): readonly string[] {
    return this.marked(takenApart(symbols));
  }

  /**
   * Each phone with its free-standing marks, joined by spaces.
   * So marks are learned and predicted in the file's own form, and never take a letter to themselves.
   */
  marked(symbols: readonly string[]): readonly string[] {
    if (symbols.every((symbol) => this.sound(symbol).kind === "phone")) return symbols;
    const phones: string[] = [];
    let waiting = "";
    for (const symbol of symbols) {
      const { kind } = this.sound(symbol);
      if (kind === "phone") {
        phones.push(waiting + symbol);
        waiting = "";
      } else if (kind === "tone" && waiting === "" && phones.length > 0) phones[phones.length - 1] += ` ${symbol}`;
      else waiting += `${symbol} `;
    }
    if (waiting !== "" && phones.length > 0) phones[phones.length - 1] += ` ${waiting.slice(0, -1)}`;
    return phones;
  }

  /** The sound of a phone as `phones` gives it, with the stress of its marks. */
  soundOfPhone(phone: string): Sound {
    const sounds = this.soundsOf(phone.split(" "));
    const sound = sounds.find(({ kind }) => kind === "phone") ?? sounds[0];
    return { ...sound, stress: sound.stress ?? sounds.find(({ kind }) => kind === "stress")?.stress };
  }

  /** `undefined` where the phone set is unknown, or is IPA already. */
  ipa(symbols: readonly string[]): string | undefined {
    if (!this.phoneSet || this.phoneSet.id === "ipa" || this.phoneSet.hasSyllables) return undefined;
    return transcribe(this.soundsOf(symbols));
  }
}

/** The inverse of `Notation.phones`. */
export function symbolsOf(phones: readonly string[]): string[] {
  return putTogether(unmarked(phones));
}

/** The inverse of `Notation.marked`. */
export function unmarked(phones: readonly string[]): string[] {
  return phones.flatMap((phone) => phone.split(" "));
}
