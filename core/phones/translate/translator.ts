import { Notation } from "../notation";
import type { PhoneSet, Sound } from "../phone-set";
import { SPACE } from "../segment";
import { syllableStart } from "../transcribe";
import { ipaKey, Speller } from "./speller";

type Stress = Sound["stress"];

/** How a phone set writes what is not a phone. Marks are indexed by stress. */
type Prosody =
  | { readonly kind: "vowel"; readonly stressed: (vowel: string, stress: 0 | 1 | 2) => string }
  | {
      readonly kind: "syllable";
      readonly marks: readonly string[];
      readonly boundary: string;
      /** Every syllable must be marked off. */
      readonly divided?: boolean;
    };

const DIGITS: Prosody = { kind: "vowel", stressed: (vowel, stress) => `${vowel}${stress}` };
/** By family or id. Any other set has digits. */
const PROSODIES: Partial<Record<string, Prosody>> = {
  ipa: { kind: "syllable", marks: ["", "ˈ", "ˌ"], boundary: "." },
  misaki: { kind: "syllable", marks: ["", "ˈ", "ˌ"], boundary: "." },
  "x-sampa": { kind: "syllable", marks: ["", '"', "%"], boundary: "." },
  disc: { kind: "syllable", marks: ["", "'", '"'], boundary: "-", divided: true },
  ephod: { kind: "vowel", stressed: (vowel, stress) => ".',"[stress] + vowel },
};

/** Translates one lexicon's pronunciations to another phone set, by way of IPA. */
export class Translator {
  private readonly speller: Speller;
  private readonly target: Notation;
  private readonly prosody: Prosody;
  private readonly ownPhones: ReadonlySet<string>;
  private readonly marksStress: boolean;
  private readonly marksSyllables: boolean;

  /** `symbols` are all that the lexicon uses. */
  constructor(
    private readonly source: Notation,
    symbols: readonly string[],
    private readonly phoneSet: PhoneSet,
  ) {
    this.speller = new Speller(phoneSet);
    this.target = new Notation(phoneSet);
    this.prosody = usualProsodyOf(phoneSet);
    const sounds = symbols.map((symbol) => source.sound(symbol));
    this.ownPhones = new Set(sounds.map(({ ipa = "" }) => ipaKey(ipa)));
    this.marksStress = sounds.some(({ stress }) => stress !== undefined);
    this.marksSyllables = sounds.some(({ kind, base }) => kind === "boundary" && base !== SPACE);
  }

  /** The first of the phones that the target has nothing like, in IPA where that is known. */
  unmappable(symbols: readonly string[]): string | undefined {
    const sounds = this.source.soundsOf(symbols).filter(({ kind }) => kind === "phone");
    const odd = sounds.find(({ ipa }) => ipa === undefined || this.speller.spell(ipa).isFar);
    return odd && (odd.ipa ?? odd.base);
  }

  translate(symbols: readonly string[]): { symbols: string[]; lost: Set<string> } {
    const lost = new Set<string>();
    const written = this.source.soundsOf(symbols);
    const mayJoin = !this.source.phoneSet?.inventory && this.phoneSet.inventory;
    // A lexicon that has both `a ɪ` and `aɪ` means two phones by the first.
    const isOne = (ipa: string): boolean => this.speller.has(ipa) && !this.ownPhones.has(ipaKey(ipa));
    const joined = mayJoin ? joinPhones(written, isOne) : written;
    const sounds = joined.flatMap((sound) => this.respell(sound, lost));
    const { prosody } = this;
    return {
      symbols:
        prosody.kind === "vowel" ? this.onVowels(sounds, prosody, lost) : this.onSyllables(sounds, prosody, lost),
      lost,
    };
  }

  /** Phones and tones come back with the target's symbol as their base. */
  private respell(sound: Sound, lost: Set<string>): Sound[] {
    const { kind, base, ipa, stress } = sound;
    if (kind === "stress" || kind === "boundary") return [sound];
    if (ipa === undefined) {
      lost.add(`the unknown symbol ${base} (left as it is)`);
      return [sound];
    }
    const { symbols, exact } = this.speller.spell(ipa);
    if (!exact) lost.add(symbols.length > 0 ? `[${ipa}] (written as ${symbols.join(" ")})` : `[${ipa}] (left out)`);
    const vowelAt = symbols.findIndex((symbol) => this.target.sound(symbol).vowel);
    const sounds = symbols.map((symbol, i): Sound => ({
      ...this.target.sound(symbol),
      kind,
      base: symbol,
      stress: i === vowelAt ? stress : undefined,
    }));
    // A mark that is joined to a consonant opens the syllable.
    return stress && vowelAt < 0 ? [{ kind: "stress", base: "", stress }, ...sounds] : sounds;
  }

  private onVowels(sounds: readonly Sound[], { stressed }: Prosody & { kind: "vowel" }, lost: Set<string>): string[] {
    const symbols: string[] = [];
    let waiting: Stress;
    for (const { kind, base, stress, vowel } of sounds) {
      if (kind === "stress") waiting = stress;
      else if (kind === "boundary") lost.add(base === SPACE ? "word boundaries" : "syllable boundaries");
      else if (vowel && this.marksStress) {
        symbols.push(stressed(base, stress ?? waiting ?? 0));
        waiting = undefined;
      } else symbols.push(base);
    }
    if (waiting) lost.add("a stress mark with no vowel after it");
    return symbols;
  }

  private onSyllables(sounds: readonly Sound[], prosody: Prosody & { kind: "syllable" }, lost: Set<string>): string[] {
    const { marks, boundary, divided = false } = prosody;
    const starts = new Map<number, Stress>();
    const guesses = divided && !this.marksSyllables;
    let markAt: number | undefined;
    sounds.forEach(({ kind, stress, vowel }, i) => {
      if (stress) starts.set(syllableStart(sounds, i), stress);
      else if (vowel && guesses && markAt === undefined) starts.set(syllableStart(sounds, i), 0);
      if (kind === "stress" && stress) markAt = i;
      else if (vowel) markAt = undefined;
    });
    if (guesses && starts.size > 1) lost.add("a word not divided into syllables (the boundaries are guessed)");

    const symbols: string[] = [];
    sounds.forEach(({ kind, base }, i) => {
      const stress = starts.get(i);
      if (stress !== undefined) {
        if (symbols.at(-1) === boundary) symbols.pop();
        if (divided && symbols.length > 0) symbols.push(boundary);
        if (stress) symbols.push(marks[stress]);
      }
      if (kind === "boundary") symbols.push(base === SPACE && !divided ? SPACE : boundary);
      else if (kind !== "stress") symbols.push(base);
    });
    return symbols;
  }
}

export function usualProsodyOf({ id, family = "" }: PhoneSet): Prosody {
  return PROSODIES[id] ?? PROSODIES[family] ?? DIGITS;
}

/** Makes one phone of each two that `isOne` takes, as `aɪ` of `a ɪ`. */
export function joinPhones(sounds: readonly Sound[], isOne: (ipa: string) => boolean): Sound[] {
  const joined: Sound[] = [];
  for (const sound of sounds) {
    const last = joined.at(-1);
    const ipa = last?.ipa && sound.ipa && !sound.stress ? last.ipa + sound.ipa : undefined;
    if (last && ipa !== undefined && isOne(ipa)) {
      joined[joined.length - 1] = { ...last, base: last.base + sound.base, ipa };
    } else joined.push(sound);
  }
  return joined;
}
