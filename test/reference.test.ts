/** docs/reference.md is made from the declarations. `npm run docs` writes it anew. */

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { rules, structuralChecks } from "../core/checks";
import manifest from "../package.json";
import { program } from "../server/cli/program";

const cell = (text) =>
  text
    .replaceAll("|", "\\|")
    .replace(/(?<!`)<([\w=.]+)>/g, "`<$1>`")
    .replaceAll(" _ ", " \\_ ");
const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;
const table = (heads, rows) => [heads, heads.map(() => "-"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
const sentence = (text) => text[0].toUpperCase() + text.slice(1);

function optionRow({ flags, description, argChoices = [], defaultValue, defaultValueDescription = defaultValue }) {
  const choices = argChoices.length > 0 && argChoices.length <= 8 ? `: ${argChoices.join(", ")}` : "";
  const usual = ["string", "number"].includes(typeof defaultValueDescription)
    ? ` (default: ${defaultValueDescription})`
    : "";
  return [code(flags), cell(sentence(description)) + choices + usual];
}

function commands() {
  const keyOf = (option) => optionRow(option).join();
  const users = (option) => program.commands.filter(({ options }) => options.map(keyOf).includes(keyOf(option)));
  const all = [
    ...new Map(program.commands.flatMap(({ options }) => options).map((each) => [keyOf(each), each])).values(),
  ];
  const isShared = (option) => users(option).length > 2;
  const takers = (option) =>
    users(option).length > 15
      ? "All that read a lexicon"
      : users(option)
          .map((each) => each.name())
          .join(", ");
  const sections = program.commands.map((command) => {
    const own = command.options.filter((option) => !isShared(option));
    const usage = `\`phonolint ${command.name()} ${command.usage()}\`: ${command.description()}.`;
    return [
      `### ${command.name()}`,
      usage,
      ...(own.length > 0 ? [table(["Option", "Does"], own.map(optionRow))] : []),
    ].join("\n\n");
  });
  const shared = all.filter(isShared).map((option) => [...optionRow(option), takers(option)]);
  return [...sections, "### Shared options", table(["Option", "Does", "Taken by"], shared)];
}

test("the reference says what is declared", async () => {
  const schema = JSON.parse(readFileSync("dist/phonolint.schema.json", "utf8"));
  const settings = (properties) =>
    Object.entries(properties).flatMap(([name, { description, markdownDescription = description }]) =>
      markdownDescription ? [[code(name), cell(markdownDescription)]] : [],
    );
  const parts = [
    "# Reference",
    "Made from the declarations by `npm run docs`.",
    "## Commands",
    ...commands(),
    "## Rules",
    table(
      ["Rule", "Level", "Kind", "Reports"],
      rules.map((rule) => [
        code(rule.name),
        rule.severity,
        structuralChecks.includes(rule) ? "structural" : "learned",
        cell(rule.summary),
      ]),
    ),
    "## Settings in phonolint.json",
    table(["Setting", "Holds"], settings(schema.properties)),
    "## Settings in the editor",
    table(["Setting", "Holds"], settings(manifest.contributes.configuration.properties)),
  ];
  await expect(`${parts.join("\n\n")}\n`).toMatchFileSnapshot("../docs/reference.md");
});
