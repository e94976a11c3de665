import { expect, test } from "vitest";
import { duplicateEntry } from "../../../core/checks/duplicate-entry";
import { expectFindings, fixed } from "../../support/fixtures";

test("reports the later of two, and removes its line", () => {
  const [finding] = expectFindings(duplicateEntry, "prism P R IH1 Z AH0 M\nprism(2) «P R IH1 Z AH0 M»\n");
  expect(finding.message).toContain("repeats line 1");
  expect(fixed(duplicateEntry, "a AH0\r\na(2) AH0\r\nb B IY1\r\n")).toBe("a AH0\r\nb B IY1\r\n");
});

test("another case is another headword, and another Unicode form is not", () => {
  expectFindings(duplicateEntry, "Mai\tm a j\nmai\tm a j\n");
  expectFindings(duplicateEntry, "n\u00e9\tn e\nne\u0301\t«n e»\n");
});
