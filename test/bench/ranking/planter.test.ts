import { expect, test } from "vitest";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { editDistance } from "../../../core/support/difference";
import { Random } from "../../../core/support/random";
import { toyLexicon } from "../../support/toy-language";
import { OTHER_SLIPS, PLAIN_SLIPS, Planter, SUBTLE_SLIPS, type SlipKind } from "./planter";

const TOY = toyLexicon(600);

function planterOf(text: string, seed = 1) {
  const lexicon = new Lexicon(text);
  const entries = lexicon.entries();
  return { entries, planter: new Planter(entries, lexicon.notation, new Random(seed)) };
}

/** All that the first entry becomes in many tries. */
function spoilings(text: string, kind: SlipKind) {
  const { planter } = planterOf(text);
  const slips = Array.from({ length: 200 }, () => planter.spoil(0, kind) ?? []).flat();
  return [...new Set(slips.map(({ headword, symbols }) => `${headword} ${symbols.join(" ")}`))].sort();
}

test("the same seed gives the same slips, and another gives others", () => {
  const plant = (seed: number) => planterOf(TOY, seed).planter.plant(30, PLAIN_SLIPS);
  expect(plant(1)).toEqual(plant(1));
  expect(plant(1)).not.toEqual(plant(2));
});

test("the kinds come in equal shares, and no two slips are neighbours", () => {
  const slips = planterOf(TOY).planter.plant(60, PLAIN_SLIPS);
  for (const kind of PLAIN_SLIPS) expect(slips.filter((slip) => slip.kind === kind)).toHaveLength(10);
  const indexes = slips.map(({ index }) => index);
  expect(indexes.filter((index) => indexes.includes(index + 1))).toEqual([]);
});

test("every slip changes the spelling or the phones, never both", () => {
  const { entries, planter } = planterOf(TOY);
  for (const { index, kind, headword, symbols } of planter.plant(100, [
    ...PLAIN_SLIPS,
    ...SUBTLE_SLIPS,
    ...OTHER_SLIPS,
  ])) {
    const distance = editDistance(entries[index].symbols, symbols);
    const isRespelled = kind === "misspell" || kind === "omit-letter";
    expect([headword !== entries[index].headword, distance > 0]).toEqual([isRespelled, !isRespelled]);
    if (kind === "paste") expect(symbols).toEqual(entries[index - 1].symbols);
    if (kind === "insert") expect(symbols).toHaveLength(entries[index].symbols.length + 1);
    if (kind === "insert" || kind === "substitute") expect(distance).toBe(1);
  }
});

test("a kind that the lexicon cannot show gives its share to the others", () => {
  const slips = planterOf(TOY).planter.plant(10, ["stress", "length", "drop"]);
  expect(slips.map(({ kind }) => kind)).toEqual(Array(10).fill("drop"));
});

test("words with variants are spared", () => {
  const slips = planterOf("ba\tb a\nba\tp a\ndo\td o\n").planter.plant(3, ["drop"]);
  expect(slips.map(({ headword }) => headword)).toEqual(["do"]);
});

test.each<[SlipKind, string, string[]]>([
  ["drop", "pat\tp a t\n", ["pat a t", "pat p a", "pat p t"]],
  ["swap", "pat\tp a t\n", ["pat a p t", "pat p t a"]],
  ["truncate", "pato\tp a t o\n", ["pato p", "pato p a"]],
  ["paste", "pat\tp a t\n", []],
  ["misspell", "pat\tp a t\napt\ta p t\n", ["pta p a t"]],
  ["omit-letter", "pattan\tp a n\n", ["patan p a n", "pattn p a n", "pttan p a n"]],
  ["voicing", "pat\tp a t\nbang\tb a ŋ\n", ["pat b a t"]],
  ["length", "pat\tp a t\nmaan\tm aː n\n", ["pat p aː t"]],
  ["vowel", "pet\tp e t\nmen\tm ɛ n\n", ["pet p ɛ t"]],
  ["stress", "PITY  P IH1 T IY0\nINDEED  IH0 N D IY1 D\n", ["PITY P IH0 T IY1"]],
])("%s", (kind, text, expected) => {
  expect(spoilings(text, kind)).toEqual(expected);
});
