import { expect, test } from "vitest";
import { openLexicon } from "../../support/open-lexicon";
import { toyLines, toyWords } from "../../support/toy-language";

const text = toyLines([...toyWords(600), "cimapo", "simapo", "simabo"]);

test("a pronunciation with no headword gets listed homophones, then spellings", async () => {
  const document = await openLexicon(text);
  await document.status("ready");
  document.insert(0, 0, "\ts i m a p o\n\tʃ a k s u m i\n");
  const titles = (await document.actions(0)).map(({ title }) => title);
  expect(titles.slice(0, 2)).toEqual(["Spell as cimapo (listed)", "Spell as simapo (listed)"]);
  await document.run((await document.actions(1))[0]);
  expect(document.text).toBe(`\ts i m a p o\nshaxumi\tʃ a k s u m i\n${text}`);
});

test("words are found from an entry, a word, an unlisted word or a pronunciation", async () => {
  const document = await openLexicon(text);
  const find = (argument: object) =>
    document.run({ title: "", command: "phonolint.soundsLike", arguments: [{ uri: document.uri, ...argument }] });
  const word = (headword: string, isHomophone: boolean) => {
    const line = document.lines.findIndex((each) => each.startsWith(`${headword}\t`));
    return { headword, isHomophone, line, pronunciation: document.lines[line].split("\t")[1] };
  };
  const words = [word("simapo", true), word("simabo", false)];
  expect(await find({ line: word("cimapo", true).line })).toEqual({ pronunciations: ["s i m a p o"], words });
  expect(await find({ text: "CIMAPO" })).toMatchObject({ words });
  expect(await find({ text: "s i m a p o" })).toMatchObject({ words: [word("cimapo", true), ...words] });
  expect(await find({ text: "cimabo" })).toMatchObject({ pronunciations: ["s i m a b o"] });
  expect(await find({ text: "θ ж" })).toBeNull();
});
