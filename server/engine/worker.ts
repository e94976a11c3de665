import { parentPort } from "node:worker_threads";
import { InputError } from "../../core/input-error";
import type { Reply, Request } from "./pool";
import { tasks } from "./tasks";

parentPort?.on("message", ({ task, args }: Request) => {
  let reply: Reply;
  try {
    reply = { result: (tasks[task] as (...args: readonly unknown[]) => unknown)(...args) };
  } catch (error) {
    reply = { failure: error instanceof Error ? error.message : String(error), badInput: error instanceof InputError };
  }
  parentPort?.postMessage(reply);
});
