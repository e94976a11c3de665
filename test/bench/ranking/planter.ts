import type { Example } from "../../../core/align/corpus";
import { phoneticDistance } from "../../../core/phones/features";
import { symbolsOf, type Notation } from "../../../core/phones/notation";
import type { Sound } from "../../../core/phones/phone-set";
import { sameSequence } from "../../../core/support/packed";
import type { Random } from "../../../core/support/random";
import { Tally } from "../../../core/support/tally";
import { wordKey } from "../../../core/support/text";

export const PLAIN_SLIPS = ["substitute", "drop", "insert", "swap", "paste", "misspell"] as const;
export const SUBTLE_SLIPS = ["stress", "vowel", "voicing", "length"] as const;
/** Worse damage, as seen in real files. `other-word` is the whole pronunciation of a word from anywhere. */
export const OTHER_SLIPS = ["truncate", "omit-letter", "insert-two", "other-word"] as const;
export type SlipKind = (typeof PLAIN_SLIPS | typeof SUBTLE_SLIPS | typeof OTHER_SLIPS)[number];

export interface Slip extends Example {
  readonly kind: SlipKind;
  /** Of the entry that it spoils. */
  readonly index: number;
}

const VOICED = ["pb", "td", "kɡ", "kg", "cɟ", "ʈɖ", "fv", "θð", "sz", "ʃʒ", "ɕʑ", "ʂʐ", "xɣ"];

/** Spoils entries as people do. The same seed gives the same slips. */
export class Planter {
  private readonly inventory: ReadonlyMap<string, Sound>;
  private readonly variantCounts: Tally<string>;

  constructor(
    private readonly entries: readonly Example[],
    private readonly notation: Notation,
    private readonly random: Random,
  ) {
    const phones = new Set(entries.flatMap(({ symbols }) => notation.phones(symbols)));
    this.inventory = new Map([...phones].map((phone) => [phone, notation.soundOfPhone(phone)]));
    this.variantCounts = Tally.of(entries.map(({ headword }) => wordKey(headword)));
  }

  /** In different words that have one pronunciation, the kinds in equal shares. A kind that the lexicon cannot show is left out. */
  plant(count: number, kinds: readonly SlipKind[]): Slip[] {
    const slips = new Map<number, Slip>();
    for (let turn = 0, left = [...kinds]; slips.size < count && left.length > 0; turn++) {
      const kind = left[turn % left.length];
      let slip: Slip | undefined;
      for (let tries = 0; !slip && tries < 500; tries++) {
        const index = this.random.below(this.entries.length);
        const isFree = [index - 1, index, index + 1].every((near) => !slips.has(near));
        if (isFree && this.variantCounts.count(wordKey(this.entries[index].headword)) === 1)
          slip = this.spoil(index, kind);
      }
      if (slip) slips.set(slip.index, slip);
      else left = left.filter((other) => other !== kind);
    }
    return [...slips.values()];
  }

  /** `undefined` if this entry cannot have such a slip. */
  spoil(index: number, kind: SlipKind): Slip | undefined {
    const { headword, symbols } = this.entries[index];
    if (kind === "misspell" || kind === "omit-letter") {
      const letters = [...headword];
      if (letters.length < (kind === "misspell" ? 2 : 6)) return undefined;
      const spelled = (
        kind === "misspell" ? this.swapped(letters) : letters.toSpliced(1 + this.random.below(letters.length - 2), 1)
      ).join("");
      return this.variantCounts.has(wordKey(spelled)) ? undefined : { kind, index, headword: spelled, symbols };
    }
    const spoiled = symbolsOf(this.spoilPhones(index, kind) ?? []);
    return spoiled.length === 0 || sameSequence(spoiled, symbols)
      ? undefined
      : { kind, index, headword, symbols: spoiled };
  }

  private spoilPhones(
    index: number,
    kind: Exclude<SlipKind, "misspell" | "omit-letter">,
  ): readonly string[] | undefined {
    const { random, notation } = this;
    const phones = notation.phones(this.entries[index].symbols);
    const at = random.below(phones.length);
    const sound = this.soundOf(phones[at]);
    const ipa = sound.ipa ?? "";
    const replaced = (fits: (otherIpa: string) => boolean): string[] | undefined => {
      const others = [...this.inventory.keys()].filter((phone) => {
        const other = this.soundOf(phone);
        return other.stress === sound.stress && other.base !== sound.base && other.ipa !== undefined && fits(other.ipa);
      });
      const distance = (phone: string): number => phoneticDistance(ipa, this.soundOf(phone).ipa ?? "");
      return others.length === 0
        ? undefined
        : phones.with(at, random.pick(others.sort((a, b) => distance(a) - distance(b)).slice(0, 3)));
    };
    const short = (text: string): string => text.replace(/[ː:]/g, "");
    const voiceless = (text: string): string =>
      VOICED.reduce((all, [unvoiced, voiced]) => all.replaceAll(voiced, unvoiced), text);
    switch (kind) {
      case "substitute":
        return phones.with(at, this.anyPhone());
      case "drop":
        return phones.toSpliced(at, 1);
      case "insert":
        return phones.toSpliced(random.below(phones.length + 1), 0, this.anyPhone());
      case "insert-two":
        return phones
          .toSpliced(random.below(phones.length + 1), 0, this.anyPhone())
          .toSpliced(random.below(phones.length + 2), 0, this.anyPhone());
      case "other-word":
        return notation.phones(random.pick(this.entries).symbols);
      case "swap":
        return phones.length < 2 ? undefined : this.swapped(phones);
      case "paste":
        return index === 0 ? undefined : notation.phones(this.entries[index - 1].symbols);
      case "truncate":
        return at < 1 || at > phones.length - 2 ? undefined : phones.slice(0, at);
      case "stress":
        return this.withStressMoved(phones, at);
      case "vowel":
        return sound.vowel
          ? replaced((other) => short(other) !== short(ipa) && phoneticDistance(ipa, other) < 0.5)
          : undefined;
      case "voicing":
        return replaced((other) => voiceless(other) === voiceless(ipa));
      case "length":
        return replaced((other) => other !== ipa && short(other) === short(ipa));
    }
  }

  private soundOf(phone: string): Sound {
    return this.inventory.get(phone) ?? this.notation.soundOfPhone(phone);
  }

  /** Drawn as often as the lexicon uses it, which makes a slip harder to see than a rare phone would. */
  private anyPhone(): string {
    return this.random.pick(this.notation.phones(this.random.pick(this.entries).symbols));
  }

  private swapped(items: readonly string[]): string[] {
    const at = this.random.below(items.length - 1);
    return items.toSpliced(at, 2, items[at + 1], items[at]);
  }

  /** The vowel at `to` and the one with primary stress trade stresses. */
  private withStressMoved(phones: readonly string[], to: number): string[] | undefined {
    const sounds = phones.map((phone) => this.soundOf(phone));
    const from = sounds.findIndex(({ stress, vowel }) => stress === 1 && vowel);
    if (from < 0 || !sounds[to].vowel) return undefined;
    const restressed = (at: number, like: number): string | undefined =>
      [...this.inventory.keys()].find((phone) => {
        const { base, stress } = this.soundOf(phone);
        return base === sounds[at].base && stress === sounds[like].stress;
      });
    const [weakened, strengthened] = [restressed(from, to), restressed(to, from)];
    return weakened === undefined || strengthened === undefined
      ? undefined
      : phones.with(from, weakened).with(to, strengthened);
  }
}
