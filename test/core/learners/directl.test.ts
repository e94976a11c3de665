import { describe, expect, test } from "vitest";
import { directl, directlPlus } from "../../../core/learners/directl";
import { ABSENT } from "../../../core/learners/directl/cues";
import { Decoder } from "../../../core/learners/directl/decoder";
import { Features } from "../../../core/learners/directl/features";
import { Mira } from "../../../core/learners/directl/mira";
import { linksOf } from "../../../core/learners/directl/path";
import { sequenceAt } from "../../../core/support/packed";
import { toPlainText } from "../../../core/support/rich-text";
import { trainedOn } from "../../support/fixtures";
import { toyLexicon, toyLines, toyPronunciation, toyWords } from "../../support/toy-language";

function trained(text: string, options = {}, learner = directlPlus) {
  const { alphabet, model, predictor, formatter } = trainedOn(learner, text, options);
  const spell = (word: string) => alphabet.spell(word).letters;
  return {
    model,
    alphabet,
    spell,
    say: (word: string, count = 1) =>
      predictor.predict(spell(word), count).map(({ phones }) => formatter.phones(phones)),
    explain: (word: string) => toPlainText(predictor.explain?.(spell(word), formatter) ?? []),
  };
}

const toy = trained(toyLexicon(200));

describe("MIRA", () => {
  const ask = (mira: Mira, right: number[], wrong: number[], loss: number) => {
    mira.require(Int32Array.from(right), Int32Array.from(wrong), 0, right.length, loss);
  };

  test("makes the least change that gives the margin, and leaves shared features alone", () => {
    const mira = new Mira(5, Infinity);
    ask(mira, [0, 1, 4], [2, 3, 4], 2);
    mira.update(1);
    expect([...mira.weights]).toEqual([0.5, 0.5, -0.5, -0.5, 0]);
  });

  test("counts a feature as often as it occurs", () => {
    const mira = new Mira(2, Infinity);
    ask(mira, [0, 0], [1, 1], 2);
    mira.update(1);
    expect([...mira.weights]).toEqual([0.5, -0.5]);
  });

  test("meets an n-best list's constraints together", () => {
    // One after the other they would give 2.25, -1.5 and -0.75.
    const mira = new Mira(3, Infinity);
    ask(mira, [0], [1], 3);
    ask(mira, [0], [2], 3);
    mira.update(1);
    [2, -1, -1].forEach((weight, cell) => {
      expect(mira.weights[cell]).toBeCloseTo(weight, 1);
    });
  });

  test("averages the weights over the updates", () => {
    const mira = new Mira(2, Infinity);
    ask(mira, [0], [1], 2);
    mira.update(1);
    ask(mira, [0], [1], 6);
    mira.update(0.5);
    expect([mira.weights[0], mira.averages[0]]).toEqual([3, 2]);
  });
});

describe("the decoder", () => {
  const features = new Features(toy.model, toy.alphabet);
  const decoder = new Decoder(features, new Float32Array(toy.model.weights));
  const letters = toy.spell("cexshe");
  const everyPath = letters
    .reduce<number[][]>(
      (paths, letter) =>
        paths.flatMap((path) => sequenceAt(toy.model.labels.choices, letter).map((link) => [...path, link])),
      [[]],
    )
    .map((links) => {
      const cells = new Int32Array(letters.length * features.cues.length);
      features.findCells(features.read(letters), links, cells);
      return { links, score: cells.reduce((sum, cell) => sum + (cell === ABSENT ? 0 : toy.model.weights[cell]), 0) };
    })
    .sort((a, b) => b.score - a.score);

  test("with a wide beam, scores every path as the sum of its features", () => {
    const found = decoder.search(features.read(letters), everyPath.length, Infinity);
    expect(everyPath.length).toBeGreaterThan(7);
    expect(found.map((path) => ({ links: linksOf(path), score: path.score }))).toEqual(everyPath);
  });

  test("aligns even the worst pronunciation with a beam of one, and no impossible one", () => {
    const phones = toy.alphabet.phonesOfLinks(everyPath[everyPath.length - 1].links);
    const path = decoder.align(features.read(letters), phones, 1);
    expect(path && toy.alphabet.phonesOfLinks(linksOf(path))).toEqual(phones);
    expect(decoder.align(features.read(letters), [toy.alphabet.phoneId("b")], 1)).toBeUndefined();
  });
});

test("joint n-grams see further back than the context does", () => {
  // The last letter agrees with the first, three letters back.
  const middles = ["an", "al", "on", "ol", "in", "il", "un", "ul"];
  const text = toyLines(
    middles.flatMap((m) => [`b${m}sta b ${m[0]} ${m[1]} z t a`, `p${m}sta p ${m[0]} ${m[1]} s t a`]),
  );
  const options = { context: "1", epochs: "8" };
  const sounds = (learner: typeof directl) => {
    const { say } = trained(text, options, learner);
    return ["bansta", "pansta"].map((word) => say(word)[0].split(" ")[3]);
  };
  expect(sounds(directlPlus)).toEqual(["z", "s"]);
  expect(new Set(sounds(directl)).size).toBe(1);
});

test("one right answer is never a mistake against another", () => {
  const { model, say } = trained("ta\tt a\nta\tt ɑ\n");
  expect(model.weights.every((weight) => weight === 0)).toBe(true);
  expect(say("ta", 2).sort()).toEqual(["t a", "t ɑ"]);
});

test("learns without fixed alignments", () => {
  const { say } = trained(toyLexicon(150), { alignments: "latent", epochs: "3" });
  expect(toyWords(40, 2).filter((word) => say(word)[0] === toyPronunciation(word)).length).toBeGreaterThan(35);
});

test("explains a choice by the features that the runner-up lacks", () => {
  const text = toy.explain("lacin");
  expect(text).toMatch(/^The heaviest features for l a s i n rather than l a k i n:/);
  expect(text).toMatch(/^- ‘c’ before ‘i’ is s \(\+\d\.\d\d\)\.$/m);
  for (const word of toyWords(20, 3)) expect(toy.explain(word)).not.toMatch(/undefined|NaN|‘’/);
});

test("refuses an option past its limit", () => {
  expect(() => trained("ta\tt a\n", { context: "11" })).toThrow("The option context must be 10 or less.");
});

test("the phrasal decoder finds where two letters are one chunk, and where they are not", () => {
  const { alphabet, predictor } = trainedOn(directl, toyLexicon(300), { decoder: "phrasal" });
  const words = toyWords(40, 5);
  const said = (word) => alphabet.symbols(predictor.predict(alphabet.spell(word).letters, 1)[0].phones).join(" ");
  expect(words.filter((word) => said(word) !== toyPronunciation(word)).length).toBeLessThanOrEqual(1);
  expect(words.join()).toMatch(/sh.*s[aeiou]/);
});
