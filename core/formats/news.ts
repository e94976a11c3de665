import { lettersIn } from "../phones/scripts/letters";
import { sameSequence } from "../support/packed";
import { appendTo } from "../support/tally";
import type { Format } from "./format";
import { Likeness, lineFormat } from "./lines/line-format";
import { joined, LETTERS } from "./pls/alphabets";
import type { Dialect } from "./pls/dialect";
import { PlsReader } from "./pls/reader";
import { escaped } from "./pls/xml";
import { tabbed } from "./tsv";

const NEWS: Dialect = {
  roots: ["TransliterationCorpus", "TransliterationTaskResults"],
  lexeme: "Name",
  grapheme: "SourceName",
  phoneme: "TargetName",
  others: [],
  counter: "ID",
};
const TELLTALE = /<(\w+:)?(Transliteration(Corpus|TaskResults)|SourceName)\b/;

/** The XML of the Named Entities Workshop's transliteration tasks. */
export const news: Format = {
  id: "news",
  fit: (sample) => (sample.some((line) => TELLTALE.test(line)) ? 1 : 0),
  open: () => new PlsReader(LETTERS, NEWS),
  write(entries, _, lose) {
    const targetsOf = new Map<string, string[]>();
    for (const { headword, symbols, tag, numbers } of entries) {
      const target = joined(symbols, LETTERS);
      if (numbers?.length) lose("probabilities");
      if (tag !== undefined) lose("tags");
      if (!sameSequence(lettersIn(target).symbols, symbols)) lose("the division into phones");
      appendTo(targetsOf, headword, target);
    }
    const names = [...targetsOf].flatMap(([source, targets], n) => [
      `  <Name ID="${n + 1}">`,
      `    <SourceName>${escaped(source)}</SourceName>`,
      ...targets.map((target, i) => `    <TargetName ID="${i + 1}">${escaped(target)}</TargetName>`),
      "  </Name>",
    ]);
    return [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<TransliterationCorpus CorpusSize="${targetsOf.size}" CorpusFormat="UTF8">`,
      ...names,
      "</TransliterationCorpus>\n",
    ].join("\n");
  },
};

/** `source TAB target`. `tsv` reads it too, unless the targets are in Latin letters; then it must be asked for. */
export const names = lineFormat("names", { ...tabbed, division: "letters" }, () => Likeness.none);
