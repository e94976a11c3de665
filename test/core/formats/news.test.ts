import { expect, test } from "vitest";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { entriesOf, surveyed } from "../../support/fixtures";
import { readingAs } from "../../support/reading";

const news = readingAs("news");
const corpus = (body: string) =>
  `<?xml version="1.0"?>\n<TransliterationCorpus SourceLang = "English">\n${body}\n</TransliterationCorpus>\n`;
const ANNA = corpus(`<Name ID = "7">
  <SourceName>anna lee</SourceName>
  <TargetName ID="1">анна ли</TargetName>
  <TargetName ID="2">&#x44D;нна</TargetName>
</Name>`);

test("detects NEWS XML, and reads each target as a variant", () => {
  expect(entriesOf(ANNA)).toEqual(["anna lee: а н н а ␣ л и", "anna lee: э н н а"]);
  expect(entriesOf(news.written(ANNA).text)).toEqual(entriesOf(ANNA));
  expect(surveyed(ANNA).findings()).toEqual([]);
});

test("edits keep the file's form, and number what they add", () => {
  expect(news.rewrite(ANNA, 0, "а н я ␣ <")).toBe(ANNA.replace("анна ли", "аня &lt;"));
  expect(news.append(ANNA, 1, "а н я")).toContain('нна</TargetName>\n  <TargetName ID="3">аня</TargetName>\n</Name>');
  expect(news.remove(ANNA, 0)).toBe(ANNA.replace(/.*анна ли.*\n/, ""));
  const lexicon = new Lexicon(ANNA);
  const place = { neighbour: lexicon.entries()[0], recordId: 8, notation: lexicon.notation };
  expect(lexicon.reader.create({ headword: "jo", symbols: ["ё"], variant: null }, place)).toBe(
    '<Name ID="8">\n  <SourceName>jo</SourceName>\n  <TargetName ID="1">ё</TargetName>\n</Name>',
  );
});

test("a name may have no target yet", () => {
  const bare = corpus('<Name ID="1"><SourceName>jo</SourceName></Name>');
  expect(news.rewrite(bare, 0, "ё")).toContain('</SourceName><TargetName ID="1">ё</TargetName></Name>');
});

test("expands no entity, and a broken name costs only itself", () => {
  const name = (target: string) => `<Name><SourceName>jo</SourceName><TargetName>${target}</Name>`;
  const text = `<!DOCTYPE x [<!ENTITY e "ё">]>\n${corpus(["&e;</TargetName>", "ё", "ё</TargetName>"].map(name).join("\n"))}`;
  expect(news.entries(text)).toEqual(["jo: ё"]);
  expect(news.problems(text)).toEqual([
    expect.stringMatching(/^4: &e; is neither/),
    "5: </Name> cannot close <TargetName>.",
  ]);
});

test.for([
  ["anna lee\tанна ли\njoy\tджой\n", ["anna lee: а н н а ␣ л и", "joy: д ж о й"]],
  ["anna\tа н н а\t2\njoy\tд ж о й\t1\n", ["anna: а н н а", "joy: д ж о й"]],
  ["source\ttarget\nanna\t安娜\nmary\t玛丽\n", ["anna: 安 娜", "mary: 玛 丽"]],
  ["anna\t\t安娜\nmary\t\t玛丽\n", ["anna: 安 娜", "mary: 玛 丽"]],
  ["1,mary,メアリー\n2,jo,ジョー\n", ["mary: メ ア リ ー", "jo: ジ ョ ー"]],
  [
    "kim min su\t김 민수\nlee ji a\t이 지아\nhan\t한결\n",
    ["kim min su: 김 ␣ 민 수", "lee ji a: 이 ␣ 지 아", "han: 한 결"],
  ],
] as const)("reads the table %j", ([text, entries]) => {
  expect(entriesOf(text)).toEqual(entries);
});

test("targets in Latin letters are read when the format is named", () => {
  expect(readingAs("names").entries("анна\tanna\n")).toEqual(["анна: a n n a"]);
});
