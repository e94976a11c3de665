import { textAfter } from "../../core/lexicon/edits";
import { Lexicon } from "../../core/lexicon/lexicon";

/** Ways to look at a text in one format, and to change its nth entry. Pronunciations are spaced symbols. */
export function readingAs(format: string) {
  const open = (text: string) => new Lexicon(text, { format });
  const edit = (text: string, nth: number, write) => {
    const lexicon = open(text);
    const entry = lexicon.blocks.flatMap((block) => block.entries)[nth];
    return textAfter(lexicon, [{ block: entry.block, text: write(lexicon.reader, entry) }]);
  };
  return {
    entries: (text: string) =>
      open(text).blocks.flatMap((block) =>
        block.entries.map((entry) => `${entry.headword}: ${entry.symbols.join(" ")}`),
      ),
    problems: (text: string) =>
      open(text).blocks.flatMap((block) =>
        block.problems.map(({ span, message }) => `${block.positionAt(span.start).line + 1}: ${message}`),
      ),
    rewrite: (text: string, nth: number, phones: string) =>
      edit(text, nth, (reader, entry) => reader.rewrite(entry, { symbols: phones.split(" ") })),
    respell: (text: string, nth: number, headword: string) =>
      edit(text, nth, (reader, entry) => reader.rewrite(entry, { headword })),
    append: (text: string, nth: number, phones: string) =>
      edit(text, nth, (reader, entry) =>
        reader.append(entry, { headword: entry.headword, symbols: phones.split(" "), variant: null }),
      ),
    remove: (text: string, nth: number) => edit(text, nth, (reader, entry) => reader.remove(entry)),
    /** The entries as a new file of the same format. */
    written(text: string) {
      const lexicon = open(text);
      const lost: string[] = [];
      return {
        text: lexicon.format.write!(
          lexicon.entries().map(({ headword, symbols, tag }) => ({ headword, symbols, tag })),
          lexicon.notation,
          (what) => lost.push(what),
        ),
        lost,
      };
    },
  };
}
