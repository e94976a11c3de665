import { readFileSync } from "node:fs";
import { runCli, tsvRows } from "../support/cli";
import { requireData } from "../support/data";
import { atMost, type Suite } from "./suite";

export const predict: Suite = {
  name: "predict",
  async run() {
    const train = requireData("data/cmudict-split/train.tsv");
    const { wordErrorPercent, seconds } = await predictHeldOut(train, requireData("data/cmudict-split/test.tsv"), [
      "--learner",
      "joint-ngram",
    ]);
    return [
      atMost("Word errors on the CMUdict split", wordErrorPercent, 25.4, "%"),
      atMost("Training and predicting", seconds, 2.5, "s"),
    ];
  },
};

/** A word is right if its first prediction is one of its pronunciations; a word with no prediction is wrong. */
export async function predictHeldOut(
  train: string,
  test: string,
  args: readonly string[] = [],
): Promise<{ wordErrorPercent: number; seconds: number }> {
  const answers = tsvRows(readFileSync(test, "utf8"));
  const words = [...new Set(answers.map(([word]) => word))];
  const command = ["predict", "--no-cache", "--no-lookup", "--lexicon", train, ...args];
  const { status, stdout, stderr, seconds } = await runCli(command, { input: words.join("\n") });
  if (status !== 0) throw new Error(`predict failed: ${stderr}`);
  const predicted = new Map(
    tsvRows(stdout)
      .reverse()
      .map(([word, phones]) => [word, phones]),
  );
  const right = new Set(answers.filter(([word, phones]) => predicted.get(word) === phones).map(([word]) => word));
  return { wordErrorPercent: 100 * (1 - right.size / words.length), seconds };
}
