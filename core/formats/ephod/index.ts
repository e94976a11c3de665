import { phoneSetNamed } from "../../phones/notation";
import { appendTo } from "../../support/tally";
import type { Format } from "../format";
import { LONGEST_LINE } from "../read-block";
import { factored } from "./choices";
import { MOST_EXPANSIONS } from "./expand";
import { EphodReader, partsOf } from "./reader";

const LEAST_KNOWN = 0.8;
const LEAST_MARKED = 0.05;

/** Lower-case ARPAbet with stress marks, choices `(a | b)` and optional phones `[l]`. */
export const ephod: Format = {
  id: "ephod",
  fit(sample) {
    const pronunciations = sample
      .filter((line) => line.length <= LONGEST_LINE)
      .map((line) => line.slice(partsOf(line)?.pronunciation.start ?? line.length))
      .filter((text) => text !== "");
    // Brackets just after the headword would be HTK's output, and a full stop may be another format's syllable break.
    const choices = pronunciations.filter((text) => /\([^|(]*\||[a-z] \[[a-z ]+\]/.test(text)).length;
    const stressed = pronunciations.filter((text) => /(^|[ (])['’] ?[a-z]/.test(text)).length;
    if (choices === 0 && stressed <= LEAST_MARKED * pronunciations.length) return 0;
    const phoneSet = phoneSetNamed("ephod");
    const phones = pronunciations.flatMap((text) => text.match(/[^ \t()[\]|'’,.]+/g) ?? []);
    return phones.filter((phone) => phoneSet.sound(phone)).length > LEAST_KNOWN * phones.length ? 1 : 0;
  },
  open: (sample) => new EphodReader(sample),
  write(entries, _notation, lose) {
    const byWord = new Map<string, string[]>();
    for (const { headword, symbols, tag, numbers } of entries) {
      if (tag) lose("tags");
      if (numbers?.length) lose("probabilities");
      if (symbols.some((symbol) => /[()[\]|]/.test(symbol))) lose("entries with a bracket or bar among their phones");
      else if (byWord.get(headword)?.includes(symbols.join(" "))) lose("repeated entries");
      else appendTo(byWord, headword, symbols.join(" "));
    }
    const lines: string[] = [];
    for (const [headword, variants] of byWord) {
      for (let first = 0; first < variants.length; first += MOST_EXPANSIONS) {
        const expansions = variants.slice(first, first + MOST_EXPANSIONS).map((text) => text.split(" "));
        lines.push(`${headword}\t${factored(expansions, (symbols) => symbols.join(" "))}\n`);
      }
    }
    return lines.join("");
  },
};
