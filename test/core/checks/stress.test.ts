import { expect, test } from "vitest";
import { stress } from "../../../core/checks/stress";
import { expectFindings, fixed } from "../../support/fixtures";

test("reports no primary stress, and leaves weak forms alone", () => {
  expectFindings(stress, "speedier «S P IY2 D IY0 ER0»\nthe DH AH0\n");
  expectFindings(stress, "into IH1 N T UW0\ninto(2) IH0 N T AH0\n");
  expect(fixed(stress, "speedier S P IY2 D IY0 ER0")).toBe("speedier S P IY1 D IY0 ER0");
});

test("two primary stresses are mild, and no fault where they are the habit", () => {
  const [finding] = expectFindings(stress, "pioneer «P AY1 AH0 N IH1 R»");
  expect(finding.severity).toBe("info");
  expect(finding.fixes?.map(({ title }) => title)).toEqual([
    "Replace with P AY1 AH0 N IH2 R",
    "Replace with P AY2 AH0 N IH1 R",
  ]);
  expectFindings(stress, "pioneer P AY1 AH0 N IH1 R\n".repeat(30));
});

test("stress digits follow the majority", () => {
  expectFindings(stress, "cat K AE1 T\ndog D «AO» G\nhen HH EH1 N\n");
  expectFindings(stress, `${"sofa S OW F AH\n".repeat(6)}cat K «AE1» T\n`);
  expectFindings(stress, "sofa S OW F AH\n");
  expectFindings(stress, "blicket\tb l ih1 k ix t\ncat\tk ae1 t\n");
});

test("IPA needs a mark only where most words have one", () => {
  expectFindings(stress, `${"data\tˈ d ɑ t ə\n".repeat(4)}sofa\t«s o f ə»\neye\ta ɪ\n`);
  expectFindings(stress, `data\tˈ d ɑ t ə\n${"sofa\ts o f ə\n".repeat(4)}`);
});

test("a mark needs a vowel", () => {
  expectFindings(stress, "data\tˈ d ɑ t ə «ˌ»\n");
});

test("an unknown phone may be the stressed vowel", () => {
  expectFindings(stress, "orbital A01 R B AH0 T AH0 L");
});
