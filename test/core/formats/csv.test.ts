import fc from "fast-check";
import { expect, test } from "vitest";
import { csv } from "../../../core/formats/csv";
import { Notation } from "../../../core/phones/notation";
import { entriesOf } from "../../support/fixtures";

const written = (headword: string, symbols: string[]) =>
  csv.write!([{ headword, symbols }], new Notation(undefined), () => undefined);

test.each([
  ["=1+1", "t u", "'=1+1,t u\n"],
  ["-ing", "I N", "-ing,I N\n"],
  ["about", "@ b aU t", 'about," @ b aU t"\n'],
])("%s is written as text", (word, phones, line) => {
  expect(written(word, phones.split(" "))).toBe(line);
});

test("no cell is a live formula, and each reads back the same", () => {
  const text = fc.string({ unit: fc.constantFrom(..."=+-@'aA1("), minLength: 1, maxLength: 3 });
  const property = fc.property(text, fc.array(text, { minLength: 2, maxLength: 3 }), (word, symbols) => {
    const line = written(word, symbols);
    expect(line).not.toMatch(/(^|,)"?([=+@]|-[^,]*[\d(=+@ ])/);
    expect(entriesOf(line, { format: "csv" })).toEqual([`${word}: ${symbols.join(" ")}`]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
