import { setTimeout as sleep } from "node:timers/promises";
import { LspClient, type OpenDocument } from "../support/lsp-client";
import { sampled, splitPart } from "./both-ways";
import { isPrediction, percentile95, secondsSince, tableText } from "./measuring";
import { atMost, figure, type Suite } from "./suite";

const LISTED = 8000;
const ASKED = 200;
const POLL_MS = 250;
const PATIENCE_MS = 300_000;

/** New words typed into a lexicon of a size at which the editor trains the best learner unasked. */
export const bestLearner: Suite = {
  name: "best-learner",
  async run() {
    const listed = sampled(splitPart("train"), LISTED);
    const [probe, ...words] = new Set(sampled(splitPart("test"), ASKED + 1).map(([word]) => word));
    const client = await LspClient.start();
    try {
      const start = performance.now();
      const document = client.open(`${tableText(listed).trimEnd()}\n${probe}\n`);
      await document.status("ready");
      // No status tells of the switch, but the probabilities in the quick fixes change with the learner.
      const quick = await predictions(document, listed.length);
      while ((await predictions(document, listed.length)) === quick) {
        if (performance.now() - start > PATIENCE_MS) throw new Error("The best learner never took over.");
        await sleep(POLL_MS);
      }
      const seconds = secondsSince(start);
      const times: number[] = [];
      for (const [index, word] of words.entries()) {
        const line = listed.length + 1 + index;
        const typed = performance.now();
        document.insert(line, 0, `${word}\n`);
        await predictions(document, line);
        times.push(performance.now() - typed);
      }
      return [
        figure(`The best learner takes over, on ${LISTED} words`, seconds, "s"),
        atMost("Typing a word to its predictions, 95th percentile", percentile95(times), 50, "ms"),
      ];
    } finally {
      await client.stop();
    }
  },
};

async function predictions(document: OpenDocument, line: number): Promise<string> {
  const titles = (await document.actions(line)).filter(isPrediction).map(({ title }) => title);
  if (titles.length === 0) throw new Error(`Nothing was predicted for line ${line + 1}.`);
  return titles.join("\n");
}
