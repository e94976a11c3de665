import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Config, literalPattern } from "../../../../server/engine/config/config";
import { followRename } from "../../../../server/engine/config/follow-rename";
import { tempFolder } from "../../../support/temp";

const configFor = (name) =>
  `\uFEFF{\r\n\t// Ours\r\n\t"version": 1, "learnFrom": [${JSON.stringify(name)}],\r\n` +
  `\t"lexicons": [{ "files": ["*.x", ${JSON.stringify(literalPattern(name))},], "threshold": 0.5 }] }`;

test("a lexicon keeps its settings under any name, and the rest of the file stays", async () => {
  const folder = tempFolder();
  const path = join(folder, "phonolint.json");
  const part = fc.string({ unit: fc.constantFrom(..."ab é[]{},()!+#'"), minLength: 1, maxLength: 5 });
  const name = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("/"));
  await fc.assert(
    fc.asyncProperty(name, name, async (before, after) => {
      writeFileSync(path, configFor(before));
      const [from, to] = [join(folder, before), join(folder, after)];
      await followRename(path, { from, to });
      expect(readFileSync(path, "utf8")).toBe(configFor(after));
      expect(Config.above(folder).settingsOf(to)).toMatchObject({ threshold: 0.5, learnFrom: [to] });
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("a faulty file is left as it is, and reported only if the rename concerns it", async () => {
  const text = '{ "version": 2, "learnFrom": ["a"] }';
  const folder = tempFolder({ "phonolint.json": text });
  const follow = (name) =>
    followRename(join(folder, "phonolint.json"), { from: join(folder, name), to: folder + "/z" });
  await follow("b");
  await expect(follow("a")).rejects.toThrow("left as it is");
  expect(readFileSync(join(folder, "phonolint.json"), "utf8")).toBe(text);
});
