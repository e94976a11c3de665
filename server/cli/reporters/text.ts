import { inReadingOrder, locationOf } from "../../../core";
import { printable } from "../terminal";
import { sourceOf, type Reporter } from "./reporter";

/** A line a finding, in the form that editors and terminals turn into a link. */
export const text: Reporter = (files) => {
  const pieces = files.flatMap(({ path, findings }) =>
    inReadingOrder(findings).flatMap((finding) => {
      const { severity, message } = finding;
      const { line, column } = locationOf(finding);
      return [
        `${printable(path)}:${line}:${column}  `,
        { text: severity, colour: severity },
        `  ${printable(message)}  `,
        { text: sourceOf(finding), colour: "aside" as const },
        "\n",
      ];
    }),
  );
  return pieces.slice(0, -1);
};
