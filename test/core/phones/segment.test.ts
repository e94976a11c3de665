import fc from "fast-check";
import { expect, test } from "vitest";
import { segmentIpa } from "../../../core/phones/segment";

test.each([
  ["ˈt͡ʃʰaːn˧˥", "ˈ t͡ʃʰ aː n ˧˥"],
  ["/ly:n˧˥/", "l y: n ˧˥"],
  ["/²'ɑːvpasːad/", "² ' ɑː v p a sː a d"],
  ["[ⁿda.kʼa]", "ⁿd a . kʼ a"],
  [" aɪ  siː ", "a ɪ ␣ s iː"],
  ["ɪc\u0327e\u0303", "ɪ c\u0327 e\u0303"],
  ["aːˈb", "aː ˈ b"],
  ["//", ""],
])("%s is %s", (text, symbols) => {
  expect(segmentIpa(text).symbols.join(" ")).toBe(symbols);
});

test("each symbol stands at its bounds, whatever the text", () => {
  const property = fc.property(fc.string({ unit: "binary" }), (ipa) => {
    const text = `𠀀\t${ipa}`;
    const { symbols, bounds } = segmentIpa(text, 3, text.length);
    symbols.forEach((symbol, i) => {
      if (symbol !== "␣") expect(text.slice(bounds[2 * i], bounds[2 * i + 1])).toBe(symbol);
    });
  });
  fc.assert(property, { seed: 1 });
});
