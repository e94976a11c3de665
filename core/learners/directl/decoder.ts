import { sequenceAt } from "../../support/packed";
import { ABSENT } from "./cues";
import type { Features, Reading } from "./features";
import { START, type Path } from "./path";
import { CONTINUES } from "./phrases";

/** Of a letter's links, only those that its spelling favours most are tried after every path. */
const SHORTLIST = 8;

/** A beam search, a letter at a time, for the paths of greatest weight. */
export class Decoder {
  private readonly choices: readonly number[][];
  private readonly scores: Float64Array;
  /** By state: the scores of spelling and chain together, and the step for which they hold. */
  private readonly chainScores: (Float64Array | undefined)[] = [];
  private readonly chainSteps: Float64Array;
  private readonly present: Int32Array;
  private step = 0;

  constructor(
    private readonly features: Features,
    private readonly weights: Float32Array,
  ) {
    const { graphemes, phones } = features.alphabet.inventory;
    this.choices = graphemes.map((_, letter) => sequenceAt(features.design.labels.choices, letter));
    this.scores = new Float64Array(this.choices.reduce((most, links) => Math.max(most, links.length), 0));
    this.present = new Int32Array(features.cues.length);
    this.chainSteps = new Float64Array(2 * phones.length + 3);
  }

  /** Best first. */
  search(word: Reading, width: number, shortlist = SHORTLIST): Path[] {
    let beam = [START];
    for (let at = 0; at < word.letters.length; at++) beam = this.advance(word, at, beam, width, shortlist);
    return beam;
  }

  /** The best path that says `phones`, if the letters can. */
  align(word: Reading, phones: readonly number[], width: number): Path | undefined {
    const { chunks } = this.features.alphabet;
    const { length } = word.letters;
    // After `at` letters, the counts of phones said from which the end can be reached.
    const viable = Array.from({ length: length + 1 }, () => new Uint8Array(phones.length + 1));
    const fits = (at: number, said: number, link: number): boolean =>
      viable[at + 1][said + chunks[link].length] === 1 && chunks[link].every((phone, i) => phone === phones[said + i]);
    viable[length][phones.length] = 1;
    for (let at = length - 1; at >= 0; at--)
      for (let said = 0; said <= phones.length; said++)
        viable[at][said] = +this.choices[word.letters[at]].some((link) => fits(at, said, link));
    let beam = [START];
    for (let at = 0; at < length; at++)
      beam = this.advance(word, at, beam, width, Infinity, (path, link) => fits(at, path.phoneCount, link));
    return beam.at(0);
  }

  private advance(
    word: Reading,
    at: number,
    beam: readonly Path[],
    width: number,
    shortlist: number,
    allows?: (path: Path, link: number) => boolean,
  ): Path[] {
    const { features, scores, chainSteps } = this;
    const { firstChained, firstHistory, cues } = features;
    const keys = word.keys[at];
    const { partners } = features.design.labels;
    const own = this.choices[word.letters[at]];
    // The phrasal decoder tries the letter alone, as the start of a chunk with the next, and as the end of one.
    const all = partners ? own.filter((link) => partners[link] < 0 || partners[link] === word.letters.at(at + 1)) : own;
    scores.fill(0, 0, all.length);
    this.add(keys, 0, firstChained, all, scores);
    const favoured = new Best(shortlist);
    for (let i = 0; i < all.length; i++) if (partners?.[all[i]] !== CONTINUES) favoured.offer(scores[i], all[i]);
    const links = favoured.items;
    const ending = partners ? all.findIndex((link) => partners[link] === CONTINUES) : -1;
    if (ending >= 0) {
      links.push(all[ending]);
      favoured.scores.push(scores[ending]);
    }

    this.step++;
    const best = new Best(width);
    for (let parent = 0; parent < beam.length; parent++) {
      const path = beam[parent];
      const chained = (this.chainScores[path.state + 1] ??= new Float64Array(scores.length));
      if (chainSteps[path.state + 1] !== this.step) {
        chainSteps[path.state + 1] = this.step;
        for (let i = 0; i < links.length; i++) chained[i] = favoured.scores[i];
        features.chain(word, at, path);
        this.add(keys, firstChained, firstHistory, links, chained);
      }
      for (let i = 0; i < links.length; i++) scores[i] = path.score + chained[i];
      features.recall(word, at, path);
      this.add(keys, firstHistory, cues.length, links, scores);
      const isInChunk = partners !== undefined && at > 0 && partners[path.link] >= 0;
      for (let i = 0; i < links.length; i++) {
        if (partners && isInChunk !== (partners[links[i]] === CONTINUES)) continue;
        if (!allows || allows(path, links[i])) best.offer(scores[i], parent * links.length + i);
      }
    }
    return best.items.map((item, rank) =>
      features.extend(beam[Math.floor(item / links.length)], links[item % links.length], best.scores[rank]),
    );
  }

  /** Takes a run of slots with one target at a time: the first link's reads miss the cache together, the rest hit. */
  private add(keys: Int32Array, firstSlot: number, endSlot: number, links: number[], scores: Float64Array): void {
    const { weights, present } = this;
    const { labels, mask } = this.features;
    for (let slot = firstSlot; slot < endSlot;) {
      const labelOf = labels[slot];
      let count = 0;
      for (; slot < endSlot && labels[slot] === labelOf; slot++)
        if (keys[slot] !== ABSENT) present[count++] = keys[slot];
      for (let i = 0; i < links.length; i++) {
        const label = labelOf[links[i]];
        let sum = 0;
        for (let j = 0; j < count; j++) sum += weights[(present[j] + label) & mask];
        scores[i] += sum;
      }
    }
  }
}

/** The items of highest score, in order. Of equals, the first offered stays ahead. */
class Best {
  readonly scores: number[] = [];
  readonly items: number[] = [];

  constructor(private readonly size: number) {}

  offer(score: number, item: number): void {
    const { scores, items } = this;
    let at = items.length;
    if (at === this.size && score <= scores[--at]) return;
    for (; at > 0 && scores[at - 1] < score; at--) {
      scores[at] = scores[at - 1];
      items[at] = items[at - 1];
    }
    scores[at] = score;
    items[at] = item;
  }
}
