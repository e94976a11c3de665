import type { AlignedCorpus } from "../../align/aligned-corpus";
import { groupByKey, pack, sequenceAt, sequenceCount, sharedInts, type Packed } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";

/** For a corpus whose letters or phones were renamed: links that match them as before. `renamed` maps the phones. */
export function relinked(corpus: AlignedCorpus, renamed: (phone: number) => number): AlignedCorpus {
  const chunks = Array.from({ length: sequenceCount(corpus.linkPhones) }, (_, link) =>
    sequenceAt(corpus.linkPhones, link).map(renamed),
  );
  const linkOfChunk = new Map(chunks.map((chunk, link) => [chunk.join(), link]));
  const chunkOfLink = chunks.map((chunk, link) => linkOfChunk.get(chunk.join()) ?? link);
  const pairs = new PairIndex();
  const arrivals = corpus.links.ids.map((link, i) =>
    link < 0 ? -1 : pairs.intern(corpus.spellings.ids[i], chunkOfLink[link]),
  );
  const [letterOf, chunkOf] = pairs.pairs();
  const byLetter = groupByKey(letterOf, corpus.graphemes.length);
  const renumbered = new Int32Array(pairs.size);
  byLetter.ids.forEach((arrival, link) => (renumbered[arrival] = link));
  return {
    ...corpus,
    pronunciations: mapped(corpus.pronunciations, renamed),
    links: mapped({ ...corpus.links, ids: arrivals }, (arrival) => (arrival < 0 ? -1 : renumbered[arrival])),
    firstLinks: byLetter.starts,
    linkPhones: pack(Array.from(byLetter.ids, (arrival) => chunks[chunkOf[arrival]])),
  };
}

export function mapped({ starts, ids }: Packed, change: (id: number, position: number) => number): Packed {
  return { starts, ids: sharedInts(ids.map(change)) };
}
