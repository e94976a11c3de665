import { Random } from "../../core/support/random";
import { appendTo } from "../../core/support/tally";
import { requireData } from "../support/data";
import { readTable, runOrThrow } from "./measuring";
import { mean, shareOf } from "./ranking/measures";
import { atLeast, atMost, figure, type Suite } from "./suite";

/** The default way of predicting, with parts and letter names, on the CMUdict split. */
export const newWords: Suite = {
  name: "new-words",
  async run() {
    const [train, test] = ["train", "test"].map((part) => byWord(readTable(`data/cmudict-split/${part}.tsv`)));
    const random = new Random(1);
    const plain = [...train.keys()].filter((word) => /^[A-Z]{4,}$/.test(word));
    const pairs = Array.from({ length: 500 }, () => [random.pick(plain), random.pick(plain)]);
    const initials = Array.from({ length: 500 }, () =>
      [0, 1, 2].map(() => random.pick([..."BCDFGHJKLMNPQRSTVWXZ"])),
    ).filter((letters) => !train.has(letters.join("")));
    const asked = [
      ...test.keys(),
      ...pairs.map((pair) => pair.join("-")),
      ...initials.map((letters) => letters.join("")),
    ];
    const answers = await firstCandidates(asked);

    const isRight = (word) => test.get(word).includes(answers.get(word).pronunciation);
    const joined = (parts) =>
      parts.reduce(
        (all, part) => all.flatMap((start) => (train.get(part) ?? []).map((rest) => `${start} ${rest}`.trim())),
        [""],
      );
    const inflected = [...test.keys()].filter((word) => {
      const [, stem, ending] = /^(.{3,}?)('S|E?S|ED|ING)$/.exec(word) ?? [];
      return train.has(stem) || (/^[EI]/.test(ending ?? "") && train.has(`${stem}E`));
    });
    const nearNine = [...test.keys()].filter((word) => Math.abs(answers.get(word).probability - 0.9) <= 0.05);
    return [
      atMost("Word errors", 100 * (1 - shareOf([...test.keys()], isRight)), 24.8, "%"),
      atLeast(
        "Hyphenated pairs said as their parts",
        100 * shareOf(pairs, (pair) => joined(pair).includes(answers.get(pair.join("-")).pronunciation)),
        98,
        "%",
      ),
      atLeast(
        "Three consonants said by letter",
        100 * shareOf(initials, (letters) => answers.get(letters.join("")).source === "letters"),
        95,
        "%",
      ),
      atLeast("Inflections of a listed stem", 100 * shareOf(inflected, isRight), 93, "%"),
      figure(
        `Right among those that are ${mean(nearNine.map((word) => answers.get(word).probability)).toFixed(2)} sure`,
        100 * shareOf(nearNine, isRight),
        "%",
      ),
    ];
  },
};

export function byWord(rows): Map<string, string[]> {
  const words = new Map<string, string[]>();
  for (const [word, phones] of rows) appendTo(words, word, phones);
  return words;
}

async function firstCandidates(asked: readonly string[]) {
  const args = ["predict", "--lexicon", requireData("data/cmudict-split/train.tsv"), "--no-lookup", "--format", "json"];
  const { words } = JSON.parse((await runOrThrow(args, { input: asked.join("\n") })).stdout);
  return new Map(words.map(({ word, candidates }) => [word, candidates[0] ?? { probability: 0 }]));
}
