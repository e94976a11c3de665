import type { Alphabet } from "../../align/alphabet";
import { Network, padded } from "./network";
import type { Trained } from "./train";

/** The most paths that are searched, or scored, at once. */
const MOST_PATHS = 16;
const LEAST_SHARE = 1e-3;

interface Path {
  readonly links: readonly number[];
  readonly logProb: number;
  readonly row: number;
}

/** Searches and scores with one trained network. Letters and links come and go in reading order. */
export class Decoder {
  private readonly network: Network;

  constructor(
    private readonly model: Trained,
    private readonly alphabet: Alphabet,
  ) {
    this.network = new Network(model, alphabet, MOST_PATHS);
    this.network.parameters.forEach(({ values }, i) => {
      values.set(model.weights[i]);
    });
  }

  /** The links of the likeliest paths. */
  search(word: readonly number[], width: number): number[][] {
    const { network } = this;
    const letters = this.oriented(word);
    network.encode([letters]);
    let paths: Path[] = [{ links: [], logProb: 0, row: -1 }];
    for (const [step, letter] of letters.entries()) {
      const [first, encoded] = [step * MOST_PATHS, (letters.length - 1 - step) * padded(1)];
      paths.forEach(({ links, row }, i) => {
        network.prepare(first + i, letter, encoded, row, links.at(-1) ?? -1);
      });
      network.decode(first, padded(paths.length));
      const firstLink = this.alphabet.inventory.firstLinks[letter];
      paths = paths
        .flatMap(({ links, logProb }, i) =>
          network
            .distribution(first + i, letter)
            .flatMap((prob, j) =>
              prob < LEAST_SHARE
                ? []
                : { links: [...links, firstLink + j], logProb: logProb + Math.log(prob), row: first + i },
            ),
        )
        .sort((a, b) => b.logProb - a.logProb)
        .filter(
          ({ logProb }, rank, [best]) =>
            rank < Math.min(width, MOST_PATHS) && logProb > best.logProb + Math.log(LEAST_SHARE),
        );
      if (paths.length === 0) break;
    }
    return paths.map(({ links }) => this.oriented(links));
  }

  /** The log probability of each path. A link of -1, which the lexicon never has, is very improbable. */
  logProbs(word: readonly number[], paths: readonly (readonly number[])[]): number[] {
    const { network } = this;
    const { firstLinks } = this.alphabet.inventory;
    const letters = this.oriented(word);
    network.encode([letters]);
    const logProbs: number[] = [];
    for (let start = 0; start < paths.length; start += MOST_PATHS) {
      const lessons = paths.slice(start, start + MOST_PATHS).map((links) => ({ letters, links: this.oriented(links) }));
      network.follow(lessons, true);
      for (const [i, { links }] of lessons.entries()) {
        const probs = letters.map((letter, step) =>
          links[step] < 0
            ? 0
            : network.distribution(step * padded(lessons.length) + i, letter)[links[step] - firstLinks[letter]],
        );
        logProbs.push(probs.reduce((sum, prob) => sum + Math.log(prob + 1e-6), 0));
      }
    }
    return logProbs;
  }

  private oriented(items: readonly number[]): number[] {
    return this.model.reversed ? items.toReversed() : [...items];
  }
}
