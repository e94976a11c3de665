import type { Example } from "../../../core/align/corpus";
import { DEFAULT_THRESHOLD } from "../../../core/analysis/learned-findings";
import { Prefilter } from "../../../core/ranking/prefilter";
import { Random } from "../../../core/support/random";
import { atLeast, figure, type Suite } from "../suite";
import { Examiner } from "./examiner";
import { sourceNamed } from "./lexicons";
import { shareOf } from "./measures";
import { PLAIN_SLIPS, Planter, type SlipKind } from "./planter";

/** With the shipped weights, in whole lexicons that are learned with their slips in them. The seed is not the fit's. */
export const planted: Suite = {
  name: "planted",
  run() {
    const cmudict = trial("cmudict", PLAIN_SLIPS, 0.005);
    const worse = trial("cmudict", ["insert", "insert-two", "other-word"], 0.005, false);
    const reported = (kind: string) =>
      shareOf(
        worse.filter((each) => each.kind === kind),
        ({ score }) => score >= DEFAULT_THRESHOLD,
      );
    return Promise.resolve([
      atLeast("cmudict: planted slips in the first k", inFirst(cmudict), 0.8, ""),
      ...["insert", "insert-two", "other-word"].map((kind) => atLeast(`  reported: ${kind}`, reported(kind), 0.95, "")),
      ...["dut", "fre"].map((name) =>
        figure(`${name}: planted slips in the first k`, inFirst(trial(name, PLAIN_SLIPS, 0.01)), ""),
      ),
    ]);
  },
};

interface Outcome {
  readonly kind?: string;
  readonly score: number;
}

function trial(name: string, kinds: readonly SlipKind[], share: number, scoresAll = true): Outcome[] {
  const lexicon = sourceNamed(name).read();
  const entries: Example[] = lexicon.entries();
  const slips = new Planter(entries, lexicon.notation, new Random(2)).plant(Math.round(share * entries.length), kinds);
  const kindAt = new Map(slips.map(({ index, kind }) => [index, kind]));
  for (const slip of slips) entries[slip.index] = slip;
  const prefilter = new Prefilter(new Examiner(entries, lexicon.notation).ranker, entries.length);
  return [...(scoresAll ? entries : kindAt).keys()].map((index) => ({
    kind: kindAt.get(index),
    score: prefilter.score(index),
  }));
}

/** The share of the k slips that are among the first k entries. */
function inFirst(outcomes: readonly Outcome[]): number {
  const count = outcomes.filter(({ kind }) => kind).length;
  return shareOf(outcomes.toSorted((a, b) => b.score - a.score).slice(0, count), ({ kind }) => kind !== undefined);
}
