import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applySafeFixes } from "../../../../core/features/fix/safe-fixes";
import { formats } from "../../../../core/formats";
import { Lexicon, type ReadOptions } from "../../../../core/lexicon/lexicon";
import { surveyed } from "../../../support/fixtures";

const RUNS = { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) };
const afterFix = (text: string, options?: ReadOptions) => applySafeFixes(new Lexicon(text, options)).lexicon.text;

/** `mark` is data inside the record, and `note` data at its end. Either may be empty. */
type Write = (record: { word: string; phones: string; mark: string; note: string }) => string;
interface Form {
  write: Write;
  heading?: (name: string) => string;
  around?: [string, string];
}

const after = (lead: string, text: string, end = "") => (text === "" ? "" : lead + text + end);
const hash = (name: string) => `# ${name}`;
const unspaced = (phones: string) => phones.replaceAll(" ", "");
const xmlComment = (name: string) => `<!-- ${name} -->`;
const spaced: Form = { write: ({ word, phones }) => `${word} ${phones}`, heading: (name) => `% ${name}` };
const commented: Form = { write: (r) => `${r.word}  ${r.phones}${after(" # ", r.note)}`, heading: (n) => `;;; ${n}` };
const tabbed: Form = { write: (r) => `${r.word}\t${r.phones}${after("\t", r.note)}`, heading: hash };
const weighted = (gap: string, figures: string[]): Form => ({
  write: (r) => [r.word, `0.${r.mark.codePointAt(0) ?? 5}`, ...figures, r.phones].join(gap),
  heading: hash,
});
const withOutput: Form = { write: (r) => `${r.word} [${r.mark}] ${r.phones}`, heading: hash };

const FORMS: Record<string, Form[]> = {
  tsv: [
    tabbed,
    { ...tabbed, heading: (name) => `% ${name}` },
    { write: (r) => `${r.word}\t${r.mark}\t${r.phones}\tnoun\t${r.note}`, heading: (name) => `[${name}]` },
    { write: (r) => `xx\t${r.word}\t${r.phones}\t${r.mark}\t1\t${r.note}`, heading: (name) => name },
    { write: (r) => `${r.mark || 1}\t${r.word}\t${r.phones}${after("\t", r.note)}` },
  ],
  csv: [{ write: (r) => `${r.word},${r.mark},${r.phones},"${r.note}"`, heading: hash }],
  cmudict: [commented],
  sphinx: [commented],
  nltk: [{ write: (r) => `${r.word} 1 ${r.phones}`, heading: hash }],
  kaldi: [spaced, { ...spaced, heading: (name) => `Section ${name}` }],
  "kaldi-prob": [weighted(" ", [])],
  "kaldi-silprob": [weighted(" ", ["0.5", "1.0", "1.0"])],
  mfa: [weighted("\t", [])],
  wikipron: [tabbed],
  "ipa-dict": [{ write: (r) => `${r.word}\t/${unspaced(r.phones)}/${after("\t", r.note)}`, heading: hash }],
  britfone: [{ write: (r) => `${r.word}, ${r.phones}${after(", ", r.note)}`, heading: hash }],
  htk: [withOutput],
  beep: [{ ...spaced, heading: hash }],
  julius: [withOutput, { write: (r) => `${r.mark.codePointAt(0) ?? 0} [${r.word}] ${r.phones}` }],
  nettalk: [{ write: (r) => `${r.word}\t${unspaced(r.phones)}\t>1<\t${r.note}` }],
  timit: [{ write: (r) => `${r.word}${after("~", r.mark)}  /${r.phones}/`, heading: (name) => `; ${name}` }],
  celex: [
    { write: (r) => `1\\${r.word}\\${r.mark.codePointAt(0) ?? 0}\\1\\P\\'${unspaced(r.phones)}\\[CVC]\\[${r.note}]` },
  ],
  ephod: [{ write: (r) => `${r.word}\t${r.phones}`, heading: hash }],
  festival: [
    {
      write: (r) =>
        `(lex.add.entry '("${r.word}" n (${r.phones})${after(' ((pos "', r.mark, '"))')}))${after(" ; ", r.note)}`,
      heading: (name) => `(lex.select "${name}")`,
      around: ['(lex.add.entry \'("zoo" n (z u)))', "; end"],
    },
  ],
  pls: [
    {
      write: (r) =>
        `<lexeme>\n<grapheme>${r.word}</grapheme>\n<phoneme${after(' x="', r.mark, '"')}>${unspaced(r.phones)}</phoneme>` +
        `${after("<example>", r.note, "</example>")}\n</lexeme>`,
      heading: xmlComment,
      around: ['<lexicon version="1.0" alphabet="ipa">', "</lexicon>"],
    },
  ],
  news: [
    {
      write: (r) =>
        `<Name ID="1"${after(' x="', r.mark, '"')}><SourceName>${r.word}</SourceName><TargetName ID="1">${unspaced(r.phones)}</TargetName></Name>`,
      heading: xmlComment,
      around: ["<TransliterationCorpus>", "</TransliterationCorpus>"],
    },
  ],
  names: [tabbed],
  psv: [{ write: (r) => `${r.word}|${r.phones}|${r.note}`, heading: hash }],
  colon: [{ write: (r) => `${r.word}: ${r.phones}${after(" # ", r.note)}`, heading: hash }],
  rime: [{ write: (r) => `${r.word}\t${r.phones}${after("\t", r.note)}`, around: ["---\nname: toy\n...", "# end"] }],
  voca: [spaced],
  json: [
    {
      write: (r) => `  ${JSON.stringify({ word: r.word, pronunciation: r.phones, note: r.note })},`,
      around: ["[", '  {"word":"zoo","pronunciation":"z u"}]'],
    },
  ],
  jsonl: [{ write: (r) => JSON.stringify({ word: r.word, pronunciation: r.phones, note: r.note }) }],
  yaml: [{ write: (r) => `- word: ${r.word}\n  pronunciation: ${r.phones}\n  note: "${r.note}"`, heading: hash }],
};

