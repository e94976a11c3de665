import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { tempFile, tempFolder } from "./temp";

/** A value for NODE_OPTIONS, under which a process's first so many worker threads die as they start. */
export function dyingWorkers(count: number): string {
  return inEachWorker(`if (threadId <= ${count}) process.exit(1);`);
}

/** Under these NODE_OPTIONS no worker thread starts work until it is released, so a test can act during learning. */
export function heldWorkers(): { nodeOptions: string; release: () => void } {
  const gate = join(tempFolder(), "open");
  const nodeOptions = inEachWorker(
    `while (!require("node:fs").existsSync(${JSON.stringify(gate)})) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);`,
  );
  const release = (): void => {
    writeFileSync(gate, "");
  };
  return { nodeOptions, release };
}

function inEachWorker(code: string): string {
  const preload = `const { threadId } = require("node:worker_threads"); if (threadId > 0) { ${code} }`;
  return `--require ${JSON.stringify(tempFile(preload, "preload.cjs"))}`;
}
