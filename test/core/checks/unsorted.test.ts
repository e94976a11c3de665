import { expect, test } from "vitest";
import { unsorted } from "../../../core/checks/unsorted";
import { expectFindings, fixed } from "../../support/fixtures";

const WORDS = Array.from("bdfgklmnpstv").flatMap((letter) => [`${letter}a`, `${letter}o`]);
const lexiconOf = (words: string[]) => words.map((word) => `${word}\tt a\n`).join("");

test.each([
  ["ta", 3],
  ["do", 15],
  ["ba", 23],
  ["vo", 0],
])("blames %s at place %i, and moves it home", (word, place) => {
  const others = WORDS.filter((other) => other !== word);
  expectFindings(unsorted, lexiconOf(others.toSpliced(place, 0, `«${word}»`)));
  expect(fixed(unsorted, lexiconOf(others.toSpliced(place, 0, word)))).toBe(lexiconOf(WORDS));
});

test("is silent on a file that is not sorted", () => {
  expectFindings(unsorted, lexiconOf(WORDS.map((_, i) => WORDS[(i * 7) % WORDS.length])));
});

test("accepts other ways of sorting", () => {
  expectFindings(unsorted, lexiconOf([...WORDS, "wa", "Wb", "w-c", "wé", "wf"]));
});
