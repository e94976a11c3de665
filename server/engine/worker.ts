import { constants, getPriority, setPriority } from "node:os";
import { parentPort, workerData } from "node:worker_threads";
import { InputError } from "../../core/support/input-error";
import { isFailedAllocation, type Reply, type Request } from "./pool";
import { tasks } from "./tasks";

/** A third of the usual share of a busy core: the editor goes first, and learning still ends on a loaded machine. */
const NICENESS = 5;

if (workerData === true) lowerPriority();
parentPort?.on("message", (request: Request) => void answer(request));

async function answer({ task, args }: Request): Promise<void> {
  let reply: Reply;
  try {
    reply = { result: await (tasks[task] as (...args: readonly unknown[]) => unknown)(...args) };
  } catch (error) {
    // Ending the thread frees all that it holds, and the pool tries the task again.
    if (isFailedAllocation(error)) throw error;
    reply = { failure: error instanceof Error ? error.message : String(error), badInput: error instanceof InputError };
  }
  parentPort?.postMessage(reply);
}

function lowerPriority(): void {
  try {
    setPriority(Math.min(constants.priority.PRIORITY_LOW, getPriority() + NICENESS));
  } catch {
    // A sandbox may forbid it, and the work is the same.
  }
}
