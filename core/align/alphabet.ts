import { symbolsOf, unmarked, type Notation } from "../phones/notation";
import { composes, isPart } from "../phones/scripts/intermediate";
import { Syllabifier } from "../phones/syllables/syllabifier";
import { sequenceAt, sequenceCount, type Ids } from "../support/packed";
import { PairIndex } from "../support/pair-index";
import { composed } from "../support/text";
import type { Inventory } from "./aligned-corpus";
import { graphemesOf } from "./corpus";

/** A word as letter ids. */
export interface Spelling {
  readonly letters: number[];
  /** Letters that the lexicon never has. They are left out of `letters`. */
  readonly unseen: string[];
}

/** Translates between text and an inventory's integers. */
export class Alphabet {
  /** The phones of each link. */
  readonly chunks: readonly (readonly number[])[];
  /** Some of its phones are parts of syllables, so not every sequence of them can be written. */
  readonly hasParts: boolean;
  readonly syllabifier: Syllabifier;
  private readonly letterIds: Map<string, number>;
  private readonly phoneIds: Map<string, number>;
  private readonly linkTrie = new PairIndex();
  private readonly linkOfNode: number[] = [];

  constructor(readonly inventory: Inventory) {
    const { graphemes, phones, linkPhones, firstLinks } = inventory;
    this.chunks = Array.from({ length: sequenceCount(linkPhones) }, (_, link) => sequenceAt(linkPhones, link));
    this.hasParts = phones.some(isPart);
    this.syllabifier = new Syllabifier(inventory.syllables);
    this.phoneIds = new Map(phones.map((phone, id) => [composed(phone), id]));
    this.letterIds = new Map(graphemes.map((grapheme, letter) => [grapheme, letter]));
    graphemes.forEach((_, letter) => {
      for (let link = firstLinks[letter]; link < firstLinks[letter + 1]; link++) {
        let node = this.linkTrie.intern(-1, letter);
        for (const phone of this.chunks[link]) node = this.linkTrie.intern(node, phone);
        while (this.linkOfNode.length < this.linkTrie.size) this.linkOfNode.push(-1);
        this.linkOfNode[node] = link;
      }
    });
  }

  /** An accent, space or punctuation mark that the lexicon never has is passed over: `café` reads as `cafe`. */
  spell(word: string): Spelling {
    const letters: number[] = [];
    const unseen: string[] = [];
    for (const grapheme of graphemesOf(word)) {
      const letter = this.letterIds.get(grapheme);
      if (letter !== undefined) letters.push(letter);
      else if (!/[\p{M}\p{P}\p{Z}\p{Cf}]/u.test(grapheme) && !unseen.includes(grapheme)) unseen.push(grapheme);
    }
    return { letters, unseen };
  }

  /** -1 for a phone that the lexicon never has. */
  phoneId(phone: string): number {
    return this.phoneIds.get(composed(phone)) ?? -1;
  }

  /** A pronunciation as it is written, in the ids of its phones. */
  phoneIdsOf(symbols: readonly string[], notation: Notation): number[] {
    return notation.phones(this.syllabifier.undivided(symbols)).map((phone) => this.phoneId(phone));
  }

  /** The link of a letter with `phones[start..end)`, or -1 if no entry has it. */
  link(letter: number, phones: Ids, start: number, end: number): number {
    let node = this.linkTrie.find(-1, letter);
    for (let j = start; j < end && node >= 0; j++) node = this.linkTrie.find(node, phones[j]);
    return node < 0 ? -1 : this.linkOfNode[node];
  }

  phonesOfLinks(links: Ids): number[] {
    const phones: number[] = [];
    for (let i = 0; i < links.length; i++) for (const phone of this.chunks[links[i]]) phones.push(phone);
    return phones;
  }

  /** For a part of a word, which has no syllables of its own. */
  symbols(phones: Ids): string[] {
    return symbolsOf(Array.from(phones, (phone) => this.inventory.phones[phone]));
  }

  /** A whole word as the lexicon writes it. `original` is the pronunciation that this one repairs. */
  pronunciation(phones: Ids, original?: readonly string[]): readonly string[] {
    return this.syllabifier.divided(this.symbols(phones), original);
  }

  canWrite(phones: Ids): boolean {
    return !this.hasParts || composes(unmarked(Array.from(phones, (phone) => this.inventory.phones[phone])));
  }

  /** In lower case. */
  word(letters: Ids): string {
    return composed(Array.from(letters, (letter) => this.inventory.graphemes[letter]).join(""));
  }
}
