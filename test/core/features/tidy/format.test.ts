import { expect, test } from "vitest";
import { formattingEdits } from "../../../../core/features/tidy/format";
import { textAfter } from "../../../../core/lexicon/edits";
import { Lexicon } from "../../../../core/lexicon/lexicon";

function formatted(text: string, format: string) {
  const lexicon = new Lexicon(text, { format });
  return textAfter(lexicon, formattingEdits(lexicon));
}

test.each([
  ["cmudict", "BEE  B IY1\nC  S IY1\n A\tEY1  Z \nC(3) S  EY1\n", "BEE  B IY1\nC  S IY1\nA  EY1 Z\nC(2)  S EY1\n"],
  ["tsv", "a\ta b\t\nb\tb  a \r\nc   k a\n", "a\ta b\t\nb\tb a\r\nc\tk a\n"],
  ["kaldi", "a     a a\nab    a b\nabc   a c\nb b a\n", "a     a a\nab    a b\nabc   a c\nb     b a\n"],
  ["ephod", "a\t' ey\nb\t' b iy\nc  ' s  (iy | ey) \n", "a\t' ey\nb\t' b iy\nc\t' s (iy | ey)\n"],
])("mends %s, once and for all", (format, text, expected) => {
  expect(formatted(text, format)).toBe(expected);
  expect(formatted(expected, format)).toBe(expected);
});

test.each([
  ["cmudict", ";;;  a  comment \nZ  Z IY1   #  why \nBARE \nA(2)  EY1\nB(2   B IY1\n"],
  ["festival", '("a"   nil (a  b))\n'],
])("leaves comments, order, and what takes judgement in %s", (format, text) => {
  expect(formatted(text, format)).toBe(text);
});
