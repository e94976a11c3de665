import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { fixesOf, inReadingOrder, rules, textEditsOf, type Finding, type Range } from "../../../core";
import { version } from "../../../package.json";
import type { CheckedFile, Reporter } from "./reporter";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const LEVELS = { error: "error", warning: "warning", info: "note", hint: "note" };
/** GitHub takes no more locations for one result. */
const MOST_RELATED = 1000;

/** SARIF 2.1.0, for code scanning services and viewers. */
export const sarif: Reporter = (files) => {
  const driver = {
    name: "phonolint",
    version,
    rules: rules.map(({ name, summary, severity }) => ({
      id: name,
      shortDescription: { text: summary },
      fullDescription: { text: `${summary} By default it is reported as ${severity}.` },
      help: { text: `${summary} Set its level, or turn it off, under "rules" in phonolint.json: "${name}": "off".` },
      defaultConfiguration: { level: LEVELS[severity] },
    })),
  };
  const run = {
    tool: { driver },
    columnKind: "utf16CodeUnits",
    artifacts: [...new Map(files.map(({ path, encoding }) => [uriOf(path), encoding]))].map(([uri, encoding]) => ({
      location: { uri },
      encoding,
    })),
    results: files.flatMap((file) => inReadingOrder(file.findings).map((finding) => resultOf(file, finding))),
  };
  return JSON.stringify({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, null, 2);
};

function resultOf({ path, lexicon, analysis }: CheckedFile, finding: Finding): object {
  const { rule, severity, message, score, members = [], related = [] } = finding;
  const artifactLocation = { uri: uriOf(path) };
  const locate = ({ block, span }: Pick<Finding, "block" | "span">): object => ({
    physicalLocation: { artifactLocation, region: regionOf(block.rangeOf(span)) },
  });
  const others = [
    ...related.map(({ entry, message }) => ({ block: entry.block, span: entry.headwordSpan, message })),
    ...members.slice(1, MOST_RELATED),
  ].slice(0, MOST_RELATED - 1);
  const fixes = fixesOf(analysis, finding).map(({ title, edits }) => {
    const replacements = textEditsOf(lexicon, edits).map(({ range, newText }) => ({
      deletedRegion: regionOf(range),
      insertedContent: { text: newText },
    }));
    return { description: messageOf(title), artifactChanges: [{ artifactLocation, replacements }] };
  });
  return {
    ruleId: rule,
    ruleIndex: rules.findIndex(({ name }) => name === rule),
    level: LEVELS[severity],
    message: messageOf(message),
    rank: score === undefined ? undefined : Number((100 * score).toFixed(2)),
    locations: [locate(finding)],
    relatedLocations: others.map((other, i) => ({ id: i + 1, ...locate(other), message: messageOf(other.message) })),
    fixes,
  };
}

function regionOf({ start, end }: Range): object {
  return {
    startLine: start.line + 1,
    startColumn: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}

/** Even in plain text, SARIF reads `{0}` as a placeholder and `[a](b)` as a link. */
function messageOf(text: string): { text: string } {
  const unlinked = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: unlinked.replace(/[{}]/g, "$&$&") };
}

/** Relative for a file below the working folder, which is how services match it with one in the repository. */
function uriOf(path: string): string {
  const below = relative(".", path);
  const parts = below.split(sep);
  return parts[0] === ".." || isAbsolute(below) ? pathToFileURL(path).href : parts.map(encodeURIComponent).join("/");
}
