import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Random } from "../../../core/support/random";
import { openLexicon } from "../../support/open-lexicon";
import { planted } from "../../support/planted";
import { tempFile, tempFolder } from "../../support/temp";
import { toyLexicon, toyLines, toyWords } from "../../support/toy-language";

const OPTIONS = { initializationOptions: { phonolintClient: true, hasTable: true } };
const ask = ({ client, uri }, method, params = {}) =>
  client.connection.sendRequest(`phonolint/${method}`, { uri, ...params });
const run = (document, command, argument = {}) =>
  document.run({ title: "", command: `phonolint.${command}`, arguments: [{ uri: document.uri, ...argument }] });

test("several findings are settled in one edit, by a fix or by a typed pronunciation", async () => {
  const document = await openLexicon(`${planted.text}xuxuxu\n`);
  await document.status("ready");
  const items = await ask(document, "review");
  const [slip, bare] = [planted.word, "xuxuxu"].map((word) => items.find((item) => item.word === word));
  expect(slip.proposals[0].listed).toEqual([
    { text: `${planted.right} `, differs: false },
    { text: "f", differs: true },
  ]);
  expect((await ask(document, "readTyped", { text: "b QQ" })).fault).toBe("QQ is not a phone of this lexicon");

  expect(
    await run(document, "fixFindings", {
      decisions: [
        { place: slip.place, fix: 0 },
        { place: bare.place, pronunciation: "b u" },
      ],
    }),
  ).toBe(2);
  expect([document.text, document.version]).toEqual([`${planted.clean}xuxuxu\tb u\n`, 2]);
});

test("the hover leads with the rule under the pointer, and takes sh as one", async () => {
  const document = await openLexicon(toyLines([...toyWords(600), "bashite"]), OPTIONS);
  await document.status("ready");
  const lead = async (character) =>
    (await document.hover(document.lines.indexOf("bashite\tb a ʃ i t"), character)).value.split("\n")[0];
  for (const character of [2, 3]) expect(await lead(character)).toMatch(/^\*\*‘sh’ is ʃ\*\*, as in \w*sh\w*, /);
  expect(await lead(6)).toMatch(/^\*\*‘e’ at the end of a word is silent\*\*/);
});

test("a rule's uses say which is which", async () => {
  const document = await openLexicon(toyLines([...toyWords(600), "cimot k i m o t"]));
  await document.status("ready");
  const position = { line: document.lines.findIndex((line) => line.startsWith("cimot")), character: 0 };
  const { entries } = await ask(document, "ruleUses", { position });
  expect(entries.slice(0, 2)).toMatchObject([{ headword: "cimot", kind: "exception" }, { kind: "follows the rule" }]);
});

test("a split convention becomes a house rule", async () => {
  const random = new Random(1);
  const text = toyLexicon(1200).replace(/^.*i n.*$/gm, (line) =>
    random.below(6) === 0 ? line.replace("i n", "ɪ n") : line,
  );
  const folder = tempFolder({ "a.lex": text });
  const document = await openLexicon(text, { uri: pathToFileURL(join(folder, "a.lex")).href });
  await document.status("ready");
  const actions = await document.actions(document.lines.findIndex((line) => line.includes("ɪ")));
  await document.run(actions.find(({ title }) => title === "Make this a house rule: ɪ -> i"));
  expect(JSON.parse(readFileSync(join(folder, "phonolint.json"), "utf8")).lexicons[0].houseRules).toEqual([
    { rule: "ɪ -> i", word: "in" },
  ]);
  await document.diagnostics((all) => all.some(({ code }) => code === "house-rule"));
});

test("transcribing warns of unknown phones, and goes back", async () => {
  const document = await openLexicon(planted.clean);
  const first = await run(document, "startTranscribing", {
    wordListUri: pathToFileURL(tempFile("bababa\ndododo\n")).href,
  });
  const second = await run(document, "transcribeWord", { word: first.word, pronunciation: "b QQ" });
  expect(document.client.received("window/showMessage")[0].message).toContain("QQ is not a phone");
  expect(await run(document, "transcribeAgain")).toMatchObject({ word: first.word, guess: "b QQ" });
  expect(document.text).toBe(planted.clean);
  expect((await run(document, "transcribeWord", { word: first.word, pronunciation: "" })).word).toBe(second.word);
});

test("an editor that asks for all code actions gets those for the whole file too", async () => {
  const document = await openLexicon(toyLexicon(20));
  expect((await document.actions(0)).map(({ title }) => title)).toEqual([
    "Predict all missing pronunciations",
    "Sort entries",
  ]);
});
