import stringWidth from "string-width";

/** Prose for a person, before it is plain text or Markdown. Every string in it is literal text. */
export type RichText =
  | { readonly kind: "paragraph"; readonly parts: readonly Inline[] }
  | { readonly kind: "list"; readonly items: readonly (readonly Inline[])[] }
  | { readonly kind: "table"; readonly rows: readonly (readonly Inline[])[] };

export type Inline = string | { readonly text: string; readonly style: "code" | "strong" } | Link;

/** Its target is ours, never the user's text. Plain text drops it. */
interface Link {
  readonly text: string;
  readonly style: "link";
  readonly target: string;
}

export const code = (text: string): Inline => ({ text, style: "code" });
export const strong = (text: string): Inline => ({ text, style: "strong" });
export const link = (text: string, target: string): Inline => ({ text, style: "link", target });
export const paragraph = (...parts: Inline[]): RichText => ({ kind: "paragraph", parts });

export function toPlainText(parts: readonly RichText[]): string {
  const plain = (part: Inline): string => (typeof part === "string" ? part : part.text);
  const render = (passage: RichText): string => {
    if (passage.kind === "paragraph") return passage.parts.map(plain).join("");
    if (passage.kind === "list") return passage.items.map((item) => `- ${item.map(plain).join("")}`).join("\n");
    return alignColumns(passage.rows.map((row) => row.map(plain))).replace(/^/gm, "  ");
  };
  return parts.map(render).join("\n\n");
}

/** Pads cells so that the columns line up in a terminal. */
export function alignColumns(rows: readonly (readonly string[])[]): string {
  const cellWidths = rows.map((row) => row.map(widthOf));
  const widths: number[] = [];
  for (const row of cellWidths) row.forEach((width, i) => (widths[i] = Math.max(widths[i] ?? 0, width)));
  return rows
    .map((row, r) =>
      row
        .map((cell, i) => cell + " ".repeat(widths[i] - cellWidths[r][i]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** Dividing a text into graphemes is slow, and Latin, IPA, Greek, Cyrillic and our own signs need none. */
function widthOf(text: string): number {
  return /^[ -~\u00AE-\u02FF\u0370-\u0482‘’→∅]*$/.test(text) ? text.length : stringWidth(text);
}

export function toMarkdown(parts: readonly RichText[]): string {
  const line = (parts: readonly Inline[]): string => parts.map(inlineMarkdown).join("");
  const render = (passage: RichText): string => {
    if (passage.kind === "paragraph") return line(passage.parts);
    if (passage.kind === "list") return passage.items.map((item) => `- ${line(item)}`).join("\n");
    const [head, ...body] = passage.rows.map((row) => `| ${row.map(cellMarkdown).join(" | ")} |`);
    return [head, `|${passage.rows[0].map(() => ":-:").join("|")}|`, ...body].join("\n");
  };
  return parts.map(render).join("\n\n");
}

/** A code span cannot hold the bar that ends a cell. Hovers give cells no padding, and trim any literal space. */
function cellMarkdown(part: Inline): string {
  return `&ensp;${inlineMarkdown(typeof part !== "string" && part.style === "code" ? part.text : part)}&ensp;`;
}

function inlineMarkdown(part: Inline): string {
  if (typeof part !== "string" && part.style === "link") return `[${inlineMarkdown(part.text)}](${part.target})`;
  const text = (typeof part === "string" ? part : part.text).replace(/[\r\n]+/g, " ");
  if (typeof part !== "string" && part.style === "code") {
    const fence = "`".repeat(1 + Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length)));
    return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
  }
  // A full stop or colon is escaped only where it could make a link or a list.
  const escaped = text.replace(/[\\`*_[\]()<>#|~&!@$+=-]|[.:](?=\S)|(?<=^\d+)\./g, "\\$&");
  return typeof part === "string" ? escaped : `**${escaped}**`;
}
