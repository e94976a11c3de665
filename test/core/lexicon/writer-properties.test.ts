import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formats } from "../../../core/formats";
import { textAfter } from "../../../core/lexicon/edits";
import { writerOf } from "../../../core/lexicon/writer";
import { Notation } from "../../../core/phones/notation";
import { InputError } from "../../../core/support/input-error";
import { surveyed } from "../../support/fixtures";
import { toyWords } from "../../support/toy-language";

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 30) };

const PIECES = [
  ..."abé'\" #;(),&<>\\/_~[]{}|=-.@1\t\n\u00A0",
  "e\u0301",
  ";;;",
  "(2)",
  "  ",
  " # ",
  "&amp;",
  "<!--",
  "B",
];
const plainWord = fc.stringMatching(/^[a-z]{4,6}$/);
const oddWord = fc.array(fc.oneof(fc.constantFrom(...PIECES), plainWord), { minLength: 1, maxLength: 4 });
const word = fc.oneof(
  oddWord.map((pieces) => pieces.join("")),
  plainWord,
);
const phones = fc.array(fc.constantFrom(..."bdtai"), { minLength: 2, maxLength: 4 }).map((some) => [...some, "a"]);
const shape = fc.record({
  size: fc.constantFrom(0, 2, 25, 25),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  isEnded: fc.boolean(),
});

/** Layouts that no format writes of itself. */
const TABLES = [
  { id: "tsv", line: (word, phones) => `${word}\t${phones}\tnoun` },
  { id: "tsv", line: (word, phones, n) => `${n + 1}\t${word}\t${phones}` },
  { id: "csv", line: (word, phones) => `"${word}";"${phones}";12` },
  { id: "mfa", line: (word, phones) => `${word}\t0.9\t0.1\t1.0\t1.0\t${phones}` },
  { id: "kaldi", line: (word, phones) => `${word.padEnd(14)}${phones}` },
  { id: "htk", line: (word, phones) => `${word} [${word}] ${phones}` },
];
const KINDS = [
  ...formats
    .filter((format) => format.write)
    .map((format) => ({ id: format.id, write: (all) => format.write(all, new Notation(undefined), () => undefined) })),
  ...TABLES.map(({ id, line }) => ({
    id,
    write: (all) => all.map(({ headword, symbols }, n) => `${line(headword, symbols.join(" "), n)}\n`).join(""),
  })),
];

/** Every fourth word has three pronunciations. */
const ENTRIES = toyWords(25).flatMap((headword, i) =>
  (i % 4 === 1 ? ["bada", "tida", "dabi"] : [i % 2 ? "tabi" : "dita"]).map((all) => ({ headword, symbols: [...all] })),
);

describe.each(KINDS)("$id (%#)", ({ id, write }) => {
  function open({ size, lineEnd, isEnded }) {
    // JSON and YAML show their layout only by an entry.
    const whole = size === 0 && !/json|yaml/.test(id) ? "" : write(size <= 2 ? ENTRIES.slice(0, 2) : ENTRIES);
    return surveyed((isEnded ? whole : whole.replace(/\n$/, "")).replaceAll("\n", lineEnd), { format: id });
  }
  const pairsOf = ({ lexicon }) =>
    lexicon.entries().map(({ headword, symbols }) => `${headword.normalize()}=${symbols.join("")}`);

  /** Reads the edited text afresh. It must have `gained` in place of `lost`, and no finding of a rule that it had not. */
  function expectWritten(before, edits, gained, lost?, allowed = []) {
    const after = surveyed(textAfter(before.lexicon, edits), { format: id });
    const expected = pairsOf(before).filter((_, i) => before.lexicon.entries()[i] !== lost);
    if (gained) expected.push(`${gained.headword.normalize()}=${gained.symbols.join("")}`);
    expect(pairsOf(after).sort()).toEqual(expected.sort());
    const known = [...allowed, ...before.structural.all().map(({ rule }) => rule)];
    expect(after.structural.all().flatMap(({ rule, message }) => (known.includes(rule) ? [] : message))).toEqual([]);
    if (before.lexicon.text.includes("\r\n")) expect(after.lexicon.text).not.toMatch(/(?<!\r)\n/);
    return after.lexicon.text;
  }

  test("a new entry reads back as meant and changes no other byte, or is refused with a reason", () => {
    fc.assert(
      fc.property(shape, word, phones, (file, given, symbols) => {
        const before = open(file);
        const writer = writerOf(before.lexicon);
        const meant = { headword: writer.headword(given), symbols };
        if (writer.obstacleTo(meant) !== undefined) {
          expect(given).not.toMatch(/^[a-z]{5,}$/);
          expect(() => writer.add([meant])).toThrow(InputError);
          return;
        }
        // An empty file has yet to show that these phones are foreign to its format.
        const text = expectWritten(before, writer.add([meant]), meant, undefined, file.size ? [] : ["unknown-phone"]);
        const old = before.lexicon.text;
        let same = 0;
        while (same < old.length && old[same] === text[same]) same++;
        expect(text.endsWith(old.slice(same))).toBe(true);
      }),
      RUNS,
    );
  });

  test("so does a variant, a repair or a respelling, and a removal takes only its entry", () => {
    const change = fc.constantFrom("add", "addVariant", "repair", "respell", "respell", "merge", "remove");
    fc.assert(
      fc.property(shape, fc.nat(), change, word, phones, (file, nth, kind, given, symbols) => {
        const before = open({ ...file, size: 25 });
        const entries = before.lexicon.entries();
        const entry = entries[nth % entries.length];
        const writer = writerOf(before.lexicon);
        const meant = { headword: entry.headword, symbols };
        if (kind === "remove") expectWritten(before, writer.remove(entry).edits, undefined, entry);
        else if (kind === "respell" || kind === "merge") {
          // The readings of one line or element are respelled together.
          fc.pre(entry.block.entries.length === 1);
          const headword = kind === "merge" ? entries[(7 * nth + 1) % entries.length].headword : given;
          const { edits, refusal } = writer.respell(entry, headword);
          if (refusal === undefined) expectWritten(before, edits, { ...entry, headword }, entry, ["unsorted"]);
        } else {
          fc.pre(writer.obstacleTo(meant) === undefined);
          const edits = kind === "add" ? writer.add([meant]) : writer[kind](entry, symbols).edits;
          expectWritten(before, edits, meant, kind === "repair" ? entry : undefined);
        }
      }),
      RUNS,
    );
  });

  test("odd phones are never misread", () => {
    const odd = fc.array(fc.constantFrom(..."ab#\"',;/\\~()<&1|", "1.0", "[a]", ";;;"), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(fc.nat(), odd, (nth, symbols) => {
        const before = open({ size: 25, lineEnd: "\n", isEnded: true });
        const entry = before.lexicon.entries()[nth % 25];
        const { edits, refusal } = writerOf(before.lexicon).repair(entry, symbols);
        if (refusal === undefined)
          expectWritten(before, edits, { ...entry, symbols }, entry, [
            "unknown-phone",
            "stress",
            "look-alike",
            "malformed-reading",
          ]);
      }),
      RUNS,
    );
  });
});
