import { checkAsJson, runCli } from "../support/cli";
import { requireData } from "../support/data";
import { atMost, type Suite } from "./suite";

export const check: Suite = {
  name: "check",
  async run() {
    const { seconds, peakBytes, entries, findings } = await checkAsJson([
      "--no-cache",
      requireData("data/cmudict/cmudict-0.7b"),
    ]);
    const models = findings.filter(({ score }) => score !== null);
    if (models.length === 0) throw new Error("check made no learned finding, so its time says nothing.");
    return [
      atMost("Checking CMUdict 0.7b from cold", seconds, 8, "s"),
      atMost("Peak memory", peakBytes / 1e9, 0.35, "GB"),
      { what: "Learned findings", measured: `${models.length} in ${entries} entries` },
    ];
  },
};

const RUNS = 5;

export const structure: Suite = {
  name: "structure",
  async run() {
    const args = ["check", "--no-learn", "--fail-on", "never", requireData("data/cmudict/cmudict-0.7b")];
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const { status, stderr, seconds } = await runCli(args);
      if (status !== 0) throw new Error(`check failed: ${stderr}`);
      times.push(seconds);
    }
    const median = times.sort((a, b) => a - b)[RUNS >> 1];
    return [atMost(`check --no-learn on CMUdict 0.7b, median of ${RUNS}`, median, 0.5, "s")];
  },
};
