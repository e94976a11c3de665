import { isAligned, type AlignedCorpus } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { sequenceAt } from "../../support/packed";
import { Random } from "../../support/random";
import { appendTo, Tally } from "../../support/tally";
import { letterClassesOf } from "../letter-classes";
import { pointerTo } from "./kernels";
import { Network, type Lesson, type Shape } from "./network";

export interface Trained extends Shape {
  readonly weights: readonly Float32Array[];
}

const LEARNING_RATE = 0.012;
const MOST_OUTPUTS = 1024;

interface Regimen {
  readonly size: number;
  readonly batch: number;
  readonly epochs: number;
  readonly dropout: number;
  readonly weightDecay: number;
  /** The share of each target that is spread over the letter's other links. */
  readonly smoothing: number;
}

/** A larger lexicon gets a larger network, fewer passes and less regularization. */
function regimenFor(letterCount: number, isQuick: boolean): Regimen {
  const scale = Math.max(0.08, letterCount / 64_000);
  const epochs = Math.max(2, Math.round(9 / scale ** (scale < 1 || isQuick ? 0.5 : 0.25)));
  if (scale < 0.4) return { size: 56, batch: 8, epochs, dropout: 0.25, weightDecay: 0.2, smoothing: 0.05 };
  const medium = { size: 72, batch: 16, epochs, dropout: 0.12, weightDecay: 0.01, smoothing: 0.1 };
  if (scale < 3) return medium;
  if (isQuick) return { ...medium, batch: 32, dropout: 0.04 };
  return { ...medium, size: 160, batch: 64, epochs: Math.max(2, Math.min(9, Math.round(104 / scale))), dropout: 0.1 };
}

/** `isQuick` keeps the network small however large the lexicon is. */
export function trainNetwork(corpus: AlignedCorpus, reversed: boolean, isQuick = false): Trained {
  const alphabet = new Alphabet(corpus);
  const { size, batch, epochs, dropout, weightDecay, smoothing } = regimenFor(corpus.spellings.ids.length, isQuick);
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
  const optimizer = new Adam(network, weightDecay);
  const peak = LEARNING_RATE * (72 / size);
  for (let epoch = 0; epoch < epochs; epoch++) {
    const batches = random.shuffled(batchesOf(random.shuffled(lessons), batch));
    batches.forEach((each, i) => {
      network.learn(each, smoothing);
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
  private readonly moments: readonly (readonly Float32Array[])[];
  private stepCount = 0;

  constructor(
    private readonly network: Network,
    private readonly weightDecay: number,
  ) {
    this.moments = network.parameters.map(({ values }) => [0, 1].map(() => network.arena.floats(values.length)));
  }

  step(rate: number): void {
    this.stepCount++;
    const stride = (rate * Math.sqrt(1 - 0.99 ** this.stepCount)) / (1 - 0.9 ** this.stepCount);
    const { parameters, arena } = this.network;
    parameters.forEach(({ values, gradient }, index) => {
      const pointers = [values, gradient, ...this.moments[index]].map((array) => pointerTo(array));
      arena.kernels.adam(...pointers, values.byteLength, 1 - rate * this.weightDecay, stride);
    });
  }
}
