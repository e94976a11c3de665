import { shortened } from "../support/wording";
import type { Check } from "./finding";

/** Its fixes are predictions, which `Analysis.fixesFor` makes when they are asked for. */
export const missingPronunciation: Check = {
  name: "missing-pronunciation",
  severity: "error",
  summary: "A headword with no phones.",
  prepare: () => (block, report) => {
    for (const entry of block.entries) {
      if (entry.symbols.length > 0) continue;
      const message = `${shortened(entry.headword)} has no pronunciation.`;
      report({ entry, span: entry.headwordSpan, message, trait: "have no pronunciation" });
    }
  },
};
