import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formats } from "../../../core/formats";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { InputError } from "../../../core/support/input-error";
import { entriesOf } from "../../support/fixtures";
import { readingAs } from "../../support/reading";

const STRESSED = ["cat: K AE1 T", "the: DH AH0", "the: DH IY1"];
const PLAIN = ["cat: k ae t", "the: dh ax", "the: dh iy"];
const IPA = ["cat: k æ t", "the: ð ə", "the: ð i"];

/** The first line, the rest, the entries, and the first line with the phones `k a t`; then with the variant `k a`. */
// prettier-ignore
const FILES: [string, string, string, string[], string, string][] = [
  ["cmudict", "cat  K AE1 T # pet", "the  DH AH0\nthe(1)  DH IY1", STRESSED, "cat  k a t # pet", "cat  k a t # pet\ncat(1)  k a"],
  ["sphinx", "cat     k ae t", "the     dh ax\nthe(2)  dh iy", PLAIN, "cat     k a t", "cat     k a t\ncat(2)  k a"],
  ["nltk", "cat 1 K AE1 T", "the 1 DH AH0\nthe 2 DH IY1", STRESSED, "cat 1 k a t", "cat 1 k a t\ncat 2 k a"],
  ["kaldi", "cat k ae t", "the dh ax\nthe dh iy", PLAIN, "cat k a t", "cat k a t\ncat k a"],
  ["kaldi-prob", "cat 1.0 k ae t", "the 1.0 dh ax\nthe 0.3 dh iy", PLAIN, "cat 1.0 k a t", "cat 1.0 k a t\ncat 1.0 k a"],
  ["kaldi-silprob", "cat 1 0.2 1.1 0.9 k ae t", "the 1 0.1 1 1 dh ax\nthe 0.3 0.1 1 1 dh iy", PLAIN, "cat 1 0.2 1.1 0.9 k a t", "cat 1 0.2 1.1 0.9 k a t\ncat 1 0.2 1.1 0.9 k a"],
  ["mfa", "cat\t0.99\tk æ t", "the\t0.99\t0.1\t1.0\t1.0\tð ə\nthe\tð i", IPA, "cat\t0.99\tk a t", "cat\t0.99\tk a t\ncat\t0.99\tk a"],
  ["tsv", "cat\tk æ t\tnoun", "the\tð ə\nthe\tð i", IPA, "cat\tk a t\tnoun", "cat\tk a t\tnoun\ncat\tk a"],
  ["wikipron", "cat\tk æ t", "the\tð ə ~ ð i", IPA, "cat\tk a t", "cat\tk a t\ncat\tk a"],
  ["ipa-dict", "cat\t/kæt/", "the\t/ðə/, /ði/", IPA, "cat\t/kat/", "cat\t/kat/, /ka/"],
  ["csv", '"cat";"k æ t"', '"the";"ð ə"\n"the";"ð i"', IPA, '"cat";"k a t"', '"cat";"k a t"\n"cat";"k a"'],
  ["britfone", "cat, k ˈæ t", "the(1), ð ə\nthe(2), ð ˈi", ["cat: k ˈæ t", "the: ð ə", "the: ð ˈi"], "cat, k a t", "cat, k a t\ncat(2), k a"],
  ["htk", "cat [cat] k ae t", "the [the] 0.7 dh ax\nthe [] dh iy", PLAIN, "cat [cat] k a t", "cat [cat] k a t\ncat [cat] k a"],
  ["beep", "CAT\tk ae t", "THE\tdh ax\nTHE\tdh iy", ["CAT: k ae t", "THE: dh ax", "THE: dh iy"], "CAT\tk a t", "CAT\tk a t\nCAT\tk a"],
  ["julius", "0\t[cat]\tk ae t", "1\t[the]\tdh ax\n1\t[the]\tdh iy", PLAIN, "0\t[cat]\tk a t", "0\t[cat]\tk a t\n0\t[cat]\tk a"],
  ["nettalk", "cat\tk@t\t>1<\t0", "the\tD-x\t>>0\t0\nthe\tD-i\t>>1\t0", ["cat: k @ t", "the: D x", "the: D i"], "cat\tkat\t>1<\t0", "cat\tkat\t>1<\t0\ncat\tka-\t>1<\t0"],
  ["timit", "cat~n  /k ae t/", "the  /dh ax/\nthe  /dh iy/", PLAIN, "cat~n  /k a t/", "cat~n  /k a t/\ncat~n  /k a/"],
];

