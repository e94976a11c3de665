import { writeFileSync } from "node:fs";

export function writeWeights(name: string, weights: object): void {
  const path = `core/ranking/${name}.json`;
  const lines = Object.entries(weights).map(([key, values]) => `  "${key}": ${JSON.stringify(values)}`);
  writeFileSync(path, `{\n${lines.join(",\n")}\n}\n`);
  console.log(`Wrote ${path}`);
}
