import { expect, test } from "vitest";
import { Notation, phoneSetNamed } from "../../../core/phones/notation";
import { Translator } from "../../../core/phones/translate/translator";

function translate(from: string, to: string, text: string) {
  const symbols = text.split(" ");
  const result = new Translator(new Notation(phoneSetNamed(from)), symbols, phoneSetNamed(to)).translate(symbols);
  return { text: result.symbols.join(" "), lost: [...result.lost] };
}

test.each([
  ["arpabet", "AH0 B AW1 T", "ipa", "ə ˈ b aʊ t"],
  ["arpabet", "T IY1 CH ER0", "x-sampa", '" t i tS @`'],
  ["arpabet", "AH0 B AW1 T", "arpabet-lower", "ax0 b aw1 t"],
  ["disc-english", "@ - ' b 6 t", "ipa", "ə ˈ b aʊ t"],
  ["disc-english", "' h { - p I", "x-sampa", '" h { . p I'],
  ["x-sampa", "k_h a: l_0 t", "ipa", "kʰ aː l̥ t"],
])("%s %s is %s %s, both ways", (from, text, to, expected) => {
  expect(translate(from, to, text)).toEqual({ text: expected, lost: [] });
  expect(translate(to, from, expected).text).toBe(text);
});

test("joins what IPA writes as two", () => {
  expect(translate("ipa", "arpabet", "ˈ t ʃ a ɪ l d").text).toBe("CH AY1 L D");
});

test("takes a vowel's usual substitute before its nearest", () => {
  expect(translate("ipa", "arpabet", "ˈ n əʊ").text).toBe("N OW1");
  expect(translate("ipa", "arpabet", "ˈ k ɐ t").text).toBe("K AH1 T");
});

test("invents no stress", () => {
  expect(translate("ipa", "arpabet", "k æ t").text).toBe("K AE T");
});

test("says what it approximates, drops and guesses", () => {
  expect(translate("disc-english", "arpabet", "' s i - I N")).toEqual({
    text: "S IY1 IH0 NG",
    lost: ["[iː] (written as IY)", "syllable boundaries"],
  });
  expect(translate("arpabet", "disc-english", "AH0 B AW1 T")).toEqual({
    text: "@ - ' b 6 t",
    lost: [expect.stringContaining("guessed")],
  });
});
