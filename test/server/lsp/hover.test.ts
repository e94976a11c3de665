import { expect, test } from "vitest";
import { learners } from "../../../core/learners";
import manifest from "../../../package.json";
import { openLexicon } from "../../support/open-lexicon";
import { asCmudict, planted, toArpabet } from "../../support/planted";

test("shows IPA at once, and the alignment and held-out prediction when they are learned", async () => {
  const document = await openLexicon(asCmudict(planted.text), { languageId: "cmudict" });
  expect((await document.hover(planted.line))?.value).toMatch(/\/.+f\//);
  await document.status("ready");
  const hover = await document.hover(planted.line, planted.word.length + 2);
  expect(hover?.kind).toBe("markdown");
  expect(hover?.value).toMatch(/^\|.*\|$/m);
  expect(hover?.value).toContain(`\`${toArpabet(planted.right)}\``);
  expect(await document.hover(planted.size)).toBeUndefined();
});

test("Markdown in a headword stays text", async () => {
  const document = await openLexicon(`${planted.clean}[ba](bo)<b>*bi*\tb a b o b b i\n`);
  await document.status("ready");
  const outsideCode = (await document.hover(planted.size))?.value.replace(/`[^`]*`/g, "");
  expect(outsideCode?.replace(/\\(.)/g, "$1")).toContain("[ba](bo)");
  expect(outsideCode?.replace(/\\./g, "")).not.toMatch(/\]\((?!command:phonolint\.showRule\?)|<b>|\*bi\*/);
});

test("the setting chooses whose reasons are shown", async () => {
  const document = await openLexicon(planted.clean, { settings: { learners: ["analogy", "oracle"] } });
  await document.status("ready");
  const hover = async () => (await document.hover(planted.line))?.value;
  await expect.poll(hover, { timeout: 100_000 }).toContain("**analogy** predicts");
  expect(await hover()).not.toMatch(/oracle|showRule/);
});

test("the editor offers every learner for that setting", () => {
  const { items } = manifest.contributes.configuration.properties["phonolint.learners"];
  expect(items.enum.toSorted()).toEqual(learners.map(({ name }) => name).sort());
});
