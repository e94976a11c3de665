/** What one symbol of a pronunciation stands for. */
export interface Sound {
  /** A `stress` or `boundary` mark belongs with the phone after it, a `tone` with the phone before. */
  readonly kind: "phone" | "stress" | "boundary" | "tone";
  /** The symbol without the stress or tone joined to it: `AH` for `AH0`. */
  readonly base: string;
  /** 0 none, 1 primary, 2 secondary. Absent where the symbol does not say. */
  readonly stress?: 0 | 1 | 2;
  /** Of the phone alone, without its stress. */
  readonly ipa?: string;
  readonly vowel?: boolean;
}

/** What is known of a notation before any lexicon is read. */
export interface PhoneSet {
  readonly id: string;
  readonly title: string;
  /** `undefined` for a symbol outside the set. */
  sound(symbol: string): Sound | undefined;
}
