import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { openLexicon } from "../../support/open-lexicon";
import { tempFile } from "../../support/temp";

async function transcribing(text, words, options = {}) {
  const document = await openLexicon(text, options);
  const run = (command, argument) =>
    document.run({ title: "", command: `phonolint.${command}`, arguments: [{ uri: document.uri, ...argument }] });
  return {
    document,
    start: (path = tempFile(words, "words.txt")) => run("startTranscribing", { wordListUri: pathToFileURL(path).href }),
    answer: (word, pronunciation) => run("transcribeWord", { word, pronunciation }),
  };
}

test("from an empty file, each guess has learned from the answer before", async () => {
  const { document, start, answer } = await transcribing("", "мода\nдом\nад\n");
  expect(await start()).toMatchObject({ word: "мода", guess: "", entries: 0, remaining: 2 });
  expect(await answer("мода", " m o  d a ")).toMatchObject({ word: "дом", guess: "d o m", entries: 1 });
  expect(await answer("дом", "")).toMatchObject({ word: "ад", guess: "a d", entries: 1, remaining: 0 });
  expect(await answer("ад", "a t")).toBeNull();
  expect(document.lines.toSorted()).toEqual(["", "ад\ta t", "мода\tm o d a"]);
});

test("writes as the file does, and names new letters", async () => {
  const text = "BAT  B AE1 T\r\nTAB  T AE1 B\r\n";
  const { document, start, answer } = await transcribing(text, "bat\ncat\n", { languageId: "cmudict" });
  expect(await start()).toMatchObject({ word: "cat", guess: "AE1 T", newLetters: ["c"] });
  await answer("cat", "K AE1 T");
  expect(document.text).toBe("BAT  B AE1 T\r\nCAT  K AE1 T\r\nTAB  T AE1 B\r\n");
});

test("takes and guesses IPA without spaces", async () => {
  const { document, start, answer } = await transcribing("ama\t/ama/\nsama\t/ʃama/\n", "masam\n");
  expect(await start()).toMatchObject({ word: "masam", guess: "maʃam" });
  await answer("masam", "/maʃam/");
  expect(document.lines).toContain("masam\t/maʃam/");
});

test("says what is wrong with a request", async () => {
  const { start, answer } = await transcribing("", "");
  await expect(answer("a", "a")).rejects.toThrow("Choose a word list first");
  await expect(start(`${tempFile("")}.missing`)).rejects.toThrow("There is no such file.");
  expect(await start()).toBeNull();
  await expect(answer("a", 1)).rejects.toThrow("Give a word and its pronunciation.");
});
