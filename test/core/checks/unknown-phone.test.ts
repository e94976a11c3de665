import { expect, test } from "vitest";
import { unknownPhone } from "../../../core/checks/unknown-phone";
import { expectFindings, fixed } from "../../support/fixtures";

test("reports a phone outside the set, and none beside it", () => {
  expectFindings(unknownPhone, "COMMA  K AA1 M «AX»");
  expectFindings(unknownPhone, "COMMA  K AA1 M AH0");
});

test("offers the phone that is typed alike", () => {
  expect(fixed(unknownPhone, "orbit A01 R B AH0 T")).toBe("orbit AO1 R B AH0 T");
});

test("leaves alone a phone that the file has adopted", () => {
  expectFindings(unknownPhone, "SOFA  S OW1 F AX\n".repeat(12));
});

test("parts phones that have run together", () => {
  expect(fixed(unknownPhone, "orbit AO1 R B AH0T\ncut K AH0 T")).toBe("orbit AO1 R B AH0 T\ncut K AH0 T");
  expect(fixed(unknownPhone, "kot\tk ɔt\nlos\tl ɔ s\n")).toBe("kot\tk ɔ t\nlos\tl ɔ s\n");
});

test("offers the nearest sound for an extension of ARPAbet", () => {
  expect(fixed(unknownPhone, "SOFA  S OW1 F AX\nA  AH0\nY  IY0")).toContain("S OW1 F AH0");
});

test("obeys a phone set that is named", () => {
  expectFindings(unknownPhone, "ship\t«sh» I p\n", { phoneSet: "x-sampa" });
});
