import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { sequenceAt } from "../../support/packed";
import { Random } from "../../support/random";
import { appendTo, Tally } from "../../support/tally";
import { letterClassesOf } from "../letter-classes";
import type { Parameter } from "./layers";
import { Network, type Lesson, type Shape } from "./network";

export interface Trained extends Shape {
  readonly weights: readonly Float32Array[];
}

const LEARNING_RATE = 0.012;
const WEIGHT_DECAY = 0.03;
const MOST_OUTPUTS = 1024;

/** A larger lexicon gets a larger network, fewer passes and less dropout. */
function regimenFor(letterCount: number): { size: number; batch: number; epochs: number; dropout: number } {
  const scale = Math.max(0.08, letterCount / 64_000);
  return {
    size: scale < 0.4 ? 56 : scale < 3 ? 72 : 120,
    batch: scale < 0.4 ? 8 : scale < 3 ? 16 : 48,
    epochs: Math.max(2, Math.round(scale < 16 ? 9 / scale ** (scale < 1 ? 0.5 : 0.25) : 72 / scale)),
    dropout: scale < 0.4 ? 0.25 : scale < 3 ? 0.12 : 0.04,
  };
}

export function trainNetwork(corpus: AlignedCorpus, reversed: boolean): Trained {
  const alphabet = new Alphabet(corpus);
  const { size, batch, epochs, dropout } = regimenFor(corpus.spellings.ids.length);
  const shape = {
    reversed,
    size,
    outputs: outputsOf(corpus, alphabet),
    letterClasses: letterClassesOf(corpus, alphabet),
  };
  const network = new Network(shape, alphabet, batch);
  const random = new Random(2 * corpus.folds.length + +reversed);
  for (const { values, spread } of network.parameters)
    values.forEach((_, i) => (values[i] = spread * (2 * random.next() - 1)));
  network.dropOut(dropout, random);

  const lessons = [...corpus.folds.keys()]
    .filter((example) => isAligned(corpus, example))
    .map((example): Lesson => {
      const [letters, links] = [corpus.spellings, corpus.links].map((all) => sequenceAt(all, example));
      return reversed ? { letters: letters.reverse(), links: links.reverse() } : { letters, links };
    });
  const optimizer = new Adam(network.parameters);
  const peak = LEARNING_RATE * (72 / size);
  for (let epoch = 0; epoch < epochs; epoch++) {
    const batches = random.shuffled(batchesOf(random.shuffled(lessons), batch));
    batches.forEach((each, i) => {
      network.learn(each);
      const done = (epoch + (i + 1) / batches.length) / epochs;
      optimizer.step(peak * Math.min(done / 0.03, 1, (1 - done) / 0.75));
    });
  }
  return { ...shape, weights: network.parameters.map(({ values }) => values.slice()) };
}

function batchesOf(lessons: readonly Lesson[], size: number): Lesson[][] {
  const byLength = new Map<number, Lesson[]>();
  for (const lesson of lessons) appendTo(byLength, lesson.letters.length, lesson);
  return [...byLength.values()].flatMap((same) =>
    Array.from({ length: Math.ceil(same.length / size) }, (_, i) => same.slice(i * size, (i + 1) * size)),
  );
}

function outputsOf({ links }: AlignedCorpus, { chunks }: Alphabet): Int32Array {
  const keys = chunks.map((chunk) => chunk.join());
  const counts = new Tally<string>();
  for (const link of links.ids) if (link >= 0) counts.add(keys[link]);
  const least = 1 + links.ids.length / 100_000;
  const common = [...counts].filter(([, count]) => count > least).sort((a, b) => b[1] - a[1]);
  const outputs = new Map(common.slice(0, MOST_OUTPUTS - 1).map(([key], i) => [key, i + 1]));
  return Int32Array.from(keys, (key) => outputs.get(key) ?? 0);
}

/** With decoupled weight decay. A step uses up the gradient. */
class Adam {
  private readonly moments: readonly Float32Array[];
  private stepCount = 0;

  constructor(private readonly parameters: readonly Parameter[]) {
    this.moments = parameters.map(({ values }) => new Float32Array(2 * values.length));
  }

  step(rate: number): void {
    this.stepCount++;
    const stride = (rate * Math.sqrt(1 - 0.99 ** this.stepCount)) / (1 - 0.9 ** this.stepCount);
    const kept = 1 - rate * WEIGHT_DECAY;
    this.parameters.forEach(({ values, gradient }, index) => {
      const moments = this.moments[index];
      for (let i = 0; i < values.length; i++) {
        // The tiny terms keep an unused weight's moments from becoming denormal.
        const mean = (moments[2 * i] = 0.9 * moments[2 * i] + 0.1 * gradient[i] + 1e-20);
        const variance = (moments[2 * i + 1] = 0.99 * moments[2 * i + 1] + 0.01 * gradient[i] * gradient[i] + 1e-8);
        values[i] = kept * values[i] - (stride * mean) / Math.sqrt(variance);
      }
      gradient.fill(0);
    });
  }
}