const datum = fc.constantFrom("", "", "", "+", "-", "7", "12", "rare", "?");
const record = fc.record({
  word: fc.constantFrom("pin", "pit"),
  phones: fc.constantFrom("p i n", "p i n", "p i t"),
  mark: datum,
  note: datum,
});
const sections = fc.array(fc.array(record, { minLength: 1, maxLength: 6 }), { minLength: 1, maxLength: 3 });
const NAMES = ["Plants", "Animals", "Colours"];

test("every format has a form to be tried in", () => {
  expect(Object.keys(FORMS).sort()).toEqual(formats.map(({ id }) => id).sort());
});

describe.each(Object.entries(FORMS).flatMap(([id, forms]) => forms.map((form, i) => [id, i + 1, form] as const)))(
  "%s, form %i",
  (format, _, { write, heading, around: [top, bottom] = ["", ""] }) => {
    const fileOf = (parts, end: string) =>
      [top, ...parts.flatMap((part, i) => [...(heading ? [heading(NAMES[i])] : []), ...part.map(write)]), bottom]
        .join("\n")
        .replaceAll("\n", end);
    const unnumbered = (text: string) => (format === "nltk" ? text.replace(/ \d+ /g, " 1 ") : text);

    test("each record stays in its section, the rest is untouched, and a second run does nothing", () => {
      const property = fc.property(sections, fc.constantFrom("\n", "\r\n"), (drawn, end) => {
        const parts = heading ? drawn : [drawn.flat()];
        const text = fileOf(parts, end);
        const fixed = afterFix(text, { format });
        expect(afterFix(fixed, { format })).toBe(fixed);
        // The result is the same file, written with fewer records.
        let rest = unnumbered(fixed);
        const take = (piece: string) => {
          const lines = `${piece}\n`.replaceAll("\n", end);
          const isNext = rest.startsWith(lines);
          if (isNext) rest = rest.slice(lines.length);
          return isNext;
        };
        expect(take(top)).toBe(true);
        parts.forEach((part, i) => {
          if (heading) expect(take(heading(NAMES[i]))).toBe(true);
          const kept = part.filter((each) => take(write(each)));
          for (const each of part)
            expect(kept.map((other) => write({ ...other, note: each.note && other.note }))).toContain(write(each));
        });
        expect(rest).toBe(bottom);
      });
      fc.assert(property, RUNS);
    });

    test("an exact copy goes", () => {
      const [pin, pit] = ["p i n", "p i t"].map((phones) => ({ word: unspaced(phones), phones, mark: "7", note: "" }));
      expect(afterFix(fileOf([[pin, pit, pit]], "\n"), { format })).toBe(fileOf([[pin, pit]], "\n"));
    });
  },
);

