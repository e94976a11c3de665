/** `npm run fit`: fits the ranking's weights on every lexicon, and writes them into the source. */
import { writeFileSync } from "node:fs";
import { trainingCases } from "./cases";
import { fitWeights } from "./fit";
import { sources } from "./lexicons";

const PATH = "core/ranking/weights.json";

const training = sources.map((source) => {
  console.log(`Examining ${source.name}`);
  return trainingCases(source);
});
const lines = Object.entries(fitWeights(training)).map(([name, values]) => `  "${name}": ${JSON.stringify(values)}`);
writeFileSync(PATH, `{\n${lines.join(",\n")}\n}\n`);
console.log(`Wrote ${PATH}`);
