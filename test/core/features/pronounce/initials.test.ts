import { expect, test } from "vitest";
import { Initials } from "../../../../core/features/pronounce/initials";
import { Vocabulary } from "../../../../core/features/pronounce/vocabulary";
import { surveyed } from "../../../support/fixtures";

const LETTERS = ["B  B IY1", "S  EH1 S", "O  OW1"];
const nameOf = (letter, ...lines) =>
  new Initials(new Vocabulary(surveyed([...LETTERS, ...lines, ""].join("\n"), { format: "cmudict" })))
    .nameOf(letter)
    ?.join(" ");

test("a letter that is not listed is named as listed initials say it, under any stress of the others", () => {
  expect(nameOf("C", "CBS  S IY1 B IY2 EH2 S", "BBC  B IY2 B IY0 S IY1")).toBe("S IY1");
});

test("one word, or plain words, name no letter", () => {
  expect(nameOf("C", "CBS  S IY1 B IY2 EH2 S")).toBeUndefined();
  expect(nameOf("Y", "YO  IY1 OW1", "OY  OW1 IY1")).toBeUndefined();
});