describe.each(FILES)("%s", (format, first, rest, entries, rewritten, appended) => {
  const text = `${first}\n${rest}\n`;
  const as = readingAs(format);

  test("is detected and read", () => {
    expect(new Lexicon(text).format.id).toBe(format);
    expect(as.entries(text)).toEqual(entries);
    expect(as.problems(text)).toEqual([]);
  });

  test("a rewrite changes only the phones", () => {
    expect(as.rewrite(text, 0, "k a t")).toBe(`${rewritten}\n${rest}\n`);
  });

  test("a variant is added in the line's own form", () => {
    const { reader, blocks } = new Lexicon(`${rewritten}\n${rest}\n`, { format });
    const [entry] = blocks[0].entries;
    const draft = { headword: entry.headword, symbols: ["k", "a"], variant: reader.variantNumber(1) ?? null };
    expect(reader.append(entry, draft)).toBe(appended);
  });

  test("a respelling or a removal leaves the other entries", () => {
    expect(as.entries(as.respell(text, 0, "kat"))).toEqual(entries.with(0, entries[0].replace(/^cat/i, "kat")));
    expect(as.entries(as.remove(text, 2))).toEqual(entries.slice(0, 2));
  });

  test("a bare word is completed to a sound line", () => {
    const completed = as.rewrite(`${text}dog\n`, 3, "d a g");
    expect(as.entries(completed)).toEqual([...entries, "dog: d a g"]);
    // NETtalk's stress field is left for the user to write.
    expect(as.problems(completed)).toHaveLength(format === "nettalk" ? 1 : 0);
  });

  test("a new file holds the same entries", () => {
    expect(as.entries(as.written(text).text)).toEqual(entries);
  });

  test.each([
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["no last line end", text.trimEnd()],
    ["empty rows", `\n${text.replaceAll("\n", "\n \n")}`],
    ["trailing spaces", text.replaceAll("\n", "  \n")],
    ["trailing tabs", text.replaceAll("\n", "\t\n")],
  ])("reads alike with %s", (_, saved) => {
    expect(entriesOf(saved)).toEqual(entries);
    expect(new Lexicon(saved).format.id).toBe(format);
  });

  test("merge-conflict markers are reported, and both sides read", () => {
    const merged = `<<<<<<< HEAD\n${first}\n=======\n${rest}\n>>>>>>> topic\n`;
    expect(entriesOf(merged)).toEqual(entries);
    expect(as.problems(merged)).toEqual(Array(3).fill(expect.stringContaining("merge-conflict marker")));
  });

  test("a line or a headword past its limit costs only itself", () => {
    const long = `${text}${first}${" a".repeat(5000)}\n${first.replace(/cat/i, "c".repeat(501))}\n`;
    expect(as.entries(long)).toEqual(entries);
    expect(as.problems(long).join("\n")).toMatch(/This line has .* limit is 10,000[^]*This headword has 501 .* is 500/);
  });
});

describe("mangled lines", () => {
  const scrap = fc.constantFrom(...Array.from("\t ,;\"'/\\()[]{}<>~#@|.-01\n\r\u00A0\u0301𠻺"), "", " ~ ", "(2)", '""');
  const mangled = fc
    .tuple(fc.constantFrom(...FILES), fc.array(fc.tuple(fc.nat(80), fc.nat(6), scrap), { maxLength: 8 }))
    .map(([[format, first, rest], slips]) => ({
      format,
      text: slips.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        `${first}\n${rest}\n`,
      ),
    }));

  function expectSound(lexicon: Lexicon, text: string) {
    expect(lexicon.text).toBe(text);
    for (const block of lexicon.blocks) {
      const spans = block.problems.map(({ span }) => [span.start, span.end]);
      for (const entry of block.entries) {
        expect(entry.bounds).toHaveLength(2 * entry.symbols.length);
        spans.push([entry.headwordSpan.start, entry.headwordSpan.end], [...entry.bounds]);
        expect(lexicon.reader.rewrite(entry, {})).toBe(block.text);
      }
      const outside = spans.filter((span) =>
        [...span, block.text.length].some((at, i, all) => !(at >= (all[i - 1] ?? 0))),
      );
      expect(outside).toEqual([]);
    }
  }

  test("every reader keeps the text, and its spans inside it", () => {
    const ids = fc.constantFrom(...formats.map(({ id }) => id).filter((id) => !/json|yaml/.test(id)));
    const property = fc.property(mangled, ids, ({ format, text }, other) => {
      expectSound(new Lexicon(text, { format }), text);
      expectSound(new Lexicon(text, { format: other }), text);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  test("detection names a format or refuses with a message", () => {
    const property = fc.property(mangled, ({ text }) => {
      try {
        expectSound(new Lexicon(text), text);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
