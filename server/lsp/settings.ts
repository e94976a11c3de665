import type { SessionSettings } from "../engine/session";

/** The `phonolint` section of the editor's settings. */
export interface EditorSettings {
  readonly threshold?: number;
  readonly learn: boolean;
}

/** A value of the wrong type counts as unset. */
export function editorSettingsFrom(section: unknown): EditorSettings {
  const { threshold, learn } = (section ?? {}) as Record<string, unknown>;
  return { threshold: typeof threshold === "number" ? threshold : undefined, learn: learn !== false };
}

export function sessionSettings(languageId: string, { threshold, learn }: EditorSettings): SessionSettings {
  const fallbackFormat = languageId === "cmudict" ? "cmudict" : undefined;
  return { reading: { fallbackFormat }, selection: { threshold }, learn, references: [] };
}
