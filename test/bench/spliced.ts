import { alignCorpus } from "../../core/align/aligned-corpus";
import { Alphabet } from "../../core/align/alphabet";
import { buildCorpus } from "../../core/align/corpus";
import type { Lexicon } from "../../core/lexicon/lexicon";
import { groupByKey, ownerOf } from "../../core/support/packed";
import { PairIndex } from "../../core/support/pair-index";
import { Random } from "../../core/support/random";

/**
 * A sorted lexicon of new words, each the start of one entry and the end of another, joined where both have the same
 * two links. So they are as long and as irregular as the real ones, and no two are spelled alike.
 */
export function splicedLexicon(lexicon: Lexicon, size: number): string {
  const corpus = alignCorpus(buildCorpus(lexicon.entries(), lexicon.notation));
  const alphabet = new Alphabet(corpus);
  const { links, spellings, sounds } = corpus;
  const seams = new PairIndex();
  const seamAt = links.ids.map((link, at) => (link < 0 || at === 0 ? -1 : seams.intern(links.ids[at - 1], link)));
  for (const start of links.starts) seamAt[start] = -1;
  const places = groupByKey(seamAt, seams.size);
  const random = new Random(1);
  const lines = new Map<string, string>();
  while (lines.size < size) {
    const at = random.below(seamAt.length);
    if (seamAt[at] < 0) continue;
    const [first, end] = places.starts.subarray(seamAt[at]);
    const other = places.ids[first + random.below(end - first)];
    const [from, to] = [links.starts[ownerOf(links, at)], links.starts[ownerOf(links, other) + 1]];
    const spliced = (ids: Int32Array) => [...ids.subarray(from, at), ...ids.subarray(other, to)];
    const phones = alphabet.phonesOfLinks(spliced(links.ids));
    if (phones.filter((phone) => sounds[phone].stress === 1).length !== 1) continue;
    const word = alphabet.word(spliced(spellings.ids)).toUpperCase();
    lines.set(word, `${word}  ${alphabet.symbols(phones).join(" ")}\n`);
  }
  return [...lines.values()].sort().join("");
}
