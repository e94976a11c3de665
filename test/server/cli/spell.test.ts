import { expect, test } from "vitest";
import { runCli, tsvRows } from "../../support/cli";
import { asCmudict, toArpabet } from "../../support/planted";
import { tempFile } from "../../support/temp";
import { toyLexicon } from "../../support/toy-language";

const spell = (text: string, input: string, ...more: string[]) =>
  runCli(["spell", "--lexicon", tempFile(text), "--jobs", "1", ...more], { input });

test("every line keeps its place, with or without stress, and words are in the lexicon's case", async () => {
  const stressed = toArpabet("ʃ a k s u m i");
  const lines = [stressed, "K QQ", stressed.replace(/\d/g, "")];
  const { stdout, stderr, status } = await spell(asCmudict(toyLexicon(400)), lines.join("\n"));
  expect(tsvRows(stdout).map((row) => row.slice(0, 2))).toEqual([
    [lines[0], "SHAXUMI"],
    [lines[1], ""],
    [lines[2], "SHAXUMI"],
  ]);
  expect(stderr).toContain("Cannot spell K QQ: the lexicon never uses QQ.");
  expect(status).toBe(0);
});

test.each(["joint-ngram", "directl-plus", "layered-bigram"])(
  "%s gives the spellings that a sound may have",
  async (learner) => {
    const { stdout } = await spell(toyLexicon(200), "s i m a\n", "--nbest", "2", "--learner", learner);
    const words = tsvRows(stdout).map(([, word]) => word);
    expect(words.sort()).toEqual(["cima", "sima"]);
  },
);

test("a name in katakana, which is learned in parts, is spelled too", async () => {
  const kana = Object.entries({ ka: "カ", mi: "ミ", no: "ノ", ru: "ル" });
  const names = kana.flatMap(([a, first]) => kana.map(([b, second]) => `${a}${b}\t${first} ${second}\n`));
  const { stdout } = await spell(names.join(""), "ノ ミ カ\n");
  expect(tsvRows(stdout)[0][1]).toBe("nomika");
});

test.each([
  [200, "\n", "There is nothing to spell."],
  [3, "s i\n", "only 3 entries"],
])("refuses an empty list, or too small a lexicon: %#", async (size, input, message) => {
  const { stderr, status } = await spell(toyLexicon(size), input);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
