import { describe, expect, test } from "vitest";
import { formatNamed } from "../../../core/formats/detect";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { Notation, phoneSetNamed } from "../../../core/phones/notation";
import { checkAsJson, runCli, tsvRows } from "../../support/cli";
import { planted, unlistedWords } from "../../support/planted";
import { tempFile } from "../../support/temp";
import { toyPronunciation } from "../../support/toy-language";

const ARPABET = { a: "aa", e: "eh", i: "iy", o: "ow", u: "uw", ʃ: "sh" };

describe.each([
  ["celex", "disc-dutch", "'", { ʃ: "S" }],
  ["ephod", "ephod", "'", ARPABET],
  ["festival", "ipa", "ˈ", ARPABET],
  ["pls", "ipa", "ˈ", {}],
])("a toy lexicon as %s", (format, phoneSet, stress, spellings) => {
  const symbolsOf = (phones: string) => [stress, ...phones.split(" ").map((phone) => spellings[phone] ?? phone)];
  const entries = tsvRows(planted.text).map(([headword, phones]) => ({ headword, symbols: symbolsOf(phones) }));
  const text = formatNamed(format).write!(entries, new Notation(phoneSetNamed(phoneSet)), expect.unreachable);
  const written = (phones: string) => new Lexicon(text).reader.join(symbolsOf(phones));

  test("has its one slip found and mended", async () => {
    const result = await checkAsJson([tempFile(text), "--top", "1"]);
    expect(result).toMatchObject({ format, entries: planted.size });
    expect(result.findings).toMatchObject([{ word: planted.word, pronunciation: written(planted.wrong) }]);
    expect(result.findings[0].suggestions[0].pronunciation).toBe(written(planted.right));
  });

  test("predicts in its own notation", async () => {
    const [word] = unlistedWords(1);
    const { stdout } = await runCli(["predict", "--lexicon", tempFile(text), word]);
    expect(tsvRows(stdout)[0].slice(0, 2)).toEqual([word, written(toyPronunciation(word))]);
  });
});
