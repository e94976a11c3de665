import { expect, test } from "vitest";
import { layeredBigram } from "../../../core/learners/layered-bigram";
import { Layer, LayerCounter } from "../../../core/learners/layered-bigram/layer";
import { Random } from "../../../core/support/random";
import { toPlainText } from "../../../core/support/rich-text";
import { trainedOn } from "../../support/fixtures";
import { toyFamilies, toyLexicon, toyLines, toyPronunciation, toyWords } from "../../support/toy-language";

function trained(text: string, options = {}) {
  const { alphabet, predictor, formatter } = trainedOn(layeredBigram, text, options);
  const explain = (word: string) => toPlainText(predictor.explain!(alphabet.spell(word).letters, formatter));
  return {
    explain,
    row: (word: string, name: string) =>
      new RegExp(`^  ${name} +(.*)`, "m").exec(explain(word))![1].replace(/ +/g, " "),
    say: (word: string) => alphabet.symbols(predictor.predict(alphabet.spell(word).letters, 1)[0].phones).join(" "),
    spell: (phones: string, count = 1) =>
      predictor.spell!(
        phones.split(" ").map((phone) => alphabet.phoneId(phone)),
        count,
      ).map(({ letters }) => alphabet.word(letters)),
  };
}

const toy = trained(toyLexicon(500));

test("spells with the model that pronounces", () => {
  expect(toy.spell("ʃ a k o")).toEqual(["shaco"]);
  expect(toy.spell("b a s i", 2).sort()).toEqual(["baci", "basi"]);
});

test("with one column of history, knows what precedes a letter and what follows it", () => {
  const { say } = trained(toyLexicon(500), { history: "1" });
  expect(["cicaxe", "shocil"].map(say)).toEqual(["s i k a k s", "ʃ o s i l"]);
  expect(() => trained(toyLexicon(10), { history: "9" })).toThrow("The option history must be");
});

test("gives a syllable only an onset that words begin with", () => {
  expect(toy.row("banshola", "letters")).toBe("b a n sh o l a");
  expect(toy.row("banshola", "part")).toBe("onset nucleus coda onset nucleus onset nucleus");
  expect(toy.row("banshola", "syllable")).toBe("1 … … 2 … 3 …");
});

test("finds affixes in the lexicon's families", () => {
  const families = toyFamilies(300).flatMap((family) => (family.length > 1 ? [...family, `pro${family[0]}`] : family));
  const { row } = trained(toyLines(families));
  expect(row("probadotin", "morph")).toBe("prefix … … root … … … suffix … …");
  expect(row("badola", "morph")).toBe("root … … … … …");
});

test("shows stress and broad classes where the phone set is known", () => {
  const stressed = toyWords(300).map(
    (word) => `${word} ˈ ${toyPronunciation(word).replaceAll("a", "ɑ").replaceAll("i", "ɪ")}`,
  );
  const { row } = trained(toyLines(stressed));
  expect(row("bashola", "syllable")).toBe("primary … unstressed … unstressed …");
  expect(row("bashola", "class")).toBe("stop vowel fricative vowel semivowel vowel");
});

test("finds the vowels of an unknown phone set", () => {
  const coded = toyWords(300).map(
    (word) => `${word} ${toyPronunciation(word).replace(/\S/g, (phone) => `p${phone.charCodeAt(0)}`)}`,
  );
  expect(trained(toyLines(coded)).row("bado", "class")).toBe("consonant vowel consonant vowel");
});

test("backs off where no terminal fits", () => {
  const { say, explain } = trained(toyLines([...toyWords(200), "ba'do b a d o", "lo'mi l o m i", "bo'ra b o r a"]));
  expect(say("'bado")).toBe("b a d o");
  expect(explain("'bado")).toContain("No parse fits the whole word");
});

test("does not underflow on a very long word", () => {
  expect(toy.say("bado".repeat(150))).toBe(toyPronunciation("bado".repeat(150)));
});

test("a layer's probabilities sum to 1 in any context", () => {
  const random = new Random(1);
  const counter = new LayerCounter();
  for (let i = 0; i < 200; i++) counter.add([random.below(3), random.below(9)], random.below(4));
  const layer = new Layer(counter.finish(), 5);
  for (const first of [0, 2, 7]) {
    for (const second of [1, 20]) {
      layer.enter([first, second]);
      expect([0, 1, 2, 3, 4].reduce((sum, label) => sum + layer.prob(label), 0)).toBeCloseTo(1, 5);
    }
  }
});
