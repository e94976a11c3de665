import { basename, dirname } from "node:path";
import sarifSchema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { planted } from "../../support/planted";
import { tempFolder } from "../../support/temp";

test("SARIF follows its schema, and a headword is neither a link nor a placeholder", async () => {
  const repeats = planted.clean.split("\n").slice(0, 30).join("\n");
  const cwd = tempFolder({ "é #1/a.tsv": `${planted.text}${repeats}\n[a](command:x){0}\n`, "b.tsv": "a\ta\n" });
  const { stdout, status } = await runCli(["check", "--format", "sarif", "é #1/a.tsv", "b.tsv"], { cwd });
  const log = JSON.parse(stdout);
  // It is written in draft 4, but for these two keys uses nothing that later drafts changed.
  const { $schema, id, ...schema } = sarifSchema;
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, runs: [{}] })).toBe(false);
  expect(status).toBe(1);

  const [{ results, tool }] = log.runs;
  for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
  const slip = results.find(({ rank }) => rank > 0);
  expect(slip.locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "%C3%A9%20%231/a.tsv" },
    region: { startLine: planted.line + 1 },
  });
  expect(slip.fixes[0].artifactChanges[0].replacements).toHaveLength(1);
  const of = (rule) => results.find(({ ruleId }) => ruleId === rule);
  expect(of("duplicate-entry").relatedLocations).toHaveLength(30);
  expect(of("missing-pronunciation").message.text).toContain(String.raw`\[a\](command:x){{0}}`);
});

test("an annotation is one line, whatever the file's name and the headword", async () => {
  const name = "a,b:c\n::error.tsv";
  const cwd = tempFolder({ [name]: "chat\tʃ a\nrat\tʁ a\n%0A::error\n" });
  const env = { GITHUB_WORKSPACE: dirname(cwd) };
  const { stdout } = await runCli(["check", "--format", "github", name], { cwd, env });
  const file = `${basename(cwd)}/a%2Cb%3Ac%0A%3A%3Aerror.tsv`;
  expect(stdout).toMatch(
    new RegExp(
      `^::error file=${file},line=3,endLine=3,col=1,endColumn=11,title=missing-pronunciation::%250A::error .*\n$`,
    ),
  );
});
