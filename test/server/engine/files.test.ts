import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readLexicon, rewriteLexicon } from "../../../server/engine/files";
import { tempFile, tempFolder } from "../../support/temp";

const TEXT = "chat\tʃ a\n";

test("a rewrite keeps links and permissions, and leaves nothing behind", () => {
  const folder = tempFolder({ real: TEXT });
  const [real, link] = [join(folder, "real"), join(folder, "link")];
  chmodSync(real, 0o640);
  symlinkSync("real", link);
  rewriteLexicon(readLexicon(link), "new");
  expect(readFileSync(real, "utf8")).toBe("new");
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(statSync(real).mode & 0o777).toBe(0o640);
  expect(readdirSync(folder).sort()).toEqual(["link", "real"]);
});

test("a file that changed meanwhile is left", () => {
  const file = readLexicon(tempFile(TEXT));
  writeFileSync(file.path, "theirs");
  expect(() => rewriteLexicon(file, "ours")).toThrow(/left as it is.*changed/);
  expect(readFileSync(file.path, "utf8")).toBe("theirs");
});

test("a file with bytes that cannot be decoded is left", () => {
  const file = readLexicon(tempFile(Buffer.concat([Buffer.from(TEXT.repeat(3)), Buffer.from([0xe9])])));
  expect(() => rewriteLexicon(file, TEXT)).toThrow("would not survive");
});

test("a file past the size limit is refused", () => {
  const path = tempFile("");
  truncateSync(path, 2 ** 28);
  expect(() => readLexicon(path)).toThrow("limit of 128 MB");
});
