import { keeping, merge, reading } from "./keeping";
import { newWords } from "./new-words";
import { papers } from "./papers";
import { besideReleased } from "./released";
import { MissingData } from "../support/data";
import { bestLearner } from "./best-learner";
import { bothWaysSuites } from "./both-ways";
import { cached } from "./cached";
import { check, structure } from "./check";
import { editor, largeEdits } from "./editor";
import { formats } from "./formats";
import { learnerSuites } from "./learners";
import { mineSuites } from "./mine";
import { predict } from "./predict";
import { ranking } from "./ranking";
import { planted } from "./ranking/planted";
import { reviewer } from "./ranking/reviewer";
import { scaleSuites } from "./scale";
import { spellSuites } from "./spell";
import { suggest } from "./suggest";
import type { Row, Suite } from "./suite";

const suites: readonly Suite[] = [
  ...[predict, check, structure, cached, ...scaleSuites, editor].map(besideReleased),
  largeEdits,
  newWords,
  bestLearner,
  keeping,
  merge,
  reading,
  papers,
  ranking,
  planted,
  reviewer,
  formats,
  suggest,
  ...mineSuites,
  ...learnerSuites,
  ...bothWaysSuites,
  ...spellSuites,
];

function table(rows: readonly Row[]): string {
  const cells = [
    ["What", "Measured", "Released", "Target", "Met?"],
    ...rows.map(({ what, measured, released = "", target = "", met }) => [
      what,
      measured,
      released,
      target,
      met === undefined ? "" : met ? "yes" : "NO",
    ]),
  ];
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return cells
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("   ")}`.trimEnd())
    .join("\n");
}

/** Returns the exit status: 1 if a target is missed or a suite fails. */
async function main(names: readonly string[]): Promise<number> {
  const known = suites.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no suite "${unknown}". The suites are: ${known.join(", ")}.`);
    return 2;
  }
  let status = 0;
  for (const suite of suites.filter(({ name }) => names.length === 0 || names.includes(name))) {
    console.log(`\n${suite.name}`);
    try {
      const rows = await suite.run();
      console.log(table(rows));
      if (rows.some(({ met }) => met === false)) status = 1;
    } catch (error) {
      if (error instanceof MissingData) console.log(`  Skipped. ${error.message}`);
      else {
        console.error(error);
        status = 1;
      }
    }
  }
  return status;
}

// No figure may come from an earlier run. The suite `cached` has a folder of its own.
process.env.PHONOLINT_CACHE = "off";
void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
