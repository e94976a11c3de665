import { arpabet, arpabetLower } from "../../phones/arpabet";
import { featuresOf, isRhotic, phoneticDistance } from "../../phones/features";
import { ipa as ipaSet } from "../../phones/ipa";
import type { Notation } from "../../phones/notation";
import type { PhoneSet, Sound } from "../../phones/phone-set";
import { ipaKey, Speller } from "../../phones/translate/speller";
import { Tally } from "../../support/tally";

/** A lexicon does without a phone if it lacks it where so many were to be expected. */
export const LEAST_MISSED = 20;
/** Where letters combine freely, no phone is expected less often than this. */
const LEAST_SHARE = 0.001;
/** A symbol that is used less often may be a slip, and overrules no lexicon in the same set. */
const LEAST_ESTABLISHED = 3;
/** A phone that is further off is no stand-in. */
const MOST_DISTANCE = 0.3;
/** What it costs to merge two phones that the source keeps apart. */
const MERGER = 0.12;

/** The symbols that a lexicon uses. */
export interface Usage {
  readonly phoneSet: PhoneSet;
  readonly notation: Notation;
  readonly symbolCounts: Tally<string>;
}

/** Says how one lexicon writes each phone of another. What it does write counts before what its phone set allows. */
export class PhoneMap {
  private readonly speller: Speller;
  private readonly isSameSet: boolean;
  /** By `ipaKey`, as are the source's. */
  private readonly own = new Map<string, Tally<string>>();
  private readonly foreign = new Tally<string>();
  private readonly sizeRatio: number;

  /** `sequences` are those of two phones in the target, by `ipaKey`. */
  constructor(
    source: Usage,
    private readonly target: Usage,
    private readonly sequences: Tally<string>,
  ) {
    this.isSameSet = source.phoneSet === target.phoneSet;
    this.sizeRatio = target.symbolCounts.total() / source.symbolCounts.total();
    for (const { ipa, count } of phonesOf(source)) this.foreign.add(ipaKey(ipa), count);
    for (const { base, ipa, count } of phonesOf(target)) {
      const bases = this.own.get(ipaKey(ipa)) ?? new Tally<string>();
      bases.add(base, count);
      this.own.set(ipaKey(ipa), bases);
    }
    this.speller = new Speller(withoutAdditions(target));
  }

  /** Whether the target has as one phone what the source can only write as two. */
  joins(ipa: string): boolean {
    const key = ipaKey(ipa);
    const isOwn = this.established(key) !== undefined || (/[ɪʊ]$/.test(key) && this.twinOf(key) !== undefined);
    return (isOwn || this.speller.has(ipa)) && !this.foreign.has(key);
  }

  /** The target's symbols, without stress. `undefined` if it has nothing like the phone. */
  basesOf({ base, ipa, tone }: Sound): readonly string[] | undefined {
    const { inventory } = this.target.phoneSet;
    if (ipa === undefined) return this.target.symbolCounts.has(base) ? [base] : undefined;
    if (tone !== undefined) return this.isSameSet && base !== ipa && ipa.startsWith(base) ? [ipa] : this.exactly(ipa);
    const key = ipaKey(ipa);
    if (this.isSameSet && this.own.get(key)?.has(base)) return [base];
    const usual = this.established(key);
    if (usual !== undefined) return [usual];
    if (inventory) return this.isSameSet ? [base] : this.inInventory(ipa);

    const twin = this.twinOf(key);
    if (twin !== undefined) return [twin];
    const parts = this.usualParts(key);
    const isMissed = this.isMissed(key);
    const divides = parts.length > 1 && (isMissed || (!this.isSameSet && this.sequences.has(parts.join(""))));
    const divided = parts.flatMap((part) => this.established(part) ?? []);
    if (divides && divided.length === parts.length) return divided;
    if (isMissed) return this.nearest(ipa) ?? this.inParts(parts, (part) => this.nearest(part));
    return this.isSameSet ? [base] : this.exactly(ipa);
  }

  private established(key: string): string | undefined {
    const bases = this.own.get(key);
    return bases && bases.total() >= (this.isSameSet ? LEAST_ESTABLISHED : 1) ? bases.commonest() : undefined;
  }

