/** Keeps a user's text plain in a notification, where VS Code makes a link of `[label](command:…)`. */
export function plainText(text: string): string {
  return text.replaceAll("](", "]\u200B(");
}

/** The same in a list to pick from, where `$(name)` would be drawn as an icon. */
export function plainLabel(text: string): string {
  return text.replaceAll("$(", "$\u200B(");
}

/** Why something failed, fit for a notification. */
export function plainCause(error: unknown): string {
  return plainText(error instanceof Error ? error.message : String(error));
}
