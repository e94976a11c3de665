import type { Entry } from "../../../core/formats/block";
import { excused, odditiesOf } from "../../../core/ranking/excuses";
import { Tally } from "../../../core/support/tally";
import type { Suite } from "../suite";
import { examinerOf } from "./cases";
import { labelsOf } from "./labels";
import { sourceNamed } from "./lexicons";

const READ = 100;

/**
 * Replays the labels as a reviewer who marks the sound ones among the first findings right. It then counts, among the
 * labelled findings further down, how many of each kind sink.
 */
export const reviewer: Suite = {
  name: "reviewer",
  run: () =>
    Promise.resolve(
      ["cmudict", "fra", "spa"].flatMap((name) => {
        const examiner = examinerOf(sourceNamed(name));
        const labels = labelsOf(name);
        const read = (examiner.entries as Entry[])
          .flatMap(({ block }, index) => {
            const label = labels.get(block.line + 1)?.label;
            return label ? { label, assessment: examiner.ranker.assess(examiner.encodedAt(index)) } : [];
          })
          .sort((a, b) => b.assessment.score - a.assessment.score);
        const marked = Tally.of(
          read.slice(0, READ).flatMap(({ label, assessment }) => (label === "sound" ? odditiesOf(assessment) : [])),
        );
        const next = read.slice(READ, 4 * READ);
        return ["sound", "error"].map((kind) => {
          const own = next.filter(({ label }) => label === kind).map(({ assessment }) => assessment);
          const sunk = own.filter((each) => excused(each.score, odditiesOf(each), marked) < each.score);
          return {
            what: `${name}: ${kind} entries that sink, of the next ${next.length}`,
            measured: `${sunk.length} of ${own.length}`,
          };
        });
      }),
    ),
};
