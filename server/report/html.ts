/** Text that is safe to put in a page as it is. */
export class Html {
  constructor(readonly source: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

/** A template in which all that is not already `Html` stays text. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((source, part, i) => source + sourceOf(values[i - 1]) + part));
}

function sourceOf(content: Content): string {
  if (content instanceof Html) return content.source;
  if (content === undefined || content === false) return "";
  if (typeof content === "object") return content.map(sourceOf).join("");
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
