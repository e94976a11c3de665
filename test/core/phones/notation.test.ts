import { expect, test } from "vitest";
import { phoneSets } from "../../../core/phones";
import { featuresOf } from "../../../core/phones/features";
import { detectPhoneSet, Notation, phoneSetNamed } from "../../../core/phones/notation";
import { xSampaOf } from "../../../core/phones/x-sampa";
import { Tally } from "../../../core/support/tally";

test.each([
  ["K AE1 T", "arpabet"],
  ["b l ih1 k ix t", "arpabet-lower"],
  ["' m ow . er h ' ow l d", "ephod"],
  ["' b l I - k I t ' T 1", "disc-english"],
  ["' p l K - m @", "disc-dutch"],
  ["' + l B - m @", "disc-german"],
  ["k_h a l_0 t", "x-sampa"],
  ["2 9 f n 9 f", "x-sampa"],
  ["k ɔ t", "ipa"],
  ["k a m i sh i o: N ts u", undefined],
  ["O . bh i . sh e k", undefined],
  ["k a t", undefined],
  ["ˈ b a n . ˈ t ex . r e", undefined],
  ["ˈ t ey . b ax l", "arpabet-lower"],
  ["а н н а", undefined],
])("%s is in %s", (symbols, id) => {
  expect(detectPhoneSet(Tally.of(symbols.split(" ")))?.id).toBe(id);
});

test.each([
  ["arpabet", "AH0 B AW1 T", "əˈbaʊt"],
  ["arpabet", "IH0 K S T R IY1 M", "ɪkˈstɹim"],
  ["arpabet", "AE2 T L AE1 N T IH0 K", "ˌætˈlæntɪk"],
  ["ephod", "g r ' iy n v , ih l", "ˈɡɹinˌvɪl"],
  ["disc-english", "@ - ' b 6 t", "əˈbaʊt"],
  ["disc-german", "' + l B - m @", "ˈpflau.mə"],
  ["nettalk", "b l I1 k", "ˈblɪk"],
  ["x-sampa", "k_h a: r\\ tS a_H", "kʰaːɹtʃa˦"],
  ["ipa", "k ɔ t", undefined],
])("in %s, %s is %s", (id, symbols, ipa) => {
  expect(new Notation(phoneSetNamed(id)).ipa(symbols.split(" "))).toBe(ipa);
});

test.each([
  ["ipa", "ˈɑː", { kind: "phone", base: "ɑː", stress: 1, vowel: true }],
  ["ipa", "aː˥˦", { kind: "phone", base: "aː", tone: "˥˦" }],
  ["ipa", "˧˥", { kind: "tone" }],
  ["x-sampa", "a_T0", { kind: "phone", base: "a", vowel: true }],
  ["x-sampa", "a~", { ipa: "a\u0303" }],
  ["ephod", ".ah", { base: "ah", stress: 0, ipa: "ə" }],
])("%s parts stress and tone from %s", (id, symbol, sound) => {
  expect(phoneSetNamed(id).sound(symbol)).toMatchObject(sound);
});

test.each(phoneSets.filter(({ inventory }) => inventory))("each phone of $id has IPA that X-SAMPA can write", (set) => {
  for (const symbol of set.inventory ?? []) {
    const ipa = set.sound(symbol)?.ipa ?? "";
    expect(featuresOf(ipa), symbol).toBeDefined();
    expect(xSampaOf(ipa), symbol).toBeDefined();
  }
});
