import type { Alphabet } from "../align/alphabet";
import { headwordCaseOf } from "../lexicon/headword-form";
import type { Lexicon } from "../lexicon/lexicon";
import type { Ids } from "../support/packed";
import { BOUNDARY, CONSONANTS, VOWELS } from "./default-refine/patterns";
import type { Rule } from "./default-refine/rule-set";

/** A letter with what stands around it; BOUNDARY marks the edge of the word. */
export type Context = Pick<Rule, "left" | "letter" | "right">;

const GROUP_NAMES = new Map([
  [VOWELS, "[vowel]"],
  [CONSONANTS, "[consonant]"],
]);

/** Puts letters, phones and rules into words, in the lexicon's own case and notation. */
export class SymbolFormatter {
  readonly inCase: (word: string) => string;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly alphabet: Alphabet,
  ) {
    this.inCase = headwordCaseOf(lexicon);
  }

  /** For a model with letters or phones of its own. */
  withAlphabet(alphabet: Alphabet): SymbolFormatter {
    return new SymbolFormatter(this.lexicon, alphabet);
  }

  /** An accent on its own gets a dotted circle to sit on. */
  letters(letters: Ids): string {
    for (const [group, name] of GROUP_NAMES) {
      const at = letters.indexOf(group);
      if (at >= 0) return this.letters(letters.slice(0, at)) + name + this.letters(letters.slice(at + 1));
    }
    return this.inCase(this.alphabet.word(letters)).replace(/^\p{M}/u, "◌$&");
  }

  quoted(letters: Ids): string {
    return `‘${this.letters(letters)}’`;
  }

  phones(phones: Ids): string {
    return this.lexicon.reader.join(this.alphabet.symbols(phones));
  }

  /** A whole word, in syllables if the lexicon has them. `original` is the pronunciation that this one repairs. */
  pronunciation(phones: Ids, original?: readonly string[]): string {
    return this.lexicon.reader.join(this.alphabet.pronunciation(phones, original));
  }

  /** The two rows of an alignment, in which no cell may look empty. */
  letterCell(...letters: number[]): string {
    return this.letters(letters).replaceAll(" ", "␣");
  }

  phonesCell(phones: Ids): string {
    return this.phones(phones) || "∅";
  }

  /** Completes "the letter is …". */
  sound(phones: Ids): string {
    return phones.length === 0 ? "silent" : this.phones(phones);
  }

  /** `‘E’ after ‘WH’ and before a final ‘N’`. `group` stands in the letter's place. */
  context({ left, letter, right }: Context, group: Ids = [letter]): string {
    const [atStart, atEnd] = [left[0] === BOUNDARY, right.at(-1) === BOUNDARY];
    const [before, after] = [left.slice(+atStart), right.slice(0, right.length - +atEnd)];
    const places: string[] = [];
    if (before.length > 0) places.push(`after ${atStart ? "an initial " : ""}${this.quoted(before)}`);
    else if (atStart) places.push("at the start of a word");
    if (after.length > 0) places.push(`before ${atEnd ? "a final " : ""}${this.quoted(after)}`);
    else if (atEnd) places.push("at the end of a word");
    return [this.quoted(group), places.join(" and ")].join(" ").trimEnd();
  }

  /** As Davel and Barnard write it: `#wh-e-n# → /EH/`. */
  ruleNotation({ left, letter, right, link }: Rule): string {
    const spell = (letters: readonly number[]): string =>
      letters.map((id) => (id === BOUNDARY ? "#" : (GROUP_NAMES.get(id) ?? this.alphabet.word([id])))).join("");
    const phones = this.alphabet.chunks[link];
    return `${spell(left)}-${this.letters([letter]).toLowerCase()}-${spell(right)} → /${phones.length > 0 ? this.phones(phones) : "∅"}/`;
  }

  ruleInWords(rule: Rule): string {
    const usually = rule.left.length + rule.right.length === 0 ? " by default" : "";
    return `${this.context(rule)} is ${this.sound(this.alphabet.chunks[rule.link])}${usually}`;
  }
}
