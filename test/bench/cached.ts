import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { requireData } from "../support/data";
import { LspClient } from "../support/lsp-client";
import { inScratch, isPrediction, runOrThrow, secondsSince } from "./measuring";
import { atMost, figure, type Row, type Suite } from "./suite";

const CHANGED = 10;
const POLL_MS = 20;

export const cached: Suite = {
  name: "cached",
  run: () =>
    inScratch((folder) => measureCached(readFileSync(requireData("data/cmudict/cmudict-0.7b"), "latin1"), folder)),
};

/** `text` is in CMUdict's format. */
async function measureCached(text: string, folder: string): Promise<Row[]> {
  const [path, cache] = [join(folder, "lexicon.dict"), join(folder, "cache")];
  const options = { env: { PHONOLINT_CACHE: cache } };
  const check = ["check", "--fail-on", "never", path];
  writeFileSync(path, text, "latin1");
  const cold = await runOrThrow(check, options);
  const bytes = readdirSync(cache).reduce((sum, name) => sum + statSync(join(cache, name)).size, 0);
  const again = await runOrThrow(check, options);
  if (again.stdout !== cold.stdout) throw new Error("The cached check differs from the cold one.");
  const predicted = await runOrThrow(["predict", "--lexicon", path, "ZYZZLEWORT"], options);
  const editorSeconds = await firstPrediction(text, path, cache);
  writeFileSync(path, withSlips(text), "latin1");
  const changed = await runOrThrow(check, options);
  return [
    figure("Checking CMUdict 0.7b from cold, filling the cache", cold.seconds, "s"),
    atMost("Size of the cache", bytes / 1e6, 40, "MB"),
    atMost("Checking it again, unchanged", again.seconds, 1.5, "s"),
    atMost(`Checking it again after ${CHANGED} entries changed`, changed.seconds, 1.2, "s"),
    figure("Predicting a word, cached", predicted.seconds, "s"),
    atMost("First prediction after opening it, cached", editorSeconds, 0.7, "s"),
  ];
}

/** Entries from all over the file each gain a final Z. */
function withSlips(text: string): string {
  const lines = text.split("\n");
  for (let slip = 0; slip < CHANGED; slip++) {
    const line = Math.floor(((slip + 0.5) * lines.length) / CHANGED);
    lines[line] = lines[line].replace(/\r?$/, " Z$&");
  }
  return lines.join("\n");
}

/** Until a bare word on the last line is offered a pronunciation. */
async function firstPrediction(text: string, path: string, cache: string): Promise<number> {
  const client = await LspClient.start({ cache });
  try {
    const lastLine = text.split("\n").length - 1;
    const start = performance.now();
    const document = client.open(`${text}SANTOLAN`, { uri: pathToFileURL(path).href, languageId: "cmudict" });
    for (;;) {
      const state = document.statuses.at(-1)?.state ?? "learning";
      const actions = await document.actions(lastLine);
      if (actions.some(isPrediction)) return secondsSince(start);
      if (state !== "learning") throw new Error("No prediction was offered.");
      await sleep(POLL_MS);
    }
  } finally {
    await client.stop();
  }
}
