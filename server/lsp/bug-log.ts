import type { Connection } from "vscode-languageserver";
import type { BugReporter } from "../../core";

/** Makes a bug cost one message in the editor's log, however often it strikes, and not the server. */
export function logBugs({ console }: Connection): BugReporter {
  const logged = new Set<string>();
  const report: BugReporter = (place, error) => {
    const cause = error instanceof Error ? (error.stack ?? error.message) : String(error);
    // The message may quote the entry, so a bug is known by where it was thrown.
    const key = `${place} ${/^\s+at .*/m.exec(cause)?.[0] ?? cause}`;
    if (logged.has(key)) return;
    logged.add(key);
    console.error(`A bug in ${place} was passed over, and some findings may be missing. ${cause}`);
  };
  // Timers and promises have no request to fail.
  process.on("uncaughtException", (error) => {
    report("background work", error);
  });
  return report;
}
