import { expect, test } from "vitest";
import { invisibleCharacter } from "../../../core/checks/invisible-character";
import { entriesOf, expectFindings, fixed } from "../../support/fixtures";

test.each([
  ["\u00A0", "a no-break space (U+00A0) at column 4"],
  ["\u3000", "an ideographic space (U+3000) at column 4"],
])("names an unusual space, and does not split on it", (space, words) => {
  const [finding] = expectFindings(invisibleCharacter, `new«${space}»york N UW1 Y AO2 R K\n`);
  expect(finding.message).toContain(words);
  expect(finding.fixes?.some(({ safe }) => safe)).toBe(false);
  expect(entriesOf(`a${space}b EY1 B IY2\n`)).toEqual([`a${space}b: EY1 B IY2`]);
});

test("removes a stray, and mends a space between phones", () => {
  expect(fixed(invisibleCharacter, "cat\u200E\tk æ t\n")).toBe("cat\tk æ t\n");
  expect(fixed(invisibleCharacter, "cat\tk æ\u00A0t\n")).toBe("cat\tk æ t\n");
});

test("joiners are spelling in some scripts", () => {
  expectFindings(invisibleCharacter, "می\u200Cرود\tm i r a v a d\nca«\u200C»t\tk a t\n");
});

test("leaves comments alone", () => {
  expectFindings(invisibleCharacter, ";;; a\u00A0note\ncat K AE1 T # a\u00A0pet\n");
});
