import { writeFileSync } from "node:fs";
import type { Weights } from "../../../core/ranking/scorer";

const PATH = "core/ranking/weights.json";

export function writeWeights(weights: Weights): void {
  const lines = Object.entries(weights).map(([name, values]) => `  "${name}": ${JSON.stringify(values)}`);
  writeFileSync(PATH, `{\n${lines.join(",\n")}\n}\n`);
  console.log(`Wrote ${PATH}`);
}
