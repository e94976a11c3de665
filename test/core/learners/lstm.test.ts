import { expect, test } from "vitest";
import { Alphabet } from "../../../core/align/alphabet";
import { Decoder } from "../../../core/learners/lstm/decoder";
import { Network } from "../../../core/learners/lstm/network";
import { trainNetwork } from "../../../core/learners/lstm/train";
import { Arena } from "../../../core/support/matrix/arena";
import { sequenceAt } from "../../../core/support/packed";
import { Random } from "../../../core/support/random";
import { aligned } from "../../support/fixtures";
import { toyLexicon } from "../../support/toy-language";

test("the kernel multiplies as three loops do", () => {
  const [rows, depth, columns] = [8, 12, 24];
  const [arena, random] = [new Arena(2000), new Random(1)];
  const [a, b, c, d] = [rows * depth, depth * columns, rows * columns, depth * columns].map((size) =>
    arena.floats(size),
  );
  for (const matrix of [a, b]) matrix.set(matrix.map(() => random.below(9) - 4));
  const sum = (count: number, term: (k: number) => number) =>
    [...Array(count).keys()].reduce((all, k) => all + term(k), 0);

  arena.addProduct(c, a, b, 0, rows, depth);
  expect(c).toEqual(
    c.map((_, at) => sum(depth, (k) => a[Math.floor(at / columns) * depth + k] * b[k * columns + (at % columns)])),
  );
  arena.addTransposedProduct(d, a, c, rows, depth);
  expect(d).toEqual(
    d.map((_, at) => sum(rows, (k) => a[k * depth + Math.floor(at / columns)] * c[k * columns + (at % columns)])),
  );
});

test("the gradient of every layer points where the loss grows", () => {
  const corpus = aligned(toyLexicon(30));
  const alphabet = new Alphabet(corpus);
  const outputs = Int32Array.from(alphabet.chunks.keys());
  const shape = { reversed: false, size: 8, outputs, letterClasses: new Int32Array(corpus.graphemes.length) };
  const [network, random] = [new Network(shape, alphabet, 4), new Random(1)];
  const weights = network.parameters.map(
    ({ values }) => (values.set(values.map(() => random.next() - 0.5)), values.slice()),
  );
  const example =
    [...corpus.folds.keys()].find((each) => alphabet.word(sequenceAt(corpus.spellings, each)).includes("e")) ?? 0;
  const [letters, links] = [corpus.spellings, corpus.links].map((all) => sequenceAt(all, example));
  network.dropOut(0, random);
  network.learn([{ letters, links }]);

  network.parameters.forEach(({ gradient }, layer) => {
    const length = Math.hypot(...gradient);
    const lossAt = (step: number) => {
      const moved = weights.with(
        layer,
        weights[layer].map((value, i) => value + (step * gradient[i]) / length),
      );
      return -new Decoder({ ...shape, weights: moved }, alphabet).logProbs(letters, [links])[0];
    };
    // The gates' derivatives are those of the functions that they approximate, so the two differ a little.
    expect(Math.abs((lossAt(0.01) - lossAt(-0.01)) / 0.02 / length - 1)).toBeLessThan(0.15);
  });
});

test("carries a sound across the whole word, further than any n-gram", () => {
  // The last letter is said as the first was, whatever lies between.
  const random = new Random(1);
  const middle = () => Array.from({ length: 10 }, () => random.pick([..."ptk"])).join("");
  const line = (first: string, between: string) =>
    `${first}${between}a\t${[...first, ...between, ...first].join(" ")}\n`;
  const corpus = aligned(Array.from({ length: 120 }, (_, i) => line("ou"[i % 2], middle())).join(""));
  const alphabet = new Alphabet(corpus);
  const decoder = new Decoder(trainNetwork(corpus, false), alphabet);
  for (const first of "ouou") {
    const [best] = decoder.search(alphabet.spell(`${first}${middle()}a`).letters, 2);
    expect(alphabet.symbols(alphabet.phonesOfLinks(best)).at(-1)).toBe(first);
  }
});
