import { expect, test } from "vitest";
import { carryEdits } from "../../client/carry-edits";

const misread = (text) => Buffer.from(text, "latin1").toString("utf8");
const carry = (correct, edit) => carryEdits(misread(correct), correct, edit(misread(correct)));

test("keeps new lines and line ends, and restores misread letters", () => {
  expect(carry("A  AH0\r\nDÉJÀ  D EY2 ZH AA1\r\n", (text) => `NEW  N UW1\r\n${text}`)).toBe(
    "NEW  N UW1\r\nA  AH0\r\nDÉJÀ  D EY2 ZH AA1\r\n",
  );
});

test("tells lines that are misread alike apart by their order", () => {
  expect(carry("CAFÉ  K\nCAFÈ  K\n", (text) => `${text}Z  Z\n`)).toBe("CAFÉ  K\nCAFÈ  K\nZ  Z\n");
});

test("does not guess which of two such lines was deleted", () => {
  expect(carry("CAFÉ  K\nCAFÈ  K\n", (text) => text.replace(/.*\n/, ""))).toBe("CAF\uFFFD  K\n");
});

test("leaves a misread line that was edited", () => {
  expect(carry("DÉJÀ  D\n", (text) => text.replace("  D", "  T"))).toBe("D\uFFFDJ\uFFFD  T\n");
});
