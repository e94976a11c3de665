import fc from "fast-check";
import { expect, test } from "vitest";
import { editDistance, editScript } from "../../../core/support/difference";
import { DistinctSequences } from "../../../core/support/distinct-sequences";
import { pack } from "../../../core/support/packed";
import { softmax } from "../../../core/support/probability";

test("an edit script spells both sides, with as many changes as their distance", () => {
  const word = fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 8 });
  const property = fc.property(word, word, (a, b) => {
    const script = editScript(a, b, "");
    expect([0, 1].map((side) => script.map((pair) => pair[side]).join(""))).toEqual([a.join(""), b.join("")]);
    expect(script.filter(([from, to]) => from !== to)).toHaveLength(editDistance(a, b));
  });
  fc.assert(property, { seed: 1 });
});

test("softmax neither overflows nor underflows", () => {
  expect(softmax([1000, 1000, -Infinity])).toEqual([0.5, 0.5, 0]);
  expect(softmax([-1000])).toEqual([1]);
});

test("each sequence is traced to the first that equals it", () => {
  const property = fc.property(fc.array(fc.array(fc.nat(2), { maxLength: 3 }), { maxLength: 40 }), (sequences) => {
    const distinct = new DistinctSequences(pack(sequences));
    const texts = sequences.map(String);
    expect(texts.map((_, index) => distinct.firstLike(index))).toEqual(texts.map((text) => texts.indexOf(text)));
  });
  fc.assert(property, { seed: 1 });
});
