import type { Stretch } from "../../../server/lsp/protocol";
import type { FromPage } from "../messages";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const extension = acquireVsCodeApi();

export function send(message: FromPage): void {
  extension.postMessage(message);
}

/** Strings become text nodes, so a user's text is never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number | boolean | undefined> = {},
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function button(label: string, attributes: Parameters<typeof element>[1], run: () => void): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", run);
  return made;
}

export function marked(stretches: readonly Stretch[]): (Node | string)[] {
  return stretches.map(({ text, differs }) => (differs ? element("mark", {}, text) : text));
}
