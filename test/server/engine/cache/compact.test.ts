import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../../../core/support/steps";
import { compacted, expanded } from "../../../../server/engine/cache/compact";

test("any integers come back as they were", () => {
  const property = fc.property(
    fc.array(fc.integer(), { minLength: 1 }),
    fc.integer({ min: 0, max: 3 }),
    (values, rise) => {
      const ints = Int32Array.from({ length: 1500 }, (_, i) =>
        i % 50 === 0 ? values[i % values.length] : 1000 * rise + i,
      );
      const data = { name: "a", parts: [{ ints }, undefined], few: [1, 2] };
      const back = finish(expanded(finish(compacted(data))));
      expect({ ...back, parts: [[...back.parts[0].ints], back.parts[1]] }).toEqual({
        ...data,
        parts: [[...ints], undefined],
      });
    },
  );
  fc.assert(property, { seed: 1 });
});