test.each<[string, (readings: string[][]) => string]>([
  ["ipa-dict", (all) => `pin\t${all.map(([phones]) => `/${phones}/`).join(", ")}\n`],
  ["wikipron", (all) => `pin\t${all.map(([phones]) => Array.from(phones).join(" ")).join(" ~ ")}\n`],
  [
    "celex",
    (all) =>
      `1\\pin\\7\\${all.length}${all.map(([phones, mark]) => `\\S\\'${phones}\\[CVC]\\[${phones}${mark}]`).join("")}\n`,
  ],
  [
    "pls",
    (all) =>
      `<lexicon alphabet="ipa">\n<lexeme><grapheme>pin</grapheme>${all.map(([phones, mark]) => `<phoneme${after(' x="', mark, '"')}>${phones}</phoneme>`).join("")}</lexeme>\n</lexicon>\n`,
  ],
])("%s: of a record's several readings, only those go that say nothing new", (format, write) => {
  const readings = fc.array(fc.tuple(fc.constantFrom("pin", "pit"), datum), { minLength: 1, maxLength: 5 });
  const property = fc.property(readings, (all) => {
    const fixed = afterFix(write(all), { format });
    const subsets = all.reduce((sets, each) => sets.flatMap((set) => [set, [...set, each]]), [[]] as string[][][]);
    const kept = subsets.findLast((subset) => write(subset) === fixed) ?? [];
    for (const [phones, mark] of all)
      expect(kept.map((other) => write([[other[0], mark && other[1]]]))).toContain(write([[phones, mark]]));
    expect(afterFix(fixed, { format })).toBe(fixed);
  });
  fc.assert(property, RUNS);
});

test("whatever format is detected, a line of odd pieces keeps its letters and figures", () => {
  const piece = fc.constantFrom("pin", "pin(3)", "p i n", "p ɪ n", "7", "0.5", "+", "%", "#", "[x]", '"', "/pin/", "~");
  const gap = fc.constantFrom("\t", "\t", " ", "  ", ",");
  const line = fc
    .array(fc.tuple(piece, gap), { minLength: 1, maxLength: 4 })
    .map((all) => all.flat().slice(0, -1).join(""));
  const file = fc
    .tuple(fc.array(line, { minLength: 1, maxLength: 4 }), fc.array(fc.nat(), { minLength: 2, maxLength: 8 }))
    .map(([lines, picks]) => picks.map((pick) => `${lines[pick % lines.length]}\n`).join(""));
  const gist = (text: string) => text.replace(/\(\d+\)|[\s,]/g, "");
  const property = fc.property(file, (text) => {
    let lexicon: Lexicon;
    try {
      lexicon = new Lexicon(text);
    } catch {
      return fc.pre(false);
    }
    fc.pre(lexicon.blocks.every(({ entries }) => entries.length < 2));
    const fixed = applySafeFixes(lexicon).lexicon;
    const left = fixed.text.split("\n").map(gist);
    for (const each of text.split("\n")) expect(left.some((other) => other.startsWith(gist(each)))).toBe(true);
    expect(applySafeFixes(fixed).counts.total()).toBe(0);
  });
  fc.assert(property, { ...RUNS, numRuns: 5 * RUNS.numRuns });
});

test.each([
  ["a lone phone that other words have", "tsar\tts a r\nc\tt s\nc\tts\n"],
  ["a pronunciation in another column", "pin\tp i n\nsat\ts a t\npin\t\tp i n\n"],
  [
    "numbers that each section counts by itself",
    "% A\nsat S AE1 T\nsat(2) S AA1 T\n% B\nsat S EY1 T\nsat(2) S AH1 T\n",
  ],
  ["the first lines of two quoted cells", 'pin,p i n,"a\nb,b i"\nsat,s a t,c\npin,p i n,"a\nd,d i"\n'],
  ["words that could not be decoded", "\uFFFD\uFFFD\tn o s\n\uFFFD\uFFFD\tn o s\n"],
])("keeps %s", (_, text) => {
  expect(afterFix(text)).toBe(text);
});

test("on a guessed encoding, no character beyond ASCII changes", () => {
  const word = fc.constantFrom("pin", "p\u00ADin", "pén", "pén(3)", "pin(3)");
  const line = fc.tuple(word, fc.constantFrom("p i n", "p\u00A0i n", "p é n")).map((cells) => `${cells.join("\t")}\n`);
  const beyond = (text: string) => text.replace(/\p{ASCII}/gu, "");
  const property = fc.property(fc.array(line, { minLength: 1 }), (lines) => {
    const text = lines.join("");
    expect(beyond(afterFix(text, { format: "tsv", guessedEncoding: true }))).toBe(beyond(text));
  });
  fc.assert(property, RUNS);
});

test("the editor offers to fix a whole group only if each fix is safe", () => {
  const titles = (line: (n: number) => string, options?: ReadOptions) =>
    surveyed(Array.from({ length: 30 }, (_, n) => line(n)).join(""), options)
      .findings({ levels: { unsorted: "off" } })
      .flatMap(({ fixes = [] }) => fixes.map(({ title }) => title));
  const hyphenated = (n: number) => `p\u00ADin${n}\tp i n\n`;
  expect(titles(hyphenated)).toContain("Fix all 30");
  expect(titles(hyphenated, { guessedEncoding: true })).toEqual(["Remove U+00AD"]);
  expect(titles(() => "pin  P IH1 N\n")).toContain("Fix all 29");
  expect(titles((n) => `pin  P IH1 N # ${n}\n`, { format: "cmudict" })).toEqual(["Remove the duplicate"]);
});
