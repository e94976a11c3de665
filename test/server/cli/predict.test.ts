import { expect, test } from "vitest";
import { runCli, tsvRows } from "../../support/cli";
import { planted, unlistedWords } from "../../support/planted";
import { tempFile } from "../../support/temp";
import { toyLexicon, toyPronunciation } from "../../support/toy-language";

async function predict(lexicon: string, args: string[], input?: string) {
  const result = await runCli(["predict", "--lexicon", tempFile(lexicon), ...args], { input });
  expect(result.status).toBe(0);
  return { ...result, rows: tsvRows(result.stdout) };
}

test.each(["joint-ngram", "default-refine"])(
  "%s predicts standard input in order, each word as typed",
  async (learner) => {
    const { rows } = await predict(planted.clean, ["--learner", learner], "tumi\r\nBOXA\r\nshalo");
    expect(rows.map((row) => row.slice(0, 2))).toEqual([
      ["tumi", "t u m i"],
      ["BOXA", "b o k s a"],
      ["shalo", "ʃ a l o"],
    ]);
  },
);

test("a listed word gets what is listed", async () => {
  const { rows } = await predict("ba\tb a\nba\tp a\n", ["ba"]);
  expect(rows.map(([, phones]) => phones)).toEqual(["b a", "p a"]);
});

test("--no-lookup predicts a listed word", async () => {
  const { rows } = await predict(`${planted.clean}ψ\tp s\nψ\tf\n`, ["--no-lookup", "ψ"]);
  expect(rows).toHaveLength(1);
  expect(Number(rows[0][2])).toBeLessThan(1);
});

test("--nbest gives different pronunciations, best first", async () => {
  const word = `${unlistedWords(1)[0]}ceci`;
  const { rows } = await predict(planted.clean, ["--nbest", "3", word]);
  const probabilities = rows.map((row) => Number(row[2]));
  expect(rows[0][1]).toBe(toyPronunciation(word));
  expect(new Set(rows.map(([, phones]) => phones)).size).toBe(3);
  expect(probabilities).toEqual(probabilities.toSorted((a, b) => b - a));
  expect(probabilities.reduce((a, b) => a + b)).toBeLessThan(1.001);
});

test("a word in unseen letters keeps its line, and the letters are named", async () => {
  const { rows, stderr } = await predict(planted.clean, ["жук", "tumi"]);
  expect(rows.map((row) => row.slice(0, 2))).toEqual([
    ["жук", ""],
    ["tumi", "t u m i"],
  ]);
  expect(stderr).toContain("‘ж’");
});

test.each([
  ["", /no entries/],
  [toyLexicon(5), /only 5 entries/],
])("invents nothing from a tiny lexicon (%#)", async (lexicon, lack) => {
  const { rows, stderr } = await predict(lexicon, ["tumi"]);
  expect(rows).toEqual([["tumi", "", "0"]]);
  expect(stderr).toMatch(lack);
});
