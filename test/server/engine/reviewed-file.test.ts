import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { parseReviewed } from "../../../core/analysis/reviewed-text";
import { newDraftPath } from "../../../server/engine/drafts";
import { changeVerdicts, readVerdicts } from "../../../server/engine/reviewed-file";
import { tempFile } from "../../support/temp";

const VERSION_1 = readFileSync("test/server/engine/fixtures/version-1.reviewed", "utf8");
const HEADER = "# phonolint reviewed, version 1\n";
const ZOO = { word: "ZOO", pronunciation: "Z UW1", rule: "learned" };
const ZOO_LINE = "ZOO\tZ UW1\tlearned\n";

function beside(content) {
  const path = tempFile(content, "a.dict.reviewed");
  return { path, lexicon: path.replace(/\.reviewed$/, ""), text: () => readFileSync(path, "utf8") };
}

test("version 1 is read", () => {
  expect(parseReviewed(VERSION_1).verdicts).toEqual([
    { word: "", pronunciation: "cat k\\a t ", rule: "syntax" },
    { word: "#hash", pronunciation: "HH AE1 SH", rule: "learned" },
    { word: "DÉJÀ", pronunciation: "D EY2 JH AA1", rule: "learned" },
    { word: "SOFA", pronunciation: "S OW1 F QQ", rule: "unknown-phone" },
  ]);
});

test.each([
  ["nothing odd", VERSION_1, "\n"],
  ["a byte-order mark and CRLF", `\uFEFF${VERSION_1.replaceAll("\n", "\r\n")}`, "\r\n"],
  ["UTF-16", Buffer.from(`\uFEFF${VERSION_1}`, "utf16le"), "\n"],
  ["decomposed letters and trailing blanks", VERSION_1.normalize("NFD").replaceAll("\n", " \t\n\n"), "\n"],
  ["everything twice", VERSION_1 + VERSION_1, "\n"],
])("a file with %s loses nothing to a new verdict", async (_, content, lineEnd) => {
  const { lexicon, text } = beside(content);
  await changeVerdicts(lexicon, "add", [ZOO]);
  expect(text()).toBe((VERSION_1 + ZOO_LINE).replaceAll("\n", lineEnd));
});

test("both sides of a merge conflict hold", async () => {
  const [a, b] = ["A\tEY1\tlearned\n", "B\tB IY1\tlearned\n"];
  const { lexicon, text } = beside(`${HEADER}<<<<<<< HEAD\n${b}||||||| base\n=======\n${a}>>>>>>> theirs\n`);
  const warnings = [];
  readVerdicts(lexicon, (warning) => warnings.push(warning));
  expect(warnings).toEqual([expect.stringContaining("a.dict.reviewed: Line 2 starts a merge conflict")]);
  await changeVerdicts(lexicon, "add", [ZOO]);
  expect(text()).toBe(HEADER + a + b + ZOO_LINE);
});

test.each([
  ["# phonolint reviewed, version 2\n", "Line 1 says version 2"],
  [`${HEADER}A EY1 learned\n`, "Line 2 should be a word"],
  [ZOO_LINE, "Line 1 should come after the header"],
  [Buffer.from(VERSION_1, "latin1"), "It is not in UTF-8"],
])("a faulty file is named and left alone: %#", async (content, cause) => {
  const { lexicon, path } = beside(content);
  expect(() => readVerdicts(lexicon, () => undefined)).toThrow(`a.dict.reviewed: ${cause}`);
  await expect(changeVerdicts(lexicon, "add", [ZOO])).rejects.toThrow(cause);
  expect(readFileSync(path)).toEqual(Buffer.from(content));
  expect(readdirSync(dirname(path))).toEqual(["a.dict.reviewed"]);
});

test("a writer waits for another's draft, and keeps what that one wrote", async () => {
  const { lexicon, path, text } = beside(HEADER);
  const draft = newDraftPath(path);
  writeFileSync(draft, VERSION_1);
  const waiting = changeVerdicts(lexicon, "add", [ZOO]);
  expect(text()).toBe(HEADER);
  renameSync(draft, path);
  await waiting;
  expect(text()).toBe(VERSION_1 + ZOO_LINE);
});
