import { expect, test } from "vitest";
import { probability } from "../../../core/checks/probability";
import { expectFindings } from "../../support/fixtures";

test("each figure has its range", () => {
  const text = "a\t«1.5»\t0.2\t1.1\t0.9\tə\nb\t0.5\t«2»\t1.1\t«0»\tb i\nc\t1.0\t0.0\t2.5\t1.0\ts i\n";
  const [finding] = expectFindings(probability, text, { format: "mfa" });
  expect(finding.message).toBe("A probability must be above 0 and at most 1, but this is 1.5.");
});

test("variants need not sum to 1", () => {
  expectFindings(probability, "either 1.0 IY DH ER\neither 0.4 AY DH ER\n");
});
