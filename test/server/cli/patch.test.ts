import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { patchOf } from "../../../server/cli/patch";

const patched = (before: string, after: string) =>
  applyPatch(before, patchOf("a.dict", before, after), { autoConvertLineEndings: false });

test("a patch turns the one text into the other", () => {
  const text = fc.string({
    unit: fc.constantFrom("a\n", "b\n", "a\n", "c\r\n", "-", "\n"),
    minLength: 1,
    maxLength: 30,
  });
  const property = fc.property(text, text, (before, after) => {
    fc.pre(before !== after);
    expect(patched(before, after)).toBe(after);
  });
  fc.assert(property, { seed: 1 });
});

test("thousands of changes show no more lines than have changed", () => {
  const text = (line: (n: number) => string) => Array.from({ length: 3000 }, (_, n) => line(n)).join("");
  const before = text((n) => `a${n}\na${n}\nb${n}\nc${n}\n`);
  const after = text((n) => `a${n}\nB${n}\nc${n}\n`);
  expect(patched(before, after)).toBe(after);
  expect(patchOf("a.dict", before, after).match(/^[-+]\w/gm)).toHaveLength(9000);
});
