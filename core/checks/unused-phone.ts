import { isSpokenWord } from "../formats/fillers";
import { composed } from "../support/text";
import { listed, shortened } from "../support/wording";
import type { Check } from "./finding";

const MOST_NAMED = 10;

export const unusedPhone: Check = {
  name: "unused-phone",
  severity: "info",
  summary: "A phone of the phone list that no entry uses.",
  prepare(lexicon) {
    const { phoneList } = lexicon.options;
    const used = new Set(Array.from(lexicon.symbolCounts.keys(), composed));
    const unused =
      phoneList?.phones.filter(
        (phone) => !used.has(composed(phone)) && isSpokenWord({ headword: "", symbols: [phone] }),
      ) ?? [];
    const named = unused.slice(0, MOST_NAMED).map((phone) => shortened(phone));
    if (unused.length > MOST_NAMED) named.push(`${unused.length - MOST_NAMED} more`);
    return (block, report) => {
      if (!phoneList || unused.length === 0 || block.line !== 0) return;
      report({ span: { start: 0, end: 0 }, message: `${phoneList.name} lists ${listed(named)}, which no entry uses.` });
    };
  },
};
