import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Finding } from "../../../core/checks/finding";
import { rethrow } from "../../../core/support/bugs";
import type { WorkerPool } from "../../../server/engine/pool";
import { Session } from "../../../server/engine/session";
import { judged, rangeOf, runHere, surveyed } from "../../support/fixtures";
import { planted } from "../../support/planted";
import { toyLexicon } from "../../support/toy-language";

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => vi.useRealTimers());

/** A session that learns on this thread, and whose pauses in typing are the test's to make. */
function open(text: string, learn: boolean) {
  let waiting: Partial<Record<"findings" | "status", () => void>> = {};
  const listener = {
    findingsChanged: () => waiting.findings?.(),
    statusChanged: () => waiting.status?.(),
    bugFound: rethrow,
  };
  const pool = { runner: () => runHere } as unknown as WorkerPool;
  const session = new Session(
    text,
    { reading: { format: "tsv" }, selection: {}, learn, references: [] },
    pool,
    listener,
  );
  const next = () => new Promise<void>((resolve) => (waiting = { findings: resolve }));
  const models = async () => {
    while (session.status.state === "learning") await next();
  };
  /** Lets the pause pass that starts the survey. */
  const surveyedAgain = async () => {
    await session.reading;
    const done = next();
    vi.runOnlyPendingTimers();
    await done;
  };
  const relearned = async () => {
    await surveyedAgain();
    const begun = new Promise<void>((resolve) => (waiting = { status: resolve }));
    await vi.runOnlyPendingTimersAsync();
    await begun;
    await models();
  };
  return { session, models, surveyedAgain, relearned };
}

/** An edited line is never hidden in a group, so groups are compared by their members. */
function described(findings: readonly Finding[]) {
  return findings
    .flatMap((finding) => finding.members ?? finding)
    .map(({ block, span, rule, message, score, fixes }) =>
      [block.line, span.start, span.end, rule, message, score, fixes?.map(({ title }) => title)].join(" "),
    )
    .sort();
}

const typed = fc.constantFrom("", "a", " f", "\t", "\n", "\r\n", "ψ", "\u00A0", "# ", "ba\tb a\n", "xux\tk s u s\n");
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.nat(25), typed), { minLength: 1, maxLength: 10 });

/** Applies the edits to the session and to a plain string, which it returns. */
function type(session: Session, text: string, changes: [number, number, number, string][]) {
  for (const [place, column, length, newText] of changes) {
    const lines = text.split("\n");
    const line = place % lines.length;
    const last = Math.min(lines.length - 1, line + +(length > 20));
    const [from, to] = [
      Math.min(column, lines[line].replace("\r", "").length),
      Math.min(last > line ? 0 : column + (length % 4), lines[last].replace("\r", "").length),
    ];
    session.edit(rangeOf(line, from, to, last), newText);
    lines.splice(line, last - line + 1, lines[line].slice(0, from) + newText + lines[last].slice(to));
    text = lines.join("\n");
  }
  return text;
}

test("after any edits, the structural findings are those of a fresh read", async () => {
  const start = toyLexicon(40);
  const property = fc.asyncProperty(edits, edits, async (...bursts) => {
    const { session, surveyedAgain } = open(start, false);
    let text = start;
    for (const burst of bursts) {
      text = type(session, text, burst);
      await surveyedAgain();
      expect(session.analysis.lexicon.text).toBe(text);
      expect(described(session.findings)).toEqual(described(surveyed(text, { format: "tsv" }).findings()));
    }
    session.close();
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test("after any edits, the learned findings are those of a fresh read once relearning ends", async () => {
  const { session, models, relearned } = open(planted.text, true);
  await models();
  let text = planted.text;
  for (const burst of fc.sample(edits, { seed: 1, numRuns: 2 })) {
    // Two new entries are enough for relearning, whatever else was typed.
    text = type(session, text, [...burst, [0, 0, 0, "bab\tb a b\nbad\tb a d\n"]]);
    await relearned();
    expect(session.findings.some(({ score }) => score !== undefined)).toBe(true);
    expect(described(session.findings)).toEqual(described((await judged(text, { format: "tsv" })).findings()));
  }
  session.close();
});

test("a text that is replaced as a whole keeps the entries of its unchanged lines", async () => {
  const lines = toyLexicon(150).split(/(?<=\n)/);
  const change = fc.tuple(fc.nat(150), fc.nat(2), fc.constantFrom("", "ba\tb a\n", "ba", "\n\n", "\r", "a\r\nb\n"));
  const property = fc.asyncProperty(fc.array(change, { maxLength: 6 }), async (changes) => {
    const { session } = open(lines.join(""), false);
    const before = new Set(session.analysis.lexicon.blocks);
    const text = changes.reduce((all, [at, count, line]) => all.toSpliced(at, count, line), lines).join("");
    session.edit(rangeOf(0, 0, 0, Number.MAX_SAFE_INTEGER), text);
    await session.reading;
    session.close();
    const { lexicon } = session.analysis;
    expect(lexicon.text).toBe(text);
    expect(lexicon.blocks.filter((block) => !before.has(block)).length).toBeLessThanOrEqual(3 * changes.length);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
