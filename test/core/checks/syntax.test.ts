import { test } from "vitest";
import { syntax } from "../../../core/checks/syntax";
import { expectFindings } from "../../support/fixtures";

test("a broken variant number costs only its line", () => {
  expectFindings(syntax, "A  AH0\n«A(1»  EY1\nB  B IY1\n");
});

test("a pronunciation needs a headword", () => {
  expectFindings(syntax, "cat\tk a t\n\t«d o g»\nhen\th e n\n");
});

test("points at a character lost in decoding", () => {
  expectFindings(syntax, "D«\uFFFD»JA  D EY2 ZH AA1\n");
});
