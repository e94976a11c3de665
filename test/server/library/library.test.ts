import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkAsJson, runCli } from "../../support/cli";
import { tempFile, tempFolder } from "../../support/temp";
import { toyLexicon } from "../../support/toy-language";

const { openLexicon, InputError } = createRequire(import.meta.url)(resolve("dist/library.js"));

async function open(path, options?) {
  const lexicon = await openLexicon(path, options);
  onTestFinished(() => lexicon.close());
  return lexicon;
}

test("gives what the command gives", async () => {
  const path = tempFile(`${toyLexicon(1100)}tubolita\tt u b o t i l a\nbare\n`);
  const lexicon = await open(path);
  expect([...lexicon.entries].at(-1)).toEqual({ word: "tubolita", pronunciation: "t u b o t i l a", line: 1101 });
  const [top, all, words] = await Promise.all([
    lexicon.check({ top: 3 }),
    lexicon.check(),
    lexicon.predict(["tubolita", "bolita", "ж"], { nbest: 2 }),
  ]);
  expect(top).toEqual((await checkAsJson([path, "--top", "3"])).findings);
  expect(all).toEqual((await checkAsJson([path])).findings);
  expect(all.flatMap(({ suggestions }) => suggestions[0]?.kind ?? [])).toEqual(["add", "replace"]);
  const printed = await runCli([
    "predict",
    "--lexicon",
    path,
    "--format",
    "json",
    "--nbest",
    "2",
    "tubolita",
    "bolita",
    "ж",
  ]);
  expect(JSON.parse(printed.stdout)).toEqual({ version: 1, words });
  expect(words[0].candidates[0].source).toBe("listed");
  expect(words[2]).toEqual({ word: "ж", candidates: [], reason: "no word in the lexicon has ‘ж’" });
  const unlearned = await runCli(["check", path, "--no-learn", "--format", "json"]);
  expect(await lexicon.check({ learn: false })).toEqual(JSON.parse(unlearned.stdout).files[0].findings);
});

test("bad input rejects with the file, the line and the cause", async () => {
  const folder = tempFolder({ "a.tsv": "cat\tk a t\n", "phonolint.json": '{\n"version": 1,\n"threshold": 2}' });
  const error = await openLexicon(join(folder, "a.tsv")).catch((each) => each);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({
    file: join(folder, "phonolint.json"),
    line: 3,
    cause: '"threshold" must be a number from 0 to 1.',
  });
  await expect(openLexicon("absent.tsv")).rejects.toMatchObject({
    file: "absent.tsv",
    cause: "There is no such file.",
  });
  await expect(openLexicon("absent.tsv", { treshold: 1 })).rejects.toThrow('"treshold" is unknown');
  const lexicon = await open(tempFile("cat\tk a t\n"));
  await expect(lexicon.predict("cat")).rejects.toThrow("must be a list of strings");
  await expect(lexicon.check({ top: 0 })).rejects.toThrow("whole number");
});

test("closing stops the work that is under way", async () => {
  const lexicon = await open(tempFile(toyLexicon(3000)));
  const checking = expect(lexicon.check()).rejects.toThrow("closed");
  await lexicon.close();
  await checking;
});

test("explain and spell answer as data", async () => {
  const path = tempFile(toyLexicon(300));
  const ask = async (...args) => JSON.parse((await runCli([...args, "--lexicon", path, "--format", "json"])).stdout);
  const [word] = (await ask("explain", "bolita")).words;
  expect(word).toMatchObject({ word: "bolita", listed: false, pronunciation: "b o l i t a" });
  expect(word.letters[0]).toMatchObject({ letter: "b", phones: "b", rule: "-b- → /b/" });
  expect((await ask("spell", "b o l i t a")).pronunciations[0].candidates[0].word).toBe("bolita");
});
