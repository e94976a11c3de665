import { groupByKey, pack, sequenceAt, sequenceCount, sharedInts, type Packed } from "../support/packed";
import { PairIndex } from "../support/pair-index";
import { linkWidths, type Chunking } from "./chunks";
import type { Corpus } from "./corpus";
import { Aligner, countedModel, trainAligner, type AlignmentModel } from "./em";
import { IntList } from "../support/int-list";

/** The symbols of a lexicon. A link is one letter with the phones that it takes, perhaps none. */
export interface Inventory extends Pick<Corpus, "graphemes" | "phones" | "bases" | "syllables"> {
  readonly linkPhones: Packed;
  /** Links are numbered by letter: letter g has those from `firstLinks[g]` up to `firstLinks[g + 1]`. */
  readonly firstLinks: Int32Array;
}

export interface AlignedCorpus extends Corpus, Inventory {
  /** The link of every letter in `spellings.ids`; -1 throughout an example that would not align. */
  readonly links: Packed;
  readonly alignmentModel: AlignmentModel;
  /** How many letters each chunk of each example has, from an aligner that may join letters. */
  readonly letterWidths?: Packed;
}

export function alignCorpus(corpus: Corpus): AlignedCorpus {
  return alignedBy(corpus, trainAligner(corpus));
}

export function alignedBy(corpus: Corpus, model: AlignmentModel): AlignedCorpus {
  const aligner = new Aligner(model);
  return linked(corpus, model, (_, letters, phones) => aligner.align(letters, phones));
}

/** A chunk of several letters becomes a link on its first letter and silence on the rest. */
export function alignedAs(corpus: Corpus, chunking: Chunking): AlignedCorpus {
  const widthsOf = (example: number): number[] => linkWidths(chunking, example);
  return { ...linked(corpus, countedModel(corpus, widthsOf), widthsOf), letterWidths: chunking.letterWidths };
}

/** `widthsOf` tells how many phones each letter takes. */
function linked(
  corpus: Corpus,
  alignmentModel: AlignmentModel,
  widthsOf: (example: number, letters: number[], phones: number[]) => readonly number[] | undefined,
): AlignedCorpus {
  const { spellings, pronunciations } = corpus;
  // A trie of (letter, phone, phone …) finds each link's number in order of arrival.
  const trie = new PairIndex();
  const arrivalOfNode = new IntList();
  const letterOf: number[] = [];
  const phonesOf: number[][] = [];
  const ids = sharedInts(spellings.ids.length).fill(-1);
  for (let example = 0; example < sequenceCount(spellings); example++) {
    const letters = sequenceAt(spellings, example);
    const phones = sequenceAt(pronunciations, example);
    const widths = widthsOf(example, letters, phones) ?? [];
    for (let i = 0, read = 0; i < widths.length; read += widths[i++]) {
      let node = trie.intern(-1, letters[i]);
      for (let j = read; j < read + widths[i]; j++) node = trie.intern(node, phones[j]);
      while (arrivalOfNode.length <= node) arrivalOfNode.push(-1);
      if (arrivalOfNode.items[node] < 0) {
        arrivalOfNode.items[node] = letterOf.push(letters[i]) - 1;
        phonesOf.push(phones.slice(read, read + widths[i]));
      }
      ids[spellings.starts[example] + i] = arrivalOfNode.items[node];
    }
  }

  const byLetter = groupByKey(letterOf, corpus.graphemes.length);
  const renumbered = new Int32Array(letterOf.length);
  byLetter.ids.forEach((arrival, link) => (renumbered[arrival] = link));
  for (let i = 0; i < ids.length; i++) if (ids[i] >= 0) ids[i] = renumbered[ids[i]];
  return {
    ...corpus,
    alignmentModel,
    links: { starts: spellings.starts, ids },
    firstLinks: byLetter.starts,
    linkPhones: pack(Array.from(byLetter.ids, (arrival) => phonesOf[arrival])),
  };
}

export function isAligned({ links }: AlignedCorpus, example: number): boolean {
  return links.starts[example] < links.starts[example + 1] && links.ids[links.starts[example]] >= 0;
}

/** What a model keeps of its corpus. */
export function inventoryOf({ graphemes, phones, bases, linkPhones, firstLinks, syllables }: Inventory): Inventory {
  return { graphemes, phones, bases, linkPhones, firstLinks, ...(syllables && { syllables }) };
}
