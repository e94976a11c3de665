import { parentPort } from "node:worker_threads";
import { InputError } from "../../core/input-error";
import type { Reply, Request } from "./pool";
import { tasks } from "./tasks";

parentPort?.on("message", (request: Request) => void answer(request));

async function answer({ task, args }: Request): Promise<void> {
  let reply: Reply;
  try {
    reply = { result: await (tasks[task] as (...args: readonly unknown[]) => unknown)(...args) };
  } catch (error) {
    reply = { failure: error instanceof Error ? error.message : String(error), badInput: error instanceof InputError };
  }
  parentPort?.postMessage(reply);
}
