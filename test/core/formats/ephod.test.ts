import fc from "fast-check";
import { expect, test } from "vitest";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { readingAs } from "../../support/reading";

const { entries, problems, rewrite, remove, written } = readingAs("ephod");
const MORE = "more\t' m ow (r | . er)";
const HOLD = "hold\t' h ow [l] d";

test.each([MORE, HOLD, `${MORE}\ncat\tk ' ae t`, "cat  k 'ae t\ndog  d 'ao g", "more m ow (r | er)"])(
  "detects %j",
  (text) => {
    expect(new Lexicon(text).format.id).toBe("ephod");
  },
);

test("a line stands for all its expansions", () => {
  expect(entries(`# note\n${HOLD}\nmarks up  (’|.)m 'ah\nx (a [b (c|d)])`)).toEqual([
    "hold: ' h ow l d",
    "hold: ' h ow d",
    "marks up: ' m ' ah",
    "marks up: . m ' ah",
    "x: a b c",
    "x: a b d",
    "x: a",
  ]);
});

test.each([
  ["(a | b", "This ( is never closed."],
  ["a ]", "This ] closes nothing."],
  ["[a)", "This ) cannot close a [."],
  ["a | b", "A | must stand between"],
  ["(a | )", "Nothing stands before this )."],
  ["(a|b)".repeat(100), "more than 256 pronunciations"],
  ["(".repeat(5000), "nest more than 16 deep"],
])("refuses a faulty line, and reads on (%#)", (phones, message) => {
  expect(problems(`w\t${phones}\n${HOLD}`)).toEqual([expect.stringContaining(message)]);
  expect(entries(`w\t${phones}\n${HOLD}`)).toHaveLength(2);
});

test.each([
  [MORE, 0, "' m ao r", "more\t' m ao (r | . er)"],
  [MORE, 1, "' m ow . ax r", "more\t' m ow (r | . ax r)"],
  [MORE, 0, "m ' ow r", "more\tm ' ow (r | . er)"],
  [MORE, 0, "' m ow", "more\t' m ow [. er]"],
  [HOLD, 0, "' h ow l d z", "hold\t' h ow [l] d z"],
  [HOLD, 1, "' h ow l d", "hold\t' h ow l d"],
  ["moo\tm 'uw (z|s)", 0, "m uw z", "moo\tm uw (z|s)"],
  ["moo\tm 'uw (z|s)", 0, "m y ' uw z", "moo\tm y 'uw (z|s)"],
  ["moo\tm 'uw\nboo", 1, "b ' uw", "moo\tm 'uw\nboo\tb 'uw"],
])("a fix keeps the choices of %j (%#)", (text, nth, phones, expected) => {
  expect(rewrite(text, nth, phones)).toBe(expected);
});

test("a rewritten expansion reads back as asked, and a removed one alone goes", () => {
  const text = "w\t(' ae b .ah | . ah b 'ae) k [s] (t|d)";
  const symbols = fc.array(fc.constantFrom("'", ".", "ae", "ah", "b", "k", "s", "t"), { minLength: 1 });
  fc.assert(
    fc.property(fc.nat(7), symbols, (nth, asked) => {
      expect(entries(rewrite(text, nth, asked.join(" ")))).toContain(`w: ${asked.join(" ")}`);
      expect(entries(remove(text, nth)).sort()).toEqual(entries(text).toSpliced(nth, 1).sort());
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("writes variants as choices", () => {
  expect(written(`${MORE}\n${HOLD}`)).toEqual({ text: `${MORE}\n${HOLD}\n`, lost: [] });
});
