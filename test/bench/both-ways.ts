import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../../core/support/random";
import { appendTo } from "../../core/support/tally";
import { runCli, tsvRows } from "../support/cli";
import { requireData } from "../support/data";
import { inScratch } from "./learners";
import { figure, type Row, type Suite } from "./suite";

const [TRAINING_WORDS, TEST_WORDS] = [8000, 2000];

type Pairs = readonly (readonly string[])[];

export const bothWaysSuites: readonly Suite[] = [
  { name: "both-ways-cmudict", run: () => bothWays(["layered-bigram"], splitPart("train"), splitPart("test")) },
  {
    name: "both-ways-8000",
    run: () =>
      bothWays(
        ["layered-bigram", "joint-ngram"],
        sampled(splitPart("train"), TRAINING_WORDS),
        sampled(splitPart("test"), TEST_WORDS),
      ),
  },
];

function splitPart(part: string): Pairs {
  return tsvRows(readFileSync(requireData(`data/cmudict-split/${part}.tsv`), "utf8"));
}

function sampled(pairs: Pairs, count: number): Pairs {
  const words = new Set(new Random(1).shuffled([...new Set(pairs.map(([word]) => word))]).slice(0, count));
  return pairs.filter(([word]) => words.has(word));
}

function bothWays(learners: readonly string[], train: Pairs, test: Pairs): Promise<Row[]> {
  return inScratch(async (folder) => {
    const lexicon = join(folder, "train.tsv");
    writeFileSync(lexicon, train.map((pair) => `${pair.join("\t")}\n`).join(""));
    const rows: Row[] = [];
    for (const learner of learners) {
      const args = ["--lexicon", lexicon, "--learner", learner, "--no-cache"];
      const turned = test.map(([word, phones]) => [phones, word]);
      rows.push(
        figure(`Word errors of ${learner}, from spelling`, await errors(["predict", ...args], test), "%"),
        figure(`Word errors of ${learner}, from sound`, await errors(["spell", ...args], turned), "%"),
      );
    }
    return rows;
  });
}

/** Each different question counts once, and any of its answers is right. */
async function errors(args: string[], pairs: Pairs): Promise<number> {
  const answers = new Map<string, string[]>();
  for (const [question, answer] of pairs) appendTo(answers, question, answer);
  const { status, stdout, stderr } = await runCli(args, { input: [...answers.keys()].join("\n") });
  if (status !== 0) throw new Error(`${args[0]} failed: ${stderr}`);
  const right = tsvRows(stdout).filter(([question, answer]) => answers.get(question)?.includes(answer));
  return 100 * (1 - right.length / answers.size);
}
