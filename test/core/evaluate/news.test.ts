import { expect, test } from "vitest";
import { newsScoresOf } from "../../../core/evaluate/news";

function scores(references: string[], ranked: string[]) {
  const nbest = ranked.map((name) => ({ symbols: Array.from(name), probability: 0 }));
  const word = references.map((name) => ({ headword: "", symbols: Array.from(name) }));
  return Object.values(newsScoresOf([{ word, best: nbest.at(0), nbest }]));
}

test("gives the F-score, MRR and MAP", () => {
  expect(scores(["анна", "ана"], ["ана", "анна"])).toEqual([1, 1, 1]);
  expect(scores(["анна", "ханна"], ["энна", "анна"])).toEqual([6 / 8, 1 / 2, (0 / 1 + 1 / 2) / 2]);
  expect(scores(["анна"], [])).toEqual([0, 0, 0]);
});
