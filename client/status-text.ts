import type { StatusParams } from "../server/lsp/protocol";

export interface StatusText {
  /** May name icons, as `$(check)`. */
  readonly text: string;
  /** Plain text. */
  readonly tooltip: string;
}

/** Words a document's status for the status bar. */
export function statusText({
  state,
  message,
  progress,
  entries,
  findings,
  heldBack,
  reading,
}: StatusParams): StatusText {
  const found = count(findings, "finding", "findings");
  const summary = heldBack > 0 ? `${found}, ${heldBack.toLocaleString("en")} not shown` : found;
  const text = {
    learning: `$(sync~spin) phonolint: learning ${Math.floor(progress * 100)}%`,
    ready: `$(book) phonolint: ${summary}`,
    unlearned: `$(info) phonolint: ${summary} (structure only)`,
    failed: `$(error) phonolint: learning failed, ${summary}`,
  }[state];
  const tooltip = [
    `${count(entries, "entry", "entries")}, ${summary}.`,
    reading,
    message,
    heldBack > 0 ? "Only the most important are underlined. Click to review them all." : "",
  ];
  return { text, tooltip: tooltip.filter(Boolean).join("\n") };
}

function count(n: number, one: string, many: string): string {
  return `${n === 0 ? "no" : n.toLocaleString("en")} ${n === 1 ? one : many}`;
}
