import { expect, test } from "vitest";
import { variantNumber } from "../../../core/checks/variant-number";
import { expectFindings, fixed } from "../../support/fixtures";

test("reports a gap once, and renumbers the word", () => {
  const [finding] = expectFindings(variantNumber, "b B IY1\nb(2) B\na AH0\na«(3)» EY1\na(4) AA1\n");
  expect(finding.fixes?.[0].safe).toBe(true);
  expect(fixed(variantNumber, "a AH0\na(3) EY1\na(4) AA1\n")).toBe("a AH0\na(2) EY1\na(3) AA1\n");
});

test("names the line that has the same number", () => {
  const [finding] = expectFindings(variantNumber, "a AH0\na(2) EY1\na«(2)» AA1\n");
  expect(finding.message).toContain("also on line 2");
});

test("a variant of no word may be a misspelling, so its fix is not safe", () => {
  const [finding] = expectFindings(variantNumber, "read R EH1 D\nraed«(2)» R IY1 D\n");
  expect(finding.fixes?.[0].safe).toBe(false);
});

test("follows the file's way of numbering", () => {
  expectFindings(variantNumber, "A  AH0\nA(1)  EY1\nA(2)  AA1\n");
  expectFindings(variantNumber, "A(1), ə\nA(2), ˈeɪ\nBE, b ˈiː\n");
  expectFindings(variantNumber, "a AH0\na EY1\n");
  expectFindings(variantNumber, "a AH0\na(2) EY1\nb B IY1\nb(2) B\nc S IY1\n«c» K\n");
});

test("a variant yet to be transcribed holds its number", () => {
  expectFindings(variantNumber, "a AH0\na(2)\na(3) EY1\nb B IY1\n");
});
