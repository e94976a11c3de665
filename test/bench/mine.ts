import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { miners } from "../../core/features/mining";
import { tsvRows } from "../support/cli";
import { fScore, noisyList, type NoisyList } from "../support/noisy-pairs";
import { inScratch, readTable, runOrThrow } from "./measuring";
import { atLeast, atMost, figure, type Row, type Suite } from "./suite";

const KATAKANA = "data/names/katakana_test.tsv";
const SEED_SIZE = 1000;

export const mineSuites: readonly Suite[] = [
  { name: "mine", run: targets },
  { name: "mine-methods", run: methods },
  { name: "mine-noise", run: noiseShares },
];

async function targets(): Promise<Row[]> {
  const list = listOf(KATAKANA, 10_000, 0.7);
  const seeded = await measure(list);
  const unseeded = await measure({ ...list, seed: [] });
  return [
    atLeast("F-score with a seed", seeded.score, 0.95, ""),
    atMost("Its time", seeded.seconds, 60, "s"),
    atLeast("F-score with no seed", unseeded.score, 0.9, ""),
    figure("Its time", unseeded.seconds, "s"),
  ];
}

async function methods(): Promise<Row[]> {
  const list = listOf(KATAKANA, 10_000, 0.7);
  const rows: Row[] = [];
  for (const { name } of miners.slice(1)) {
    rows.push(figure(`F-score of ${name} with a seed`, (await measure(list, "--method", name)).score, ""));
  }
  return rows;
}

async function noiseShares(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const path of [KATAKANA, "data/names/korean_test.tsv", "samples/translit-en-ru.tsv"]) {
    for (const percent of [10, 70, 95]) {
      const { score } = await measure({ ...listOf(path, 4000, percent / 100), seed: [] });
      rows.push(figure(`F-score on ${path}, ${percent}% shuffled, with no seed`, score, ""));
    }
  }
  return rows;
}

function listOf(path: string, size: number, noise: number): NoisyList {
  return noisyList(readTable(path), size, noise, SEED_SIZE);
}

function measure({ lines, truth, seed }: NoisyList, ...args: string[]): Promise<{ score: number; seconds: number }> {
  return inScratch(async (cwd) => {
    writeFileSync(join(cwd, "list.tsv"), lines.join("\n"));
    writeFileSync(join(cwd, "seed.tsv"), seed.join("\n"));
    const seedArgs = seed.length > 0 ? ["--seed", "seed.tsv"] : [];
    const { stdout, seconds } = await runOrThrow(["mine", "list.tsv", ...seedArgs, ...args], { cwd });
    const kept = tsvRows(stdout).map((fields) => fields.slice(0, -1).join("\t"));
    return { score: fScore(kept, truth), seconds };
  });
}
