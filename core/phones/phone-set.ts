/** What one symbol of a pronunciation stands for. */
export interface Sound {
  /** A `stress` or `boundary` mark belongs with the phone after it, a `tone` with the phone before. */
  readonly kind: "phone" | "stress" | "boundary" | "tone";
  /** The symbol without the stress or tone joined to it: `AH` for `AH0`. */
  readonly base: string;
  /** 0 none, 1 primary, 2 secondary. Absent where the symbol does not say. */
  readonly stress?: 0 | 1 | 2;
  /** The tone that the symbol is or carries, in IPA. */
  readonly tone?: string;
  /** Without the stress, but with any tone. */
  readonly ipa?: string;
  /** Syllabic consonants count as vowels, and the glides of diphthongs do not. */
  readonly vowel?: boolean;
}

/** What is known of a notation before any lexicon is read. */
export interface PhoneSet {
  readonly id: string;
  readonly title: string;
  /** The bases of its phones. Absent where letters and diacritics combine freely. */
  readonly inventory?: readonly string[];
  /** Sets of one family borrow each other's symbols for loanwords. */
  readonly family?: string;
  /** It writes several pronunciations as one, as in `b (ih | iy) n`. */
  readonly hasChoices?: boolean;
  /** Each symbol is a syllable, and has no IPA. */
  readonly hasSyllables?: boolean;
  readonly signature: Signature;
  /** `undefined` for a symbol outside the set. */
  sound(symbol: string): Sound | undefined;
}

/** How a set is recognised. Most alphabets share `p t k m n`, so covering a lexicon's symbols is not enough. */
export interface Signature {
  /** A second telltale, where other sets have the first too. */
  readonly beside?: RegExp;
  /** The least share of a lexicon's symbols that the set must have. */
  readonly coverage: number;
  /** Symbols that are typical of the set. A lexicon that uses it has some. */
  readonly telltale: RegExp;
}
