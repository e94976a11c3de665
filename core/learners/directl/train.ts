import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { editDistance } from "../../support/difference";
import { sequenceAt } from "../../support/packed";
import { Random } from "../../support/random";
import { Decoder } from "./decoder";
import type { Features, Reading } from "./features";
import { Mira } from "./mira";
import { linksOf } from "./path";

const GREATEST_STEP = 0.02;

export interface Schedule {
  readonly epochs: number;
  readonly beam: number;
  /** How many of the best paths an update answers. */
  readonly rivals: number;
  /** Whether the weights choose each entry's alignment anew at every update. */
  readonly latent: boolean;
}

interface Answer {
  readonly phones: readonly number[];
  readonly links: readonly number[];
}

/** The averaged weights. */
export function trainWeights(corpus: AlignedCorpus, features: Features, schedule: Schedule): Float32Array {
  const trainer = new Trainer(features, schedule);
  const words = examplesByWord(corpus);
  const random = new Random(words.length);
  const total = schedule.epochs * words.length;
  for (let left = total; left > 0;) {
    for (const examples of random.shuffled(words)) {
      const answers = examples.map((example) => ({
        phones: sequenceAt(corpus.pronunciations, example),
        links: sequenceAt(corpus.links, example),
      }));
      trainer.learn(sequenceAt(corpus.spellings, examples[0]), answers, left-- / total);
    }
  }
  return trainer.mira.averages;
}

function examplesByWord(corpus: AlignedCorpus): number[][] {
  const words = new Map<string, number[]>();
  for (const example of corpus.folds.keys()) {
    if (!isAligned(corpus, example)) continue;
    const key = sequenceAt(corpus.spellings, example).join();
    if (!words.get(key)?.push(example)) words.set(key, [example]);
  }
  return [...words.values()];
}

class Trainer {
  readonly mira: Mira;
  private readonly decoder: Decoder;
  private right = new Int32Array(0);
  private wrong = new Int32Array(0);

  constructor(
    private readonly features: Features,
    private readonly schedule: Schedule,
  ) {
    this.mira = new Mira(features.mask + 1, GREATEST_STEP);
    this.decoder = new Decoder(features, this.mira.weights);
  }

  /** Each wrong path is set against the right answer nearest to it (5.1.2), and no right answer against another. */
  learn(letters: readonly number[], given: readonly Answer[], remaining: number): void {
    const { features, mira, schedule } = this;
    const word = features.read(letters);
    const answers = schedule.latent ? given.map((answer) => this.realigned(word, answer)) : given;
    const slots = features.cues.length;
    const end = letters.length * slots;
    if (this.right.length < end) [this.right, this.wrong] = [new Int32Array(end), new Int32Array(end)];
    const { right, wrong } = this;
    let held: Answer | undefined;
    let heldScore = 0;
    for (const path of this.decoder.search(word, schedule.beam).slice(0, schedule.rivals)) {
      const links = linksOf(path);
      const phones = features.alphabet.phonesOfLinks(links);
      const distances = answers.map((answer) => editDistance(answer.phones, phones));
      const distance = Math.min(...distances);
      if (distance === 0) continue;
      const nearest = answers[distances.indexOf(distance)];
      if (nearest !== held) {
        held = nearest;
        features.findCells(word, nearest.links, right);
        heldScore = 0;
        for (let i = 0; i < end; i++) if (right[i] >= 0) heldScore += mira.weights[right[i]];
      }
      const loss = 1 + distance;
      if (heldScore - path.score >= loss) continue;
      const first = links.findIndex((link, at) => link !== nearest.links[at]);
      features.findCells(word, links, wrong, first);
      mira.require(right, wrong, first * slots, end, loss);
    }
    mira.update(remaining);
  }

  /** The bold update of 4.4. An entry that needs a link too rare to be proposed keeps the aligner's links. */
  private realigned(word: Reading, answer: Answer): Answer {
    const path = this.decoder.align(word, answer.phones, this.schedule.beam);
    return path ? { phones: answer.phones, links: linksOf(path) } : answer;
  }
}
