import { expect, test } from "vitest";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { readingAs } from "../../support/reading";

const { entries, problems, rewrite, respell, append, remove, written } = readingAs("festival");
const TABLE = '("table" n (((t ey) 1) ((b ax l) 0)))';
const FLAT = '("cat" nil (k ae1 t))';
const ADDENDA = `(lex.select "cmu")\n(define (extras)\n  "Adds (some) words."\n  (lex.add.entry\n   '${TABLE}) ; kept\n  (lex.add.entry '${FLAT}))\n`;

test.each([`MNCL\n${TABLE}\n${FLAT}`, `; note\n${TABLE}\n${FLAT}`, ADDENDA])("detects and reads %j", (text) => {
  const lexicon = new Lexicon(text);
  expect([lexicon.format.id, ...lexicon.entries().map(({ tag }) => tag)]).toEqual(["festival", "n", undefined]);
  expect(entries(text)).toEqual(["table: ˈ t ey . b ax l", "cat: k ae1 t"]);
  expect(problems(text)).toEqual([]);
});

test.each([
  ['("a" nil (ax)', "This ( is never closed."],
  ['("a nil (ax))', "This string has no closing quote."],
  [`("a" nil (${"ax ".repeat(4000)}))`, "the limit is 10,000."],
  ['("a" (ax))', "An entry is a word in quotes"],
  ['"a" nil (ax))', "An entry is a word in quotes"],
  ['("a" nil (((ax))))', "A syllable is a list of phones"],
  [`("a" nil ${"(".repeat(100_000)}`, "nest more than 32 deep"],
])("a broken entry costs only itself (%#)", (line, message) => {
  expect(problems(`${line}\n${FLAT}`)).toEqual([expect.stringContaining(message)]);
  expect(entries(`${line}\n${FLAT}`)).toEqual(["cat: k ae1 t"]);
});

test("a syllable without phones is reported", () => {
  expect(problems('("a" nil (((a) 1) (nil 0)))')).toEqual(["1: This syllable has no phones."]);
});

test("fixes are written in the entry's own form", () => {
  expect(rewrite('( "a" nil ( ((ax) 0) ) )', 0, "ey")).toBe('( "a" nil ( ((ey) 0) ) )');
  expect(rewrite(TABLE, 0, ". t ax ˌ b l ³ ˈ")).toBe('("table" n (((t ax) 0) ((b l) 3)))');
  expect(rewrite(`${FLAT}\nat`, 1, "ae1 t")).toBe(`${FLAT}\n("at" nil (ae1 t))`);
  expect(entries(respell(FLAT, 0, 'a"\\'))).toEqual(['a"\\: k ae1 t']);
  expect(append(TABLE, 0, "ˈ t ey")).toBe(`${TABLE}\n("table" n (((t ey) 1)))`);
  expect(append(ADDENDA, 0, "ˈ t")).toContain(`; kept\n  (lex.add.entry '("table" n (((t) 1))))\n`);
  expect(remove(ADDENDA, 1)).toMatch(/; kept\n {2}\)\n$/);
  expect(remove(`${TABLE} ${FLAT}`, 0)).toBe(FLAT);
});

test("writes what it read", () => {
  expect(written(TABLE)).toEqual({ text: `${TABLE}\n`, lost: [] });
  expect(written(FLAT).text).toBe(`${FLAT}\n`);
});
