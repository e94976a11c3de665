import { printable } from "../terminal";
import { inReadingOrder, placeOf, sourceOf, type Reporter } from "./reporter";

const COLOURS = { error: 31, warning: 33, info: 36, hint: 36, aside: 2 };

/** A line a finding, in the form that editors and terminals turn into a link. */
export const text: Reporter = (files) => {
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  const paint = (role: keyof typeof COLOURS, words: string): string =>
    coloured ? `\x1b[${COLOURS[role]}m${words}\x1b[0m` : words;
  const lines = files.flatMap(({ path, findings }) =>
    inReadingOrder(findings).map((finding) => {
      const { severity, message } = finding;
      const { line, column } = placeOf(finding);
      return [
        `${printable(path)}:${line}:${column}`,
        paint(severity, severity),
        printable(message),
        paint("aside", sourceOf(finding)),
      ].join("  ");
    }),
  );
  return lines.join("\n");
};
