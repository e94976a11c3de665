import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Analysis } from "../../../core/analysis/analysis";
import { suspiciousEntry } from "../../../core/checks/suspicious-entry";
import { unknownPhone } from "../../../core/checks/unknown-phone";
import { convert } from "../../../core/features/convert";
import { formatNamed } from "../../../core/formats/detect";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { difference } from "../../../core/support/difference";
import { finish } from "../../../core/support/steps";
import { learn } from "../../../server/engine/learn";
import { judged, rangeOf, runHere } from "../../support/fixtures";
import { cmudictLines, lineEdits } from "../../support/line-edits";

const LINES = cmudictLines(/^FL/);
const EDITS = fc.array(lineEdits(cmudictLines(/^G[A-E]/)), { minLength: 1, maxLength: 6 });

function savedAs(format: string, lines: readonly string[]) {
  const text = lines.map((line) => `${line}\n`).join("");
  return format === "cmudict" ? text : convert(new Lexicon(text, { format: "cmudict" }), formatNamed(format)).text;
}

function change(analysis: Analysis, text: string) {
  const [before, after] = [analysis.lexicon.text, text].map((whole) => whole.split(/(?<=\n)/));
  const { start, end, otherEnd } = difference(before, after);
  analysis.edit(rangeOf(start, 0, 0, end), after.slice(start, otherEnd).join(""));
}

test.each(["cmudict", "tsv", "mfa", "wikipron", "htk", "celex", "ephod", "festival", "pls"])(
  "in %s, any edits are judged, and undoing them restores the findings",
  async (format) => {
    const original = savedAs(format, LINES);
    const analysis = await judged(original, { format });
    const described = () => analysis.findings().map(({ block, rule, score }) => [block.line, rule, score?.toFixed(2)]);
    const before = described();
    const property = fc.property(EDITS, (edits) => {
      const history: (readonly string[])[] = [];
      let lines: readonly string[] = LINES;
      for (const edit of edits) {
        const next = edit(lines, history);
        history.push(lines);
        change(analysis, savedAs(format, (lines = next)));
        for (const { block, span, message } of analysis.findings({ threshold: 0.01 })) {
          expect(block.line >= 0 && span.start <= span.end && span.end <= block.text.length).toBe(true);
          expect(message).not.toMatch(/undefined|NaN/);
        }
      }
      change(analysis, original);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 3) });
    finish(analysis.structural.survey());
    expect(described()).toEqual(expect.arrayContaining(before.filter(([, , score]) => Number(score) > 0.5)));
  },
);

test("any swap of two phones is judged", async () => {
  const analysis = await judged(savedAs("cmudict", LINES));
  let reported = 0;
  for (const [line, text] of LINES.entries()) {
    const [word, said] = text.split("  ");
    const phones = said.split(" ");
    const [i, j] = [line % phones.length, (line + 2) % phones.length];
    const swapped = `${word}  ${phones.with(i, phones[j]).with(j, phones[i]).join(" ")}`;
    analysis.edit(rangeOf(line, 0, text.length), swapped);
    reported += +analysis.findings().some(({ block }) => block.line === line);
    analysis.edit(rangeOf(line, 0, swapped.length), text);
  }
  expect(reported).toBeGreaterThan(LINES.length / 2);
});

test("a bug in a rule is reported, and costs only that rule's findings", async () => {
  const fail = () => {
    throw new TypeError("bug");
  };
  const spies = [vi.spyOn(unknownPhone, "prepare"), vi.spyOn(suspiciousEntry, "explain")];
  for (const spy of spies) spy.mockImplementation(fail);
  const places = new Set<string>();
  const lexicon = new Lexicon(savedAs("cmudict", [...LINES, "FLY"]));
  const analysis = new Analysis(lexicon, [], (place) => places.add(place));
  finish(analysis.structural.survey());
  await learn(analysis, "judge", runHere, () => undefined);
  const rules = analysis.findings({ threshold: 0.001 }).map(({ rule }) => rule);
  for (const spy of spies) spy.mockRestore();
  expect([...places]).toEqual(["the rule unknown-phone", "the rule suspicious-entry"]);
  expect(rules).toContain("missing-pronunciation");
});
