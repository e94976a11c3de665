import type { Units } from "./units";
import { PairIndex } from "../../support/pair-index";
import type { Sound } from "../../phones/phone-set";
import { linkCosts } from "./costs";
import { phoneticDistance } from "../../phones/features";
import { sequenceAt, type Ids } from "../../support/packed";

/** A phonetic distance counts for this much, so that a whole word's cannot outweigh one edit. */
const TIE_WEIGHT = 0.01;
/** Of alignments that are still equal, the aligner's own is kept. */
const OWN_BONUS = 1e-6;

/**
 * Section 4.1.5: aligns a proposed pronunciation with the true one by weighted edit distance, and so finds what each
 * letter should say instead. With `sounds`, ties go to the alignment that pairs like phones.
 */
export class Realigner {
  private readonly costs: readonly Float64Array[];
  /** A trie of (letter, unit, unit …), and the link at each of its nodes. */
  private readonly trie = new PairIndex();
  private readonly linkAt = new Map<number, number>();

  constructor(
    private readonly units: Units,
    bases: readonly number[],
    sounds?: readonly Sound[],
  ) {
    const { firstLinks, linkUnits, members } = units;
    const soundOf = (unit: number): Sound | undefined => sounds?.[members[unit][0]];
    this.costs = linkCosts(units, bases, (a, b) => {
      const [one, other] = [soundOf(a)?.ipa, soundOf(b)?.ipa];
      return one === undefined || other === undefined ? 0 : TIE_WEIGHT * phoneticDistance(one, other);
    });
    for (let letter = 0; letter + 1 < firstLinks.length; letter++) {
      for (let link = firstLinks[letter]; link < firstLinks[letter + 1]; link++)
        this.linkAt.set(
          sequenceAt(linkUnits, link).reduce(
            (node, unit) => this.trie.intern(node, unit),
            this.trie.intern(-1, letter),
          ),
          link,
        );
    }
  }

  /** The links that say what `truth` says, and are nearest to `guess`. */
  align(letters: Ids, guess: Ids, truth: Ids): number[] {
    const { firstLinks, linkUnits } = this.units;
    const said = Array.from(truth).flatMap((link) => sequenceAt(linkUnits, link));
    const row = said.length + 1;
    const least = new Float64Array((letters.length + 1) * row).fill(Infinity);
    const lastLinks = new Int32Array(least.length);
    least[0] = 0;
    for (let i = 0; i < letters.length; i++) {
      for (let from = 0; from < row; from++) {
        if (least[i * row + from] === Infinity) continue;
        for (
          let to = from, node = this.trie.find(-1, letters[i]);
          node >= 0;
          node = to < said.length ? this.trie.find(node, said[to++]) : -1
        ) {
          const link = this.linkAt.get(node);
          if (link === undefined) continue;
          const cost =
            least[i * row + from] +
            this.costs[guess[i]][link - firstLinks[letters[i]]] -
            (link === truth[i] ? OWN_BONUS : 0);
          if (cost >= least[(i + 1) * row + to]) continue;
          least[(i + 1) * row + to] = cost;
          lastLinks[(i + 1) * row + to] = link;
        }
      }
    }
    const links = new Array<number>(letters.length).fill(0);
    for (let i = letters.length, to = said.length; i > 0; i--) {
      const link = (links[i - 1] = lastLinks[i * row + to]);
      to -= linkUnits.starts[link + 1] - linkUnits.starts[link];
    }
    return links;
  }
}
