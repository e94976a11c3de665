import { expect, test } from "vitest";
import { unknownPhone } from "../../../core/checks/unknown-phone";
import { expectFindings, fixed } from "../../support/fixtures";

test("underlines only the unknown phone", () => {
  expectFindings(unknownPhone, "SOFA  S OW1 F «AX»");
  expectFindings(unknownPhone, "SOFA  S OW1 F AH0");
});

test("offers the phone that is typed alike", () => {
  expect(fixed(unknownPhone, "orbit A01 R B AH0 T")).toBe("orbit AO1 R B AH0 T");
});

test("leaves alone a phone that the file has adopted", () => {
  expectFindings(unknownPhone, "SOFA  S OW1 F AX\n".repeat(12));
});
