import { appendTo } from "../../support/tally";
import type { Format } from "../format";
import { commonestLayout, layoutOf, layouts, type Layout } from "./layouts";
import { CelexReader } from "./reader";

const WORD_FORMS: Partial<Record<string, Layout>> = { "disc-dutch": layouts.dpw, "disc-german": layouts.gpw };

/** The phonology files of CELEX: lemmas or word forms, in English, Dutch or German. */
export const celex: Format = {
  id: "celex",
  fit(sample) {
    const records = sample.filter((line) => /^\d+\\[^\\]*\\\d*\\/.test(line));
    const others = sample.filter((line) => /[^\s\\][ \t\\]+[^\s\\]/.test(line)).length - records.length;
    return records.length >= others && records.some(layoutOf) ? 1 : 0;
  },
  open: (sample) => new CelexReader(commonestLayout(sample) ?? layouts.epw),
  write(entries, notation, lose) {
    const layout: Layout = WORD_FORMS[notation.phoneSet?.id ?? ""] ?? layouts.epw;
    const records = new Map<string | number, (typeof entries)[number][]>();
    entries.forEach((entry, index) => {
      if (entry.tag) lose("tags");
      if (entry.numbers?.length) lose("probabilities");
      if (entry.symbols.some((symbol) => Array.from(symbol).length > 1)) lose("phones of more than one character");
      if ([entry.headword, ...entry.symbols].some((text) => text.includes("\\"))) lose("entries with a backslash");
      else appendTo(records, layout.count === undefined ? index : entry.headword, entry);
    });
    const reader = new CelexReader(layout);
    const lines = Array.from(records.values(), (variants, index) => {
      const pronunciations = variants.map(({ symbols }) => symbols);
      return `${reader.record(index + 1, variants[0].headword, pronunciations)}\n`;
    });
    return lines.join("");
  },
};
