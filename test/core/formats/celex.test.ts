import { expect, test } from "vitest";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { readingAs } from "../../support/reading";

const { entries, problems, rewrite, respell, append, remove, written } = readingAs("celex");
const r = String.raw;
const EPW = r`1\blicket\0\1\2\P\'blI-kIt\[CCV][CVC]\[blI][kIt]\S\'blI-k@t\[CCV][CVC]\[blI][k@t]`;
const DPW = r`2\plijmen\0\2\'plK-m@\[CCVV][CV]\[plEI][m@]`;
const GPL = r`3\Pflaum\0\'+lBm\[pflaum]\'+lBm\[pflaum]\[CCVVC]\[CCVVC]\pflaum\pflaum`;

test.each([
  ["epw", "english", EPW, "'blI-kIt"],
  ["epl", "english", r`1\ay\7\1\P\1\[VV]\[eI]`, "1"],
  ["dpw", "dutch", DPW, "'plK-m@"],
  ["dpl", "dutch", r`2\plijmen\0\'plK-m@\[CCVV][CV]\[plEI][m@]\'plKm\[CCVVC]\[plEIm]\plEim\plEim`, "'plK-m@"],
  ["gpw", "german", r`3\Pflaum\0\3\'+lBm\[pflaum]\[CCVVC]`, "'+lBm"],
  ["gpl", "german", GPL, "'+lBm"],
])("detects %s, and derives the fields that it had", (layout, language, line, disc) => {
  const lexicon = new Lexicon(`${line}\r\n`);
  expect([lexicon.format.id, lexicon.reader.conventions]).toEqual(["celex", { layout }]);
  expect(lexicon.notation.phoneSet?.id).toBe(`disc-${language}`);
  expect(lexicon.entries()[0].symbols).toEqual([...disc]);
  expect(problems(line)).toEqual([]);
  expect(rewrite(rewrite(line, 0, "' t I"), 0, [...disc].join(" "))).toBe(line);
});

test("a fix keeps the derived fields in step, and a stem that is the word itself", () => {
  expect(rewrite(EPW, 1, "' b l 2 - k H")).toBe(EPW.replace(/S\\.*/, r`S\'bl2-kH\[CCVV][CS]\[blaI][kn,]`));
  expect(rewrite(GPL, 0, "' = & m")).toBe(r`3\Pflaum\0\'=&m\[tsam]\'=&m\[tsam]\[CVC]\[CVC]\pflaum\pflaum`);
});

test("an ambisyllabic consonant stays so after a short vowel", () => {
  const line = r`1\bappy\0\1\P\'b{-pI\[CV[C]V]\[b&[p]I]`;
  expect(rewrite(line, 0, "' b E - t I")).toBe(r`1\bappy\0\1\P\'bE-tI\[CV[C]V]\[bE[t]I]`);
  expect(rewrite(line, 0, "' b 1 - p I")).toBe(r`1\bappy\0\1\P\'b1-pI\[CVV][CV]\[beI][pI]`);
});

test("adding and removing keep PronCnt and the primary status", () => {
  expect(append(EPW, 1, "b")).toBe(EPW.replace(r`\2\P`, r`\3\P`) + r`\S\b\[C]\[b]`);
  expect(remove(EPW, 0)).toBe(r`1\blicket\0\1\1\P\'blI-k@t\[CCV][CVC]\[blI][k@t]`);
  expect(append(DPW, 0, "p a")).toBe(`${DPW}\n${r`2\plijmen\0\2\pa\[CVV]\[pa:]`}`);
});

test("a bare word or an empty transcription can be completed", () => {
  expect(rewrite(`${DPW}\npa`, 1, "p a")).toBe(`${DPW}\n${r`0\pa\0\0\pa\[CVV]\[pa:]`}`);
  expect(rewrite(`${DPW}\n3\\pa\\9\\3\\\\\\`, 1, "p a")).toBe(`${DPW}\n${r`3\pa\9\3\pa\[CVV]\[pa:]`}`);
});

test("diacritics are decoded and encoded", () => {
  const line = respell(GPL, 0, "Späße é");
  expect(line).toContain('\\Sp"a$e #e\\');
  expect(entries(line)).toEqual(["Späße é: ' + l B m"]);
});

test("a broken record costs only itself; padding is no fault", () => {
  const text = [r`4\cut\0\1`, EPW.replace(r`\2\P`, r`\3\P`), `${EPW}\\\\ `, EPW.replace("\\0", "\\x")].join("\n");
  expect(problems(text)).toEqual([
    "1: This line has 4 fields; a record of epw.cd has 9, and 4 more for each further pronunciation.",
    "2: PronCnt is 3, but the record has 2 pronunciations.",
    "4: Field 3 of epw.cd is a number, not x.",
  ]);
  expect(entries(text)).toHaveLength(4);
});

test("writes the word forms of the phone set's language", () => {
  expect(written(EPW)).toEqual({ text: `${EPW.replace(r`\0\1`, r`\0\0`)}\n`, lost: [] });
  expect(written(GPL).text).toBe(r`1\Pflaum\0\0\'+lBm\[pflaum]\[CCVVC]` + "\n");
});
