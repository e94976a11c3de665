import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { foldOf } from "../../core/align/folds";
import { readLexicon } from "../../server/engine/files";
import { runCli, tsvRows } from "../support/cli";
import { requireData } from "../support/data";
import { errorPercent, inScratch, median, runOrThrow, tableText } from "./measuring";
import { byWord } from "./new-words";
import { shareOf } from "./ranking/measures";
import { atLeast, atMost, figure, type Row, type Suite } from "./suite";

const cmudict = () => requireData("data/cmudict/cmudict-0.7b");

async function secondsOf(...args: string[]): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 3; run++) {
    const { status, stderr, seconds } = await runCli(args);
    if (status === 2) throw new Error(stderr);
    times.push(seconds);
  }
  return median(times);
}

export const keeping: Suite = {
  name: "keeping",
  run: () =>
    inScratch(async (folder) => {
      const changed = join(folder, "changed.dict");
      writeFileSync(changed, readFileSync(cmudict(), "latin1").replaceAll("AO1 R", "AA1 R"), "latin1");
      const check = await secondsOf("check", "--no-learn", cmudict());
      const against = async (...args: string[]) =>
        atMost(`${args[0]}, as a multiple of check --no-learn`, (await secondsOf(...args)) / check, 2, "");
      return [
        await against("find", cmudict(), "--phones", "[voiceless] Z #"),
        await against("rewrite", cmudict(), "--rule", "AO1 -> AA1 / _ R"),
        await against("diff", cmudict(), changed),
      ];
    }),
};

export const reading: Suite = {
  name: "reading",
  run: () =>
    inScratch(async (folder) => {
      const plain = await secondsOf("check", "--no-learn", cmudict());
      const rows: Row[] = [];
      for (const format of ["csv", "json", "jsonl", "yaml"]) {
        const path = join(folder, format);
        writeFileSync(path, (await runOrThrow(["convert", cmudict(), "--to", format])).stdout);
        rows.push(
          atMost(
            `check --no-learn as ${format}, as a multiple of CMUdict's own`,
            (await secondsOf("check", "--no-learn", path)) / plain,
            2,
            "",
          ),
        );
      }
      return rows;
    }),
};

/** One word in twenty is taken out of CMUdict, and comes back from another lexicon. */
export const merge: Suite = {
  name: "merge",
  run: () =>
    inScratch(async (folder) => {
      const all = readLexicon(cmudict())
        .lexicon.entries()
        .map(({ headword, symbols }) => [headword, symbols.join(" ")]);
      const isOut = ([word]: string[]) => foldOf(word, 20) === 0;
      const [path, right] = [join(folder, "rest.tsv"), byWord(all.filter(isOut))];
      writeFileSync(path, tableText(all.filter((row) => !isOut(row))));
      const rows: Row[] = [];
      for (const name of ["mfa-english-us.dict", "wikipron-eng-us.tsv"]) {
        const merged = byWord(tsvRows((await runOrThrow(["merge", path, requireData(`data/second/${name}`)])).stdout));
        const shared = [...right.keys()].filter((word) => merged.has(word));
        const wrong = 100 * shareOf(shared, (word) => !right.get(word)!.includes(merged.get(word)![0]));
        const pairs = shared.flatMap((word) => right.get(word)!.map((phones) => [word, phones]));
        const bySpelling = await errorPercent(["predict", "--lexicon", path, "--learner", "joint-ngram"], pairs);
        rows.push(
          figure(`Wrong among ${shared.length} words from ${name}`, wrong, "%"),
          figure("  by their spelling alone", bySpelling, "%"),
          atLeast("  fewer by", 100 * (1 - wrong / bySpelling), 25, "%"),
        );
      }
      return rows;
    }),
};
