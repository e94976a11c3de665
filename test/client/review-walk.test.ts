import { expect, test } from "vitest";
import { ReviewWalk } from "../../client/review-walk";

const list = (ids) => [...ids].map((id) => ({ id }));

test.each([
  ["c", "abcde", 1, "d"],
  ["e", "abcde", 1, "a"],
  ["a", "abcde", -1, "e"],
  ["c", "bde", 1, "d"],
  ["c", "ade", -1, "a"],
  ["e", "ab", 1, "a"],
  ["c", "", 1, undefined],
])("from %s of abcde, with %j left, a step of %i leads to %s", (from, left, direction, to) => {
  const walk = new ReviewWalk();
  walk.visit(list("abcde"), { id: from });
  expect(walk.step(list(left), direction)?.id).toBe(to);
});
