import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Range, type PublishDiagnosticsParams } from "vscode-languageserver";
import { requireData } from "../support/data";
import type { OpenDocument } from "../support/lsp-client";
import { GaugedServer } from "./gauged-server";
import { isPrediction, percentile95, secondsSince } from "./measuring";
import { atMost, figure, type Row, type Suite } from "./suite";

/** Shorter than the longest wait allowed, so that no stall that would miss it can fall between two requests. */
const PAUSE_MS = 30;
/** Long enough for the survey to begin, so that the next keys meet it. */
const TYPING_PAUSE_MS = 450;
/** For the workers to end and the cache to be written. */
const SETTLING_MS = 3000;
const IDLE_MS = 3000;
/** A prime, so that the requests and edits wander over the whole file. */
const LINE_STRIDE = 7919;

export const editor: Suite = {
  name: "editor",
  run: () =>
    onCmudict(async ({ server, document, lines, start }) => [
      atMost("Structural findings after opening CMUdict 0.7b", secondsSince(start), 1.5, "s"),
      ...(await requestsWhileLearning(document, lines, start)),
      figure("Learned findings after opening it", secondsSince(start), "s"),
      await idling(server),
      ...(await navigation(document)),
      ...(await typing(server, document, lines)),
    ]),
};

/** Apart from `editor`, since the released server does not survive these edits. */
export const largeEdits: Suite = {
  name: "large-edits",
  run: () =>
    onCmudict(async ({ document, lines }) => {
      await document.status("ready");
      return upheavals(document, lines);
    }),
};

interface Opened {
  readonly server: GaugedServer;
  readonly document: OpenDocument;
  readonly lines: readonly string[];
  readonly start: number;
}

async function onCmudict(measure: (opened: Opened) => Promise<Row[]>): Promise<Row[]> {
  // A bare word on the last line: its finding shows that the whole file was checked, and it has quick fixes.
  const text = `${readFileSync(requireData("data/cmudict/cmudict-0.7b"), "latin1")}ZZYZXVILLE`;
  const lines = text.split(/\r?\n/);
  const server = await GaugedServer.start();
  try {
    const start = performance.now();
    const document = server.client.open(text, { languageId: "cmudict" });
    await document.diagnosticOn(lines.length - 1);
    return await measure({ server, document, lines, start });
  } finally {
    await server.stop();
  }
}

async function requestsWhileLearning(document: OpenDocument, lines: readonly string[], start: number): Promise<Row[]> {
  const { client, uri } = document;
  const lastLine = lines.length - 1;
  const times = { Hover: [] as number[], Completion: [] as number[], "Quick fix": [] as number[] };
  const time = async <Answer>(kind: keyof typeof times, request: () => Promise<Answer>): Promise<Answer> => {
    await sleep(PAUSE_MS);
    const asked = performance.now();
    const answer = await request();
    times[kind].push(performance.now() - asked);
    return answer;
  };
  let predictionSeconds = Infinity;
  await document.status("learning");
  for (let round = 1; document.statuses.at(-1)?.state === "learning"; round++) {
    const line = (round * LINE_STRIDE) % lastLine;
    await time("Hover", () => document.hover(line));
    // Phones and whole pronunciations in turn.
    const at = round % 2 === 0 ? line : lastLine;
    const place = { textDocument: { uri }, position: { line: at, character: lines[at].length } };
    await time("Completion", () => client.connection.sendRequest("textDocument/completion", place));
    const actions = await time("Quick fix", () => document.actions(lastLine));
    if (actions.some(isPrediction)) predictionSeconds = Math.min(predictionSeconds, secondsSince(start));
  }
  const outcome = document.statuses.at(-1);
  if (outcome?.state !== "ready") throw new Error(`Learning did not finish: ${outcome?.message}`);
  return [
    atMost("First prediction after opening it, cold", predictionSeconds, 2, "s"),
    ...Object.entries(times).flatMap(([name, ms]) => [
      atMost(`${name} while learning, 95th percentile`, percentile95(ms), name === "Hover" ? 16 : 20, "ms"),
      atMost(`${name} while learning, slowest of ${ms.length}`, Math.max(...ms), 100, "ms"),
    ]),
  ];
}

