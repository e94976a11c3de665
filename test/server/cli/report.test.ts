import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, onTestFinished, test } from "vitest";
import { CLI, runCli } from "../../support/cli";
import { LspClient } from "../../support/lsp-client";
import { planted } from "../../support/planted";
import { tempFolder } from "../../support/temp";

const IMAGE = "<img src=x onerror=alert(1)>";

test("the page has every section, keeps text as text, and is the same in the editor", async () => {
  const text = `${planted.text}${IMAGE}\n${["ab", "ba", "aba"].map((word) => `${word}\t<img> <img>\n`).join("")}`;
  const cwd = tempFolder({ "<i>.tsv": text });
  expect(await runCli(["report", "<i>.tsv", "--output", "out.html"], { cwd })).toMatchObject({ status: 0, stdout: "" });
  const html = readFileSync(join(cwd, "out.html"), "utf8");
  const { document } = parseHTML(html);
  const textOf = (selector) => document.querySelector(selector).textContent;
  expect(textOf("h1")).toBe("<i>.tsv");
  expect(textOf("#findings")).toContain(IMAGE);
  expect(textOf("#findings")).toContain(planted.wrong);
  expect(textOf("#confusions svg")).toContain("<img> →");
  expect(html).not.toMatch(/<img|<i>|<link|src="|url\(http/);
  expect(parseFloat(textOf("#accuracy b"))).toBeGreaterThan(90);
  // Nothing else in the lexicon predicts the slip, so a model that had seen it would give itself away.
  expect(textOf("#confusions svg")).toContain("f → ∅");
  const ticks = document.querySelectorAll("#curve [aria-label='x-axis tick label'] text");
  expect(ticks.map(({ textContent }) => textContent)).toEqual(["12", "37", "113", "341", "1,022"]);
  for (const id of ["curve", "letters", "rules"]) expect(document.querySelectorAll(`#${id} svg`)).toHaveLength(1);

  const client = await LspClient.start();
  onTestFinished(() => client.stop());
  const open = client.open(text, { uri: "untitled:<i>.tsv" });
  const ask = (uri) => open.run({ title: "", command: "phonolint.report", arguments: [{ uri }] });
  expect(await ask(open.uri)).toEqual({ name: "<i>.tsv", html });
  await expect(ask("untitled:other")).rejects.toThrow("Open a lexicon");
});

test.each([0, 3, 12])("a lexicon of %i entries gets a page that says what it lacks", async (size) => {
  const cwd = tempFolder({ "a.tsv": planted.clean.split("\n").slice(0, size).join("\n") });
  const { status, stdout } = await runCli(["report", "a.tsv"], { cwd });
  expect(status).toBe(0);
  expect(stdout).toContain("it takes 500 to judge");
  expect(stdout).not.toContain("NaN");
});

test.each([
  ["./a.tsv", "would replace a lexicon"],
  ["none/a.html", "no such folder"],
])("%s is refused as the output", async (output, cause) => {
  const cwd = tempFolder({ "a.tsv": planted.clean });
  const result = await runCli(["report", "a.tsv", "--output", output], { cwd });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(readFileSync(join(cwd, "a.tsv"), "utf8")).toBe(planted.clean);
});

test("only the report's bundle holds the plotting library", () => {
  const plots = (name) => readFileSync(join(dirname(CLI), `${name}.js`), "utf8").includes("--plot-background");
  expect(["cli", "server", "worker", "extension", "report"].filter(plots)).toEqual(["report"]);
});
