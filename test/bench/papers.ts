import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { evaluateAsJson } from "../support/cli";
import { sampled, splitPart } from "./both-ways";
import { inScratch, tableText } from "./measuring";
import { figure, type Row, type Suite } from "./suite";

/** A learner, the number of words that it learns from, and the options to compare. */
const COMPARISONS = [
  ["tbl", 1000, ["scoring=letters", "scoring=plain", "scoring=aligned"]],
  ["tbl", 20_000, ["scoring=letters", "scoring=plain", "scoring=aligned"]],
  ["directl", 20_000, ["decoder=letters", "decoder=phrasal"]],
  ["layered-bigram", 8000, ["history=4", "history=1"]],
  ["layered-bigram", Infinity, ["history=4", "history=1"]],
] as const;

/** The options that follow a paper more closely than a learner's default, on random words of the CMUdict split. */
export const papers: Suite = {
  name: "papers",
  run: () =>
    inScratch(async (folder) => {
      const [train, test] = [join(folder, "train.tsv"), join(folder, "test.tsv")];
      writeFileSync(test, tableText(sampled(splitPart("test"), 5000)));
      const rows: Row[] = [];
      for (const [learner, size, options] of COMPARISONS) {
        writeFileSync(train, tableText(sampled(splitPart("train"), size)));
        for (const option of options) {
          const [result] = (
            await evaluateAsJson([train, "--test", test, "--nbest", "1", "--learner", learner, "--option", option])
          ).results;
          rows.push(
            figure(
              `Word errors of ${learner}, ${option}, from ${result.trainingWords} words`,
              100 * (1 - result.wordAccuracy),
              "%",
            ),
          );
        }
      }
      return rows;
    }),
};
