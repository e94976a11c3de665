import { lineNumberOf, symbolSpan, type Entry } from "../formats/block";
import { number } from "../support/wording";
import { composed } from "../text";
import type { Check } from "./finding";
import { removeEntry, variantsOf } from "./fixes";

export const duplicateEntry: Check = {
  name: "duplicate-entry",
  severity: "warning",
  summary: "A pronunciation that the same headword already has.",
  prepare: (lexicon) => (block, report) => {
    for (const entry of block.entries) {
      const variants = variantsOf(lexicon, entry.headword);
      if (variants.length < 2 || entry.symbols.length === 0) continue;
      const sounds = soundsOf(entry);
      const first = variants.find((other) => soundsOf(other) === sounds);
      if (!first || first === entry) continue;
      report({
        entry,
        span: symbolSpan(entry),
        message: `This pronunciation of ${entry.headword} repeats line ${number(lineNumberOf(first))}.`,
        trait: "repeat an earlier entry",
        related: [{ entry: first, message: "The first of the two" }],
        fixes: [{ ...removeEntry(lexicon, entry, "Remove the duplicate"), safe: true }],
      });
    }
  },
};

function soundsOf(entry: Entry): string {
  return composed(entry.symbols.join(" "));
}
