import { expect, test } from "vitest";
import { joinWith, spacingOf } from "../../../../core/features/pronounce/spacing";
import { Lexicon } from "../../../../core/lexicon/lexicon";

test.each([
  ["tsv", "about\tə ˈ b aʊ t\n"],
  ["ipa-dict", "a bout\t/ə ˈbaʊt/\n"],
  ["ephod", "about\tax .b 'aw t\n"],
])("divides symbols as %s does", (format, text) => {
  const lexicon = new Lexicon(text, { format });
  const [{ symbols }] = lexicon.entries();
  expect(joinWith(spacingOf(lexicon.reader, symbols), symbols)).toBe(lexicon.reader.join(symbols));
});
