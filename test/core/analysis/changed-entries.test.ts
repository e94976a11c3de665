import { expect, test } from "vitest";
import { ChangedEntries } from "../../../core/analysis/changed-entries";
import { Lexicon } from "../../../core/lexicon/lexicon";

const BEFORE = "CAT  K AE1 T\nREAD  R IY1 D\nREAD(1)  R EH1 D\nBARE\n";

test.each([
  ["moved", "BARE\nREAD  R IY1 D\nREAD(1)  R EH1 D\nCAT  K AE1 T\n", []],
  ["re-spaced", "CAT   K  AE1 T \r\nREAD  R IY1 D\r\nREAD(1)  R EH1 D\r\nBARE \r\n", []],
  ["renumbered", "CAT  K AE1 T\nREAD  R EH1 D\nREAD(2)  R IY1 D\n", []],
  ["changed", BEFORE.replace("AE1", "AE2"), [1]],
  ["respelled", BEFORE.replace("CAT", "KAT"), [1]],
  ["copied", `CAT   K AE1 T\n${BEFORE}`, [2]],
  ["left bare", BEFORE.replace("  K AE1 T", ""), [1]],
  ["added", `${BEFORE}DOG  D AO1 G\n`, [5]],
])("an entry that is %s", (_, after, lines) => {
  const [lexicon, earlier] = [after, BEFORE].map((text) => new Lexicon(text, { format: "cmudict" }));
  expect([...new ChangedEntries(lexicon, earlier).blocks].map(({ line }) => line + 1)).toEqual(lines);
});
