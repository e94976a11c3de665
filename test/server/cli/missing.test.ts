import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli, tsvRows } from "../../support/cli";
import { planted, unlistedWords } from "../../support/planted";
import { tempFolder } from "../../support/temp";
import { toyLines, toyPronunciation, toyWords } from "../../support/toy-language";

const [A, B] = unlistedWords(2);
const [KNOWN, OTHER] = toyWords(planted.size);
const SENTENCE = `${A} ${KNOWN}, ${B} ${A}.`;
const GRID = `File type = "ooTextFile"\nObject class = "TextGrid"\n\nitem []:\n item [1]:\n  class = "IntervalTier"\n  name = "words"\n  intervals [1]:\n   xmin = 0\n   xmax = 1\n   text = "${SENTENCE}"\n`;

test.each([
  ["a.lab", `${SENTENCE} <unk> [noise]\n`],
  ["text", `spk1_001 ${A} ${KNOWN}\nspk1_002 ${B} ${A}\n`],
  ["a.TextGrid", Buffer.from(`\uFEFF${GRID}`, "utf16le")],
  ["a.srt", `1\n00:00:01,000 --> 00:00:02,000\n<i>${SENTENCE}</i>\n`],
  ["train.tsv", `client_id\tpath\tsentence\nabc\tone.mp3\t${SENTENCE}\n`],
  ["metadata.csv", `LJ001-0001|${SENTENCE}|${SENTENCE}\n`],
  ["manifest.json", `${JSON.stringify({ audio_filepath: "one.wav", text: SENTENCE })}\n`],
])("the words that the lexicon lacks are counted in %s", async (name, content) => {
  const cwd = tempFolder({ "a.tsv": toyLines(toyWords(planted.size).slice(0, 300)), [`corpus/${name}`]: content });
  const { stdout } = await runCli(["missing", "--lexicon", "a.tsv", "corpus"], { cwd });
  expect(tsvRows(stdout).map((row) => row.slice(0, 2))).toEqual([
    [A, "2"],
    [B, "1"],
  ]);
});

test("what missing prints, add adds, and no other byte changes", async () => {
  const cwd = tempFolder({ "a.tsv": planted.clean, "a.txt": SENTENCE });
  const { stdout } = await runCli(["missing", "--lexicon", "a.tsv", "a.txt"], { cwd });
  await runCli(["add", "--lexicon", "a.tsv"], { cwd, input: stdout });
  expect(readFileSync(join(cwd, "a.tsv"), "utf8")).toBe(toyLines([...toyWords(planted.size), A, B]));
});

test("add makes new phones of a listed word a variant, and refuses unknown ones", async () => {
  const cwd = tempFolder({ "a.tsv": planted.clean });
  const add = (input) => runCli(["add", "--lexicon", "a.tsv"], { cwd, input });
  expect((await add(`${A}\tb QQ\n`)).stderr).toContain("QQ is not a phone");
  await add(`${KNOWN}\tb a\n`);
  expect(readFileSync(join(cwd, "a.tsv"), "utf8")).toBe(planted.clean.replace("\n", `\n${KNOWN}\tb a\n`));
});

test("a compound keeps the sound of its listed parts, and a digit needs a language", async () => {
  const cwd = tempFolder({ "a.tsv": `${planted.clean}dumibo\tt a m a p a\n` });
  const { stdout } = await runCli(["predict", "--lexicon", "a.tsv", "--format", "json", `dumibo-${OTHER}`, "ba3"], {
    cwd,
  });
  expect(JSON.parse(stdout).words).toMatchObject([
    { candidates: [{ pronunciation: `t a m a p a ${toyPronunciation(OTHER)}`, source: "parts" }] },
    { candidates: [], reason: expect.stringContaining("--language") },
  ]);
});

test("the built-in CMUdict says initials, numbers and typographic variants", async () => {
  const { stdout } = await runCli([
    "predict",
    "--lexicon",
    "builtin:cmudict",
    "--language",
    "en",
    "--nbest",
    "1",
    "GPU",
    "mp3",
    "don’t",
    "café",
  ]);
  expect(tsvRows(stdout).map(([, phones]) => phones.replace(/\d/g, ""))).toEqual([
    "JH IY P IY Y UW",
    "EH M P IY TH R IY",
    "D OW N T",
    "K AH F EY",
  ]);
});
