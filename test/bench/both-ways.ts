import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../../core/support/random";
import { errorPercent, inScratch, readTable, tableText, type Table } from "./measuring";
import { figure, type Row, type Suite } from "./suite";

const [TRAINING_WORDS, TEST_WORDS] = [8000, 2000];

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

export function splitPart(part: string): Table {
  return readTable(`data/cmudict-split/${part}.tsv`);
}

export function sampled(pairs: Table, count: number): Table {
  const words = new Set(new Random(1).shuffled([...new Set(pairs.map(([word]) => word))]).slice(0, count));
  return pairs.filter(([word]) => words.has(word));
}

function bothWays(learners: readonly string[], train: Table, test: Table): Promise<Row[]> {
  return inScratch(async (folder) => {
    const lexicon = join(folder, "train.tsv");
    writeFileSync(lexicon, tableText(train));
    const rows: Row[] = [];
    for (const learner of learners) {
      const args = ["--lexicon", lexicon, "--learner", learner, "--no-cache"];
      const inverted = test.map(([word, phones]) => [phones, word]);
      rows.push(
        figure(`Word errors of ${learner}, from spelling`, await errorPercent(["predict", ...args], test), "%"),
        figure(`Word errors of ${learner}, from sound`, await errorPercent(["spell", ...args], inverted), "%"),
      );
    }
    return rows;
  });
}
