import fc from "fast-check";
import { expect, test } from "vitest";
import { Alphabet } from "../../../core/align/alphabet";
import { joinWith } from "../../../core/features/pronounce/spacing";
import { pronounce } from "../../../core/learners/predict";
import { Notation, symbolsOf } from "../../../core/phones/notation";
import { composes } from "../../../core/phones/scripts/intermediate";
import { aligned, judged } from "../../support/fixtures";

const notation = new Notation(undefined);
const partsOf = (name: string) => notation.phones(Array.from(name));
const shown = (name: string) => partsOf(name).map((part) => part.replace("\uFDD0", ""));

test("takes syllables apart", () => {
  expect(shown("ジャクソン").join(" ")).toBe("j a k u s o ン");
  expect(shown("キューティ").join(" ")).toBe("k y u ー t i");
  expect(shown("안나")).toEqual(["\u1161", "\u11AB", "\u1102", "\u1161"]);
});

test("any Hangul and katakana come back as they were", () => {
  const within = (min: number, max: number) => fc.integer({ min, max }).map((code) => String.fromCharCode(code));
  const symbol = fc.oneof(within(0xac00, 0xd7a3), within(0x30a1, 0x30fc), fc.constantFrom(..."ャュョィェa␣"));
  fc.assert(
    fc.property(fc.array(symbol), (symbols) => {
      fc.pre(symbols.some((each) => each !== "␣"));
      expect(symbolsOf(notation.phones(symbols))).toEqual(symbols);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.for(["k a", "\u1100 \u1161", "キャ", "か"])("leaves the phones %s as they are", (phones) => {
  const symbols = phones.split(" ");
  expect(notation.phones(symbols)).toEqual(symbols);
  expect(symbolsOf(symbols)).toEqual(symbols);
});

test("shows a part by itself readably, and knows that it is no syllable", () => {
  const strays = [partsOf("카")[0], partsOf("カ")[0]];
  expect(symbolsOf(strays)).toEqual(["ㅋ", "k"]);
  expect(symbolsOf(partsOf("난").slice(2))).toEqual(["-ㄴ"]);
  expect(strays.map((part) => composes([part]))).toEqual([false, false]);
});

test("a prediction that makes no syllables does not come out", () => {
  const alphabet = new Alphabet(aligned("ka\tカ\n"));
  const predicting = (...sequences: number[][]) => ({
    predict: () => sequences.map((phones) => ({ phones, probability: 1 / sequences.length })),
  });
  expect(pronounce(predicting([0], [0, 1]), alphabet, "k", 2).predictions).toEqual([
    { symbols: ["カ"], probability: 1 },
  ]);
  expect(pronounce(predicting([0]), alphabet, "k", 2).obstacle).toMatch(/no whole syllables/);
});

test("predicts, and a saved model spaces, a syllable that the lexicon never has", async () => {
  const pairs = "na 나,no 노,ni 니,ma 마,mi 미,nama 나 마,mina 미 나,noma 노 마,mano 마 노,nimi 니 미,ko 코,koma 코 마";
  const { models } = await judged(pairs.replace(/(\w) /g, "$1\t").replaceAll(",", "\n"));
  expect(models!.predict("moki", 1).predictions[0].symbols).toEqual(["모", "키"]);
  expect(joinWith({ 나: "나 " }, ["모", "키"])).toBe("모 키");
  expect(joinWith({ 나: "나", "␣": " " }, ["모", "␣", "키", "나"])).toBe("모 키나");
});
