import { relative, sep } from "node:path";
import { inReadingOrder, locationOf } from "../../../core";
import { printable } from "../terminal";
import { sourceOf, type Reporter } from "./reporter";

const COMMANDS = { error: "error", warning: "warning", info: "notice", hint: "notice" };

/** Workflow commands, which GitHub Actions turns into annotations. */
export const github: Reporter = (files) => {
  const lines = files.flatMap(({ path, findings }) => {
    // An annotation names its file from the top of the repository, wherever the step runs.
    const file = relative(process.env.GITHUB_WORKSPACE ?? ".", path).replaceAll(sep, "/");
    return inReadingOrder(findings).map((finding) => {
      const { line, column, endLine, endColumn } = locationOf(finding);
      // Columns are allowed only within one line.
      const columns = line === endLine ? { col: column, endColumn } : {};
      const properties = Object.entries({ file, line, endLine, ...columns, title: sourceOf(finding) }).map(
        ([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`,
      );
      return `::${COMMANDS[finding.severity]} ${properties.join(",")}::${escaped(finding.message, /[%\r\n]/g)}`;
    });
  });
  return lines.join("\n");
};

function escaped(text: string, reserved: RegExp): string {
  return printable(text.replace(reserved, (character) => encodeURIComponent(character)));
}
