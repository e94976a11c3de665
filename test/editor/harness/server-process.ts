import { readdirSync, readFileSync, readlinkSync } from "node:fs";

/** The ids of the language servers that a scenario's window has started: they run in its own workspace folder. */
export function serverProcesses(folder: string) {
  const isServer = (pid: string) => {
    try {
      return (
        readlinkSync(`/proc/${pid}/cwd`) === folder &&
        readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("dist/server.js")
      );
    } catch {
      // It has ended, or is another user's.
      return false;
    }
  };
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name) && isServer(name))
    .map(Number);
}
