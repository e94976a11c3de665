import type { AlignedCorpus } from "../../align/aligned-corpus";
import { Syllabifier } from "../../phones/syllables/syllabifier";
import { ownerOf, sequenceAt } from "../../support/packed";
import type { Chunk } from "./online-aligner";

/** Stands before and after a word's letters. */
export const EDGE = "\n";

/** The letters of a word between its edges, from `left` before the one at `at` to `right` after it. */
export interface Context {
  readonly padded: readonly string[];
  readonly at: number;
  readonly left: number;
  readonly right: number;
}

/** The last full rebuild, as the incremental learner asks it: by letters and phones, not by their ids. */
export class Rebuilt {
  readonly syllabifier: Syllabifier;
  private readonly letterIds: Map<string, number>;

  /** `bestLinks` gives the link of each letter in the full model's best guess. */
  constructor(
    private readonly corpus: AlignedCorpus,
    private readonly bestLinks: (letters: readonly number[]) => readonly number[] | undefined,
  ) {
    this.syllabifier = new Syllabifier(corpus.syllables);
    this.letterIds = new Map(corpus.graphemes.map((letter, id) => [letter, id]));
  }

  /** Every letter with each run of phones that it takes, and how often. */
  *links(): Generator<[letter: string, phones: string[], count: number]> {
    const { graphemes, firstLinks, links } = this.corpus;
    const { ids } = links;
    const counts = new Int32Array(firstLinks[graphemes.length]);
    for (let i = 0; i < ids.length; i++) if (ids[i] >= 0) counts[ids[i]]++;
    for (const [letter, id] of this.letterIds)
      for (let link = firstLinks[id]; link < firstLinks[id + 1]; link++)
        yield [letter, this.phonesOf(link), counts[link]];
  }

  /** The chunk of each letter; `undefined` for a letter that the rebuild did not meet. */
  guess(letters: readonly string[]): (Chunk | undefined)[] {
    const { firstLinks } = this.corpus;
    const ids = letters.map((letter) => this.letterIds.get(letter) ?? -1);
    const isMet = (id: number): boolean => id >= 0 && firstLinks[id] < firstLinks[id + 1];
    const links = [...((ids.some(isMet) ? this.bestLinks(ids.filter(isMet)) : undefined) ?? [])];
    return ids.map((id) => {
      const link = isMet(id) ? links.shift() : undefined;
      return link === undefined ? undefined : this.phonesOf(link).join("\t");
    });
  }

  /** How often the letter has this chunk in this context, counted no further than `enough`. */
  support({ padded, at, left, right }: Context, chunk: Chunk, enough: number): number {
    const { spellings, links } = this.corpus;
    const { ids, starts } = spellings;
    const window = padded.slice(at - left, at + right + 1);
    const [isFirst, isLast] = [window[0] === EDGE, window.at(-1) === EDGE];
    const wanted = window.filter((letter) => letter !== EDGE).map((letter) => this.letterIds.get(letter) ?? -1);
    if (wanted.includes(-1)) return 0;
    let count = 0;
    for (let start = 0; start + wanted.length <= ids.length && count < enough; start++) {
      let matched = 0;
      while (matched < wanted.length && ids[start + matched] === wanted[matched]) matched++;
      if (matched < wanted.length) continue;
      const word = ownerOf(spellings, start);
      const [before, after] = [start - starts[word], starts[word + 1] - start - matched];
      if (after < 0 || (isFirst && before > 0) || (isLast && after > 0)) continue;
      const link = links.ids[start + left - +isFirst];
      if (link >= 0 && this.phonesOf(link).join("\t") === chunk) count++;
    }
    return count;
  }

  private phonesOf(link: number): string[] {
    return sequenceAt(this.corpus.linkPhones, link).map((phone) => this.corpus.phones[phone]);
  }
}
