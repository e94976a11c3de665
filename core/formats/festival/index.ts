import type { Format } from "../format";
import { ENTRY_START, FestivalReader } from "./reader";
import { isAtom } from "./s-expressions";
import { isSyllableMark, withSyllableMarks } from "./syllables";

/** Festival's compiled lexicons, their sources, and addenda. */
export const festival: Format = {
  id: "festival",
  fit(sample) {
    if (sample.at(0)?.trim() === "MNCL" || sample.some((line) => /^[ \t]*\(lex\.add\.entry\b/.test(line))) return 1;
    const starts = sample.filter((line) => ENTRY_START.test(line)).length;
    const others = sample.filter((line) => /^[^\s(;]\S*[ \t]+\S/.test(line)).length;
    return starts > 0 && starts >= others ? 1 : 0;
  },
  open: (sample) => new FestivalReader(sample),
  write(entries, notation, lose) {
    const reader = new FestivalReader([]);
    const marked = entries.map(({ symbols }) => withSyllableMarks(symbols, notation));
    const flat = !marked.some((symbols) => symbols.some(isSyllableMark));
    const lines = entries.map(({ headword, tag, numbers }, index) => {
      if (numbers?.length) lose("probabilities");
      const pos = tag === undefined || isAtom(tag) ? tag : undefined;
      if (pos !== tag) lose("tags with a space, bracket, quote or semicolon");
      if (marked[index].every(isAtom)) return `${reader.entryText(headword, marked[index], pos, flat)}\n`;
      lose("entries with a bracket, quote or semicolon among their phones");
      return "";
    });
    return lines.join("");
  },
};
