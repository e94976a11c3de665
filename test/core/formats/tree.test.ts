import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { textAfter } from "../../../core/lexicon/edits";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { writerOf } from "../../../core/lexicon/writer";
import { entriesOf } from "../../support/fixtures";

const word = fc.oneof(fc.stringMatching(/^[a-z]{3,6}$/), fc.constantFrom("o'er", "café", "no", "a:b", 'say"so', "x#y"));
const phones = fc.array(fc.constantFrom("K", "AE1", "T", "S", "IY0"), { minLength: 2, maxLength: 5 });
const lexicons = fc.uniqueArray(fc.tuple(word, phones), {
  minLength: 4,
  maxLength: 9,
  selector: ([headword]) => headword,
});

const SHAPES = {
  "a string": (all) => Object.fromEntries(all.map(([w, p]) => [w, p.join(" ")])),
  "a list of strings": (all) => Object.fromEntries(all.map(([w, p]) => [w, [p.join(" ")]])),
  "a list of lists": (all) => Object.fromEntries(all.map(([w, p]) => [w, [p]])),
  "parts of speech": (all) => Object.fromEntries(all.map(([w, p]) => [w, { NOUN: p.join(" ") }])),
  records: (all) => all.map(([w, p]) => ({ word: w, pronunciation: p.join(" ") })),
};
const SYNTAXES = [
  { format: "json", write: (data) => JSON.stringify(data, null, 2), read: JSON.parse },
  { format: "json", write: (data) => JSON.stringify(data), read: JSON.parse },
  { format: "yaml", write: (data) => `---\n${stringify(data, { aliasDuplicateObjects: false })}`, read: parse },
];

describe.each(SYNTAXES)("$format (%#)", ({ format, write, read }) => {
  test.each(Object.entries(SHAPES))("%s: is read, and repaired so that another parser agrees", (_, shaped) => {
    const property = fc.property(lexicons, fc.nat(), phones, (all, nth, repaired) => {
      const text = write(shaped(all));
      expect(entriesOf(text, { format })).toEqual(all.map(([w, p]) => `${w}: ${p.join(" ")}`));

      const lexicon = new Lexicon(text, { format });
      const at = nth % all.length;
      const { edits } = writerOf(lexicon).repair(lexicon.entries()[at], repaired);
      expect(read(textAfter(lexicon, edits))).toEqual(shaped(all.with(at, [all[at][0], repaired])));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test("JSON stays valid when its last entry is removed, or one is added after it", () => {
  const lexicon = new Lexicon('{\n  "cat": "K AE1 T",\n  "dog": "D AO1 G"\n}\n');
  const writer = writerOf(lexicon);
  expect(JSON.parse(textAfter(lexicon, writer.remove(lexicon.entries()[1]).edits))).toEqual({ cat: "K AE1 T" });
  const added = textAfter(lexicon, writer.add([{ headword: "tag", symbols: ["T", "AE1", "G"] }]));
  expect(Object.keys(JSON.parse(added))).toEqual(["cat", "dog", "tag"]);
});

test("a settings file is no lexicon", () => {
  expect(() => new Lexicon('{\n  "name": "my package",\n  "main": "index.js"\n}\n')).toThrow();
});

test.each([
  ["json", '{\n  "cat": "k æ t",\n  "dog": "d ɒ ɡ",\n"tag": "t æ ɡ"\n}\n', 3],
  ["yaml", "entries:\n  - word: cat\n    ipa: k æ t\n- word: tag\n  ipa: t æ ɡ\n  - word: dog\n    ipa: d ɒ ɡ\n", 3],
])("in %s, an entry at another indent is reported rather than passed over", (_, text, line) => {
  const faulty = new Lexicon(text).blocks.filter(({ problems }) => problems.length > 0);
  expect(faulty.map((block) => [block.line, block.problems[0].message])).toEqual([
    [line, expect.stringContaining("not indented")],
  ]);
});

test.each([
  ['// exported\n{\n  "cat": "k æ t"\n}\n', /JSON under a comment/],
  ['```json\n{\n  "cat": "k æ t"\n}\n```\n', /Markdown code block/],
])("%j is refused with the cause", (text, cause) => {
  expect(() => new Lexicon(text)).toThrow(cause);
});
