import fc from "fast-check";
import { expect, test } from "vitest";
import { decodePlainData, encodePlainData } from "../../../server/engine/plain-data";

test("any plain data comes back as it was", () => {
  const leaves = [fc.double(), fc.string({ unit: "binary" }), fc.constantFrom(null, undefined, true, "list")];
  const arrays = [fc.int8Array(), fc.uint16Array(), fc.int32Array(), fc.float32Array(), fc.float64Array()];
  fc.assert(
    fc.property(fc.anything({ values: [...leaves, ...arrays] }), (data) => {
      expect(decodePlainData(encodePlainData(data))).toEqual(data);
    }),
    { seed: 1 },
  );
});

test("an array is stored once, without the rest of its buffer, and read in place", () => {
  const part = new Int32Array(10_000).fill(7).subarray(10, 1010);
  const bytes = encodePlainData([part, part]);
  const [first] = decodePlainData(bytes) as Int32Array[];
  expect(bytes.length).toBeLessThan(part.byteLength + 100);
  expect(first).toEqual(part);
  expect(first.buffer).toBe(bytes.buffer);
  expect(first.buffer).toBeInstanceOf(SharedArrayBuffer);
});

test.each([new Map(), new Date(0), () => 1])("refuses what it would lose (%#)", (value) => {
  expect(() => encodePlainData({ value })).toThrow("not plain data");
});