async function idling(server: GaugedServer): Promise<Row> {
  await sleep(SETTLING_MS);
  const before = await server.cpuMs();
  await sleep(IDLE_MS);
  return atMost("CPU while idle", (100 * ((await server.cpuMs()) - before)) / IDLE_MS, 0.5, "% of a core");
}

/** Types a phone too many at the end of one line after another, and deletes it again. */
async function typing(server: GaugedServer, document: OpenDocument, lines: readonly string[]): Promise<Row[]> {
  const { client, uri } = document;
  let listener: (published: PublishDiagnosticsParams) => void = () => undefined;
  // In place of the client's own bookkeeping, which would take longer than the server does.
  client.connection.onNotification("textDocument/publishDiagnostics", (published: PublishDiagnosticsParams) => {
    listener(published);
  });
  let [lineCount, learnedCount] = [0, 0];
  const typeOnNextLine = async (): Promise<number[]> => {
    const line = (++lineCount * LINE_STRIDE) % (lines.length - 1);
    const { length } = lines[line];
    const keys = [
      [0, 0, " "],
      [1, 1, "K"],
      [1, 2, ""],
      [0, 1, ""],
    ] as const;
    const times: number[] = [];
    for (const [from, to, text] of keys) {
      const version = ++document.version;
      const pressed = performance.now();
      const { diagnostics } = await new Promise<PublishDiagnosticsParams>((resolve) => {
        listener = (published): void => {
          if (published.version === version) resolve(published);
        };
        void client.connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ range: Range.create(line, length + from, line, length + to), text }],
        });
      });
      times.push(performance.now() - pressed);
      const isFound = diagnostics.some(
        ({ range, message }) => range.start.line === line && /likely wrong/.test(JSON.stringify(message)),
      );
      if (text === "K" && isFound) learnedCount++;
    }
    return times;
  };
  const times: number[] = [];
  while (times.length < 200) {
    times.push(...(await typeOnNextLine()));
    await sleep(lineCount % 5 === 0 ? TYPING_PAUSE_MS : PAUSE_MS);
  }
  const foundShare = (100 * learnedCount) / lineCount;
  const before = await server.liveBytes();
  for (let editCount = 0; editCount < 2000;) editCount += (await typeOnNextLine()).length;
  const growth = (await server.liveBytes()) - before;
  return [
    atMost("Keystroke to fresh findings, 95th percentile", percentile95(times), 16, "ms"),
    figure("Slips that had a learned finding by then", foundShare, "%"),
    atMost(`Memory gained in 2,000 edits, on ${Math.round(before / 1e6)} MB`, growth / 1e6, 5, "MB"),
  ];
}

/** The longest wait for a hover in the seconds after something that makes much work. */
async function upheavals({ client, uri, ...document }: OpenDocument, lines: readonly string[]): Promise<Row[]> {
  let { version } = document;
  const paste = (count: number) => () =>
    client.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges: [
        { range: Range.create(200, 0, 200, 0), text: lines.slice(-count).join("\n").replaceAll("  ", "S  ") },
      ],
    });
  const lowerThreshold = () => {
    client.settings = { threshold: 0 };
    return client.connection.sendNotification("workspace/didChangeConfiguration", { settings: null });
  };
  const causes = {
    "a threshold of 0": lowerThreshold,
    "pasting 1,999 lines": paste(1999),
    "pasting 100,000": paste(1e5),
  };
  const rows: Row[] = [];
  for (const [name, cause] of Object.entries(causes)) {
    await cause();
    let slowest = 0;
    for (const start = performance.now(); secondsSince(start) < 4; await sleep(PAUSE_MS)) {
      const asked = performance.now();
      await client.connection.sendRequest("textDocument/hover", {
        textDocument: { uri },
        position: { line: 150, character: 0 },
      });
      slowest = Math.max(slowest, performance.now() - asked);
    }
    rows.push(atMost(`Slowest hover after ${name}`, slowest, 100, "ms"));
  }
  return rows;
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
    const ms = performance.now() - start;
    rows.push(method === "textDocument/definition" ? atMost(what, ms, 200, "ms") : figure(what, ms, "ms"));
  }
  return rows;
}