  /** The target's way to write the same phone, with a letter that the source has no other use for. */
  private twinOf(key: string): string | undefined {
    const twin = [...this.own.keys()].find((other) => !this.foreign.has(other) && plainly(other) === plainly(key));
    return twin === undefined ? undefined : this.established(twin);
  }

  /** A diphthong ends as the target ends it. */
  private usualParts(key: string): string[] {
    const alike = [...this.sequences].filter(([other]) => plainly(other) === plainly(key));
    return partsOf(new Tally(alike).commonest() ?? key);
  }

  private isMissed(key: string): boolean {
    const expected = Math.max(this.foreign.count(key) * this.sizeRatio, LEAST_SHARE * this.target.symbolCounts.total());
    return expected >= LEAST_MISSED;
  }

  private exactly(ipa: string): readonly string[] | undefined {
    const { symbols, exact } = this.speller.spell(ipa);
    return exact ? symbols : undefined;
  }

  private inInventory(ipa: string): readonly string[] | undefined {
    const near = (phone: string): readonly string[] | undefined => {
      if (isRhotic(phone)) return this.exactly(phone) ?? this.exactly("ɹ") ?? this.exactly("r");
      const { symbols, exact } = this.speller.spell(phone);
      const written = symbols.map((symbol) => this.target.notation.sound(symbol).ipa).join("");
      return exact || phoneticDistance(phone, written) <= MOST_DISTANCE ? symbols : undefined;
    };
    return near(ipa) ?? this.inParts(partsOf(ipaKey(ipa)), near);
  }

  private inParts(parts: string[], find: (ipa: string) => readonly string[] | undefined): string[] | undefined {
    const found = parts.map(find);
    return parts.length > 1 && found.every((bases) => bases !== undefined) ? found.flat() : undefined;
  }

  private nearest(ipa: string): readonly string[] | undefined {
    let [best, least]: [string | undefined, number] = [undefined, Infinity];
    for (const key of this.own.keys()) {
      const base = this.established(key);
      if (base === undefined || featuresOf(key)?.syllabic !== featuresOf(ipa)?.syllabic) continue;
      const distance = isRhotic(ipa) && isRhotic(key) ? 0 : phoneticDistance(ipa, key);
      const cost = distance + (this.foreign.has(key) && key !== ipaKey(ipa) ? MERGER : 0);
      if (distance <= MOST_DISTANCE && cost < least) [best, least] = [base, cost];
    }
    return best === undefined ? undefined : [best];
  }
}

function phonesOf({ notation, symbolCounts }: Usage): { base: string; ipa: string; count: number }[] {
  return [...symbolCounts].flatMap(([symbol, count]) => {
    const { kind, base, ipa, tone } = notation.sound(symbol);
    return kind === "phone" && ipa !== undefined ? { base, ipa: tone === undefined ? ipa : toneless(ipa), count } : [];
  });
}

/** Lower-case ARPAbet lists the additions of several lexicons, and each has only its own. */
function withoutAdditions({ phoneSet, symbolCounts }: Usage): PhoneSet {
  if (phoneSet !== arpabetLower) return phoneSet;
  const used = new Set([...symbolCounts.keys()].map((symbol) => phoneSet.sound(symbol)?.base));
  const inventory = phoneSet.inventory?.filter((base) => used.has(base) || arpabet.sound(base.toUpperCase()));
  return { ...phoneSet, inventory };
}

export function toneless(ipa: string): string {
  return ipaSet.sound(ipa)?.base ?? ipa;
}

/** The letters of a phone. A syllabic consonant, or a vowel that is coloured by r, is a vowel and a consonant. */
function partsOf(key: string): string[] {
  const spelledOut = key
    .replace(/^(.)[\u0329\u030D]$/u, "ə$1")
    .replace(/[ɚɝ]/, "ə˞")
    .replace("˞", "ɹ");
  return spelledOut.match(/[^\p{M}\p{Lm}][\p{M}\p{Lm}]*/gu) ?? [];
}

/** Without what broad transcriptions choose freely: length, the letters for r and ʌ, and the end of a diphthong. */
function plainly(key: string): string {
  if (isRhotic(key)) return "r";
  return key
    .replaceAll("ː", "")
    .replace("ɐ", "ʌ")
    .replace(/(?<=^[aeoɔə])[ɪj]$/, "j")
    .replace(/(?<=^[aeoɔə])[ʊw]$/, "w");
}
