import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { SymbolFormatter } from "../../learners/symbol-formatter";
import type { Lexicon } from "../../lexicon/lexicon";
import { sequenceAt } from "../../support/packed";

/** For each of the first `count` examples, its letters in chunks and the phones of each; `undefined` if it will not align. */
export function alignedChunks(
  lexicon: Lexicon,
  corpus: AlignedCorpus,
  count: number,
): ({ letters: string[]; phones: string[] } | undefined)[] {
  const alphabet = new Alphabet(corpus);
  const formatter = new SymbolFormatter(lexicon, alphabet);
  const letterCells = corpus.graphemes.map((_, letter) => formatter.letterCell(letter));
  const letterCell = (letters: number[]): string =>
    letters.length === 1 ? letterCells[letters[0]] : formatter.letterCell(...letters);
  const phoneCells = alphabet.chunks.map((phones) => formatter.phonesCell(phones));
  return Array.from({ length: count }, (_, example) => {
    if (!isAligned(corpus, example)) return undefined;
    const letters = sequenceAt(corpus.spellings, example);
    const links = sequenceAt(corpus.links, example);
    const widths = corpus.letterWidths ? sequenceAt(corpus.letterWidths, example) : letters.map(() => 1);
    return {
      letters: widths.map((width) => letterCell(letters.splice(0, width))),
      phones: widths.map((width) => phoneCells[links.splice(0, width)[0]]),
    };
  });
}
