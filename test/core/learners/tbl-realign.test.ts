import { expect, test } from "vitest";
import { tbl } from "../../../core/learners/tbl";
import { Realigner } from "../../../core/learners/tbl/realign";
import { unitsOf } from "../../../core/learners/tbl/units";
import { pack } from "../../../core/support/packed";
import { trainedOn } from "../../support/fixtures";
import { toyLexicon, toyPronunciation, toyWords } from "../../support/toy-language";

test("of two alignments with as many edits, the one that pairs like phones is taken", () => {
  const sounds = ["h", "o", "w"].map((ipa) => ({ kind: "phone", base: ipa, ipa, vowel: ipa === "o" }));
  const [h, o, w] = [0, 1, 2];
  // Links 0 to 2 are the first letter's, and 3 to 5 the second's.
  const linkPhones = pack([[h], [o], [], [o], [w], [o, w]]);
  const units = unitsOf({ sounds, linkPhones, firstLinks: Int32Array.of(0, 3, 6) });
  const realigned = (known?) => new Realigner(units, [0, 1, 2], known).align([0, 1], [0, 3], [1, 4]);
  expect(realigned()).toEqual([1, 4]);
  expect(realigned(sounds)).toEqual([2, 5]);
});

test.each(["aligned", "plain"])("with scoring=%s, a regular language is learned", (scoring) => {
  const { alphabet, predictor } = trainedOn(tbl, toyLexicon(300), { scoring });
  const said = (word) => alphabet.symbols(predictor.predict(alphabet.spell(word).letters, 1)[0].phones).join(" ");
  expect(toyWords(40, 5).filter((word) => said(word) !== toyPronunciation(word))).toEqual([]);
});
