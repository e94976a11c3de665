import { expect, test } from "vitest";
import { judged } from "../../support/fixtures";
import { toyWords } from "../../support/toy-language";

const words = toyWords(600);

/** Each letter has a twin in another alphabet, but one word has the twins of a word far from it. */
async function findingsIn(firstTwin: string, gap: string) {
  const twins = (word: string) =>
    Array.from(word, (letter) => String.fromCharCode(letter.charCodeAt(0) - 97 + firstTwin.charCodeAt(0))).join(gap);
  const lines = words.map((word, i) => `${word}\t${twins(i === 100 ? words[450] : word)}`);
  return { findings: (await judged(lines.join("\n"))).findings(), twins };
}

test("names the pair that is two names, and no other", async () => {
  const { findings, twins } = await findingsIn("а", "");
  const [finding, ...others] = findings.filter(({ rule }) => rule === "different-names");
  expect(finding.message).toBe(
    `${words[100]} and ${twins(words[450])} seem to be different names. Expected ${twins(words[100])}.`,
  );
  expect(finding.fixes!.map(({ title }) => title)).toEqual([`Replace with ${twins(words[100])}`, "Remove this pair"]);
  expect(others).toEqual([]);
});

test("says nothing of a lexicon of phones, whose loans and acronyms are no mistakes", async () => {
  const { findings } = await findingsIn("A", " ");
  expect(findings.map(({ rule }) => rule)).not.toContain("different-names");
});
