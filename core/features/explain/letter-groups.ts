import type { AlignedCorpus } from "../../align/aligned-corpus";
import { LexiconModels } from "../../ranking/lexicon-models";
import { groupByKey, sameSequence, type Packed } from "../../support/packed";

/** Letters that are explained together, such as SH. `head` is the one that the alignment gives their phones. */
export interface LetterGroup {
  readonly start: number;
  readonly end: number;
  readonly head: number;
}

/** Of the places where the two letters meet, the least share in which they sound as here. */
const LEAST_SHARE = 0.15;

const strengths = new WeakMap<AlignedCorpus, Map<string, number>>();
const places = new WeakMap<AlignedCorpus, Packed>();

/** Joins each silent letter to the neighbour whose sound it shapes or repeats. `links` has one for each letter. */
export function letterGroups(
  models: LexiconModels,
  letters: readonly number[],
  links: readonly number[],
): LetterGroup[] {
  const isSilent = (at: number): boolean => models.alphabet.chunks[links[at]]?.length === 0;
  const heads = letters.map((_, at) => {
    if (!isSilent(at)) return at;
    const [before, after] = [at - 1, at + 1].map((other) => {
      if (!(links[other] >= 0) || isSilent(other)) return 0;
      return letters[other] === letters[at] ? 1 : strengthOf(models, letters, links, at, other);
    });
    return Math.max(before, after) < LEAST_SHARE ? at : before >= after ? at - 1 : at + 1;
  });
  return [...new Set(heads)].map((head) => ({ start: heads.indexOf(head), end: heads.lastIndexOf(head) + 1, head }));
}

/** How often the pair sounds as here; 0 if the head sounds so anyway and the silent letter would not. */
function strengthOf(
  { joint: { corpus }, alphabet }: LexiconModels,
  letters: readonly number[],
  links: readonly number[],
  silent: number,
  head: number,
): number {
  const known = strengths.get(corpus) ?? new Map<string, number>();
  strengths.set(corpus, known);
  const [step, headLetter, headLink, silentLetter, silentLink] = [
    silent - head,
    letters[head],
    links[head],
    letters[silent],
    links[silent],
  ];
  const key = `${step} ${headLink} ${silentLink}`;
  const stored = known.get(key);
  if (stored !== undefined) return stored;

  const [allLetters, allLinks] = [corpus.spellings.ids, corpus.links.ids];
  const twin = alphabet.chunks.findIndex(
    (phones, link) =>
      link >= corpus.firstLinks[silentLetter] &&
      link < corpus.firstLinks[silentLetter + 1] &&
      sameSequence(phones, alphabet.chunks[headLink]),
  );
  const silentPlaces = placesOf(corpus, silentLetter);
  const headPlaces = placesOf(corpus, headLetter);
  let [together, alike, alikeApart, twins] = [0, 0, 0, 0];
  for (let i = 0; i < silentPlaces.length; i++) if (allLinks[silentPlaces[i]] === twin) twins++;
  for (let i = 0; i < headPlaces.length; i++) {
    const at = headPlaces[i];
    if (allLetters[at + step] === silentLetter) {
      together++;
      if (allLinks[at] === headLink && allLinks[at + step] === silentLink) alike++;
    } else if (allLinks[at] === headLink) alikeApart++;
  }
  const [apart, others] = [headPlaces.length - together, silentPlaces.length];
  const share = alike / Math.max(1, together);
  const isGroup = share > (2 * alikeApart) / Math.max(1, apart) || (twin >= 0 && 3 * twins > others);
  known.set(key, isGroup ? share : 0);
  return isGroup ? share : 0;
}

/** Where the letter stands among all the corpus's letters. Reading them all for each pair would hold up a hover. */
function placesOf(corpus: AlignedCorpus, letter: number): Int32Array {
  const letterCount = corpus.graphemes.length;
  if (letter < 0 || letter >= letterCount) return new Int32Array();
  const byLetter = places.get(corpus) ?? groupByKey(corpus.spellings.ids, letterCount);
  places.set(corpus, byLetter);
  return byLetter.ids.subarray(byLetter.starts[letter], byLetter.starts[letter + 1]);
}
