import fc from "fast-check";
import { expect, test } from "vitest";
import { symbolSpan } from "../../../core/formats/block";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { splitLines } from "../../../core/support/text";
import { readingAs } from "../../support/reading";

const { entries, problems, rewrite, respell, append, remove, written } = readingAs("pls");
const file = (body, alphabet = "ipa") =>
  `<?xml version="1.0"?>\n<lexicon version="1.0"\n  alphabet="${alphabet}">\n${body}\n</lexicon>\n`;
const lexeme = (word, phones) => `<lexeme><grapheme>${word}</grapheme><phoneme>${phones}</phoneme></lexeme>`;
const READ = file(`  <!-- <lexeme> -->
  <lexeme role="verb">
    <grapheme> read </grapheme>
    <grapheme>Read</grapheme>
    <phoneme>ɹiːd</phoneme>
    <phoneme prefer="true">/ɹ&#x25B;d/</phoneme>
  </lexeme>
  <lexeme><grapheme>W3C</grapheme><alias>the consortium</alias></lexeme>`);

test.each([READ, READ.replaceAll("\n", ""), READ.replaceAll("\n", "\r"), READ.replace(/<(\/?)(?=[a-z])/g, "<$1p:")])(
  "every phoneme applies to every grapheme (%#)",
  (text) => {
    expect(entries(text)).toEqual(["read: ɹ iː d", "read: ɹ ɛ d", "Read: ɹ iː d", "Read: ɹ ɛ d"]);
    expect(problems(text)).toEqual([]);
    const entry = new Lexicon(text).entries()[1];
    const { start, end } = symbolSpan(entry, 1, 2);
    expect([entry.tag, entry.block.text.slice(start, end)]).toEqual(["verb", "&#x25B;"]);
  },
);

test("divides phones as the alphabet and the file do", () => {
  expect(entries(file(lexeme("a", '"k_hA:r\\ t'), "x-sampa"))).toEqual(['a: " k_h A: r\\ ␣ t']);
  expect(entries(file(lexeme("a", "k aɪ t")))).toEqual(["a: k aɪ t"]);
  expect(entries(file(lexeme("a", "<![CDATA[K AE1]]>"), "x-cmu"))).toEqual(["a: K AE1"]);
});

test.each([
  ["<lexeme><grapheme>a</grapheme>", "This <lexeme> is never closed."],
  ["<lexeme><grapheme>a</phoneme></lexeme>", "</phoneme> cannot close <grapheme>."],
  ["<lexeme><grapheme>a</grapheme><phonem>a</phonem></lexeme>", "but no <phonem>."],
  ["<lexem><grapheme>a</grapheme></lexem>", "stands outside any <lexeme>."],
  ["<lexeme><phoneme>a</phoneme></lexeme>", "has no <grapheme>."],
  [lexeme("a", "a".repeat(10_001)), "the limit is 10,000."],
  [lexeme("R&D", "a"), "An & must be written &amp;"],
  [`<!DOCTYPE lexicon [<!ENTITY e "x">]>${lexeme("&e;", "a")}`, "No others are expanded."],
  [lexeme("a", "a").replace("<phoneme>", '<phoneme alphabet="x-sampa">'), "is in x-sampa"],
  [`<lexeme>${"<grapheme>a</grapheme><phoneme>a</phoneme>".repeat(40)}</lexeme>`, "more than 1,000 ways"],
  [`<lexeme>${"<a>".repeat(50_000)}`, "but no <a>."],
])("a broken lexeme costs only itself (%#)", (broken, message) => {
  for (const gap of ["", "\n"]) {
    const text = file(broken + gap + lexeme("be", "bi"));
    expect(problems(text)).toEqual([expect.stringContaining(message)]);
    expect(entries(text)).toEqual(["be: b i"]);
  }
});

test("fixes touch nothing else", () => {
  expect(rewrite(READ, 1, "ɹ ␣ <")).toBe(READ.replace("ɹ&#x25B;d", "ɹ &lt;"));
  expect(respell(READ, 0, "R&D")).toBe(READ.replace(" read ", " R&amp;D "));
  expect(append(READ, 0, "ɹ e")).toBe(READ.replace("ɹiːd</phoneme>", "$&\n    <phoneme>ɹe</phoneme>"));
  for (const empty of ["", "<phoneme/>", "<phoneme></phoneme>"]) {
    expect(rewrite(file(`<lexeme><grapheme>be</grapheme>${empty}</lexeme>`), 0, "b i")).toBe(file(lexeme("be", "bi")));
  }
});

test("removing an entry leaves every other", () => {
  for (let nth = 0; nth < 4; nth++)
    expect(entries(remove(READ, nth)).sort()).toEqual(entries(READ).toSpliced(nth, 1).sort());
  expect(remove(file(`${lexeme("a", "a")}\n${lexeme("a", "a")}`), 1)).toBe(file(lexeme("a", "a")));
});

test("after an edit, the blocks are those of a fresh read", () => {
  const position = fc.record({ line: fc.nat(splitLines(READ).texts.length - 1), character: fc.nat(30) });
  const typed = fc.constantFrom("<!--", "-->", "<lexeme>", "</lexeme>", "\n", "<", ">");
  fc.assert(
    fc.property(fc.array(fc.tuple(position, typed), { maxLength: 4 }), (edits) => {
      const lexicon = new Lexicon(READ, { format: "pls" });
      for (const [at, text] of edits) lexicon.edit({ start: at, end: at }, text);
      const fresh = new Lexicon(lexicon.text, { format: "pls" });
      expect(lexicon.blocks.map(({ text }) => text)).toEqual(fresh.blocks.map(({ text }) => text));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("writes what it read", () => {
  const { text, lost } = written(READ);
  expect([entries(text), problems(text), lost]).toEqual([entries(READ), [], []]);
});

test("gives up on a line of nothing but faults", () => {
  const reported = problems("<lexeme>".repeat(40_000));
  expect(reported).toHaveLength(1001);
  expect(reported.at(-1)).toContain("the rest of it is not read");
});
