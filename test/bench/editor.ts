import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { requireData } from "../support/data";
import { LspClient, type OpenDocument } from "../support/lsp-client";
import { atMost, figure, type Row, type Suite } from "./suite";

/** Shorter than the target, so that no stall that would miss it can fall between two requests. */
const PAUSE_MS = 50;
/** A prime, so that the hovers wander over the whole file. */
const LINE_STRIDE = 7919;

export const editor: Suite = {
  name: "editor",
  async run() {
    // A bare word on the last line: its finding shows that the whole file was checked, and it has quick fixes.
    const text = `${readFileSync(requireData("data/cmudict/cmudict-0.7b"), "latin1")}ZZYZXVILLE`;
    const lastLine = text.split("\n").length - 1;
    const client = await LspClient.start();
    try {
      const start = performance.now();
      const document = client.open(text, { languageId: "cmudict" });
      await document.diagnosticOn(lastLine);
      const structuralSeconds = (performance.now() - start) / 1000;
      const requests = await requestsWhileLearning(document, lastLine);
      return [
        atMost("Structural findings after opening CMUdict 0.7b", structuralSeconds, 1.5, "s"),
        ...requests,
        figure("Learned findings after opening it", (performance.now() - start) / 1000, "s"),
        ...(await navigation(document)),
      ];
    } finally {
      await client.stop();
    }
  },
};

async function requestsWhileLearning(document: OpenDocument, lastLine: number): Promise<Row[]> {
  const hoverMs: number[] = [];
  const fixMs: number[] = [];
  const time = async (times: number[], request: () => Promise<unknown>): Promise<void> => {
    const start = performance.now();
    await request();
    times.push(performance.now() - start);
    await sleep(PAUSE_MS);
  };
  await document.status("learning");
  while (document.statuses.at(-1)?.state === "learning") {
    await time(hoverMs, () => document.hover(((1 + hoverMs.length) * LINE_STRIDE) % lastLine));
    await time(fixMs, () => document.actions(lastLine));
  }
  const outcome = document.statuses.at(-1);
  if (outcome?.state !== "ready") throw new Error(`Learning did not finish: ${outcome?.message}`);
  return Object.entries({ Hover: hoverMs, "Quick fix": fixMs }).flatMap(([name, times]) => [
    figure(`${name} while learning, median`, times.toSorted((a, b) => a - b)[times.length >> 1], "ms"),
    atMost(`${name} while learning, slowest of ${times.length}`, Math.max(...times), 100, "ms"),
  ]);
}

/** The first request of each kind, on a letter that follows its default rule. */
async function navigation({ client, uri, lines }: OpenDocument): Promise<Row[]> {
  const line = lines.findIndex((text) => text.startsWith("MAKE "));
  const place = { textDocument: { uri }, position: { line, character: 0 }, context: { includeDeclaration: true } };
  const requests: [string, string, object][] = [
    ["Go to a rule, writing the rule set", "textDocument/definition", place],
    ["References to a common rule", "textDocument/references", place],
    ["Symbols of the file", "textDocument/documentSymbol", place],
    ["Search for a headword", "workspace/symbol", { query: "fern" }],
  ];
  const rows: Row[] = [];
  for (const [what, method, params] of requests) {
    const start = performance.now();
    await client.connection.sendRequest(method, params);
    rows.push(figure(what, performance.now() - start, "ms"));
  }
  return rows;
}
