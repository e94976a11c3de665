import { describe, expect, test } from "vitest";
import { miners } from "../../../../core/features/mining";
import { meanPlusDeviation } from "../../../../core/features/mining/cuts";
import { mine } from "../../../../core/features/mining/mine";
import { readPairList } from "../../../../core/features/mining/pair-list";
import { similarity } from "../../../../core/features/mining/similarity";
import { fScore, noisyList } from "../../../support/noisy-pairs";
import { toyNames } from "../../../support/toy-names";

const names = toyNames(400);
const rowsOf = (lines) => (lines.length > 0 ? readPairList(lines.join("\n")).rows : []);
const mined = (lines, seed = [], miner = miners[0]) => mine(rowsOf(lines), rowsOf(seed), miner);
const kept = (...args) => mined(...args).flatMap(({ row, score }) => (score === undefined ? [] : row.text));

describe.each(miners)("$name", (miner) => {
  const { lines, truth, seed } = noisyList(names, 200, 0.7, 100);
  test("mines with a seed", () => expect(fScore(kept(lines, seed, miner), truth)).toBeGreaterThan(0.9));
  test("mines with none", () => expect(fScore(kept(lines, [], miner), truth)).toBeGreaterThan(0.85));
});

test("keeps all of a clean list, and next to none of pure noise", () => {
  expect(kept(noisyList(names, 150, 0, 0).lines)).toHaveLength(150);
  expect(kept(noisyList(names, 300, 1, 0).lines).length).toBeLessThan(6);
});

describe("with a seed", () => {
  const seed = names.map((pair) => pair.join("\t"));

  test("finds the words of titles, in any order", () => {
    const titles = ["Marin Shoda (1984)\tШода, Марин (1984)", "Tall blue Dalan\tДалан круто пишут", "Tolima\tфунер"];
    const [full, part, none] = mined(titles, seed);
    expect(full.words.map(({ source, target }) => `${source} ${target}`)).toEqual(["Marin Марин", "Shoda Шода"]);
    expect(full.score).toBeGreaterThan(0.9);
    expect([part.score, part.words]).toMatchObject([undefined, [{ source: "Dalan", target: "Далан" }]]);
    expect([none.score, none.words]).toEqual([undefined, []]);
  });

  test("divides a title in a script without spaces", () => {
    const han = (text) => text.replace(/[а-я]/g, (letter) => String.fromCharCode(0x4e00 + letter.charCodeAt(0)));
    const [{ words }] = mined([han("Marin Shoda\tмариншода")], seed.map(han));
    expect(words.map(({ target }) => target)).toEqual([han("марин"), han("шода")]);
  });

  test("turns a seed whose columns are the other way round", () => {
    expect(kept(["марин\tmarin", "шода\ttolima"], seed)).toEqual(["марин\tmarin"]);
  });

  test("refuses a seed in other scripts", () => {
    expect(() => mined(["anna\tアンナ"], seed)).toThrow("not in the same two scripts");
  });
});

test("refuses a list too short to learn from", () => {
  expect(() => mined(["anna\tанна"])).toThrow("1 pair is too few to learn from");
});

test("similarity and the cut, worked by hand", () => {
  expect(similarity("kitten", "sitting")).toBeCloseTo(4 / 7);
  expect(meanPlusDeviation([0, 0, 0, 0, 1])).toBeCloseTo(0.6);
});
