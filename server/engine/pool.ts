import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { InputError } from "../../core/input-error";
import type { Tasks } from "./tasks";

export interface Request {
  readonly task: keyof Tasks;
  readonly args: readonly unknown[];
}

export type Reply = { readonly result: unknown } | { readonly failure: string; readonly badInput: boolean };

/** Runs a task, somewhere. */
export type Run = <Name extends keyof Tasks>(
  task: Name,
  ...args: Parameters<Tasks[Name]>
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

interface Job extends Request {
  readonly signal?: AbortSignal;
  /** The number of its runner; later ones are higher. */
  readonly runner: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Idle workers hold their models' memory, so they are ended after this long. */
const IDLE_MS = 1000;

/** Worker threads, started when there is work and ended when there is none. */
export class WorkerPool {
  private queue: Job[] = [];
  private readonly busy = new Map<Worker, Job>();
  private idle: Worker[] = [];
  private runnerCount = 0;
  private idleTimer?: NodeJS.Timeout;

  constructor(
    private readonly size: number,
    private readonly script = join(__dirname, "worker.js"),
  ) {}

  /** When `signal` aborts, every task run through the result is dropped, and its worker is ended mid-task. */
  runner(signal?: AbortSignal): Run {
    signal?.addEventListener("abort", () => {
      this.cancel(signal);
    });
    const runner = this.runnerCount++;
    return (task, ...args) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        // The newest work goes first: a lexicon that was just opened or edited is the one that the user is waiting for.
        const place = this.queue.findLastIndex((job) => job.runner >= runner) + 1;
        this.queue.splice(place, 0, { task, args, signal, runner, resolve, reject });
        this.dispatch();
      });
  }

  private dispatch(): void {
    clearTimeout(this.idleTimer);
    while (this.busy.size < this.size) {
      const job = this.queue.shift();
      if (!job) break;
      const worker = this.idle.pop() ?? this.start();
      this.busy.set(worker, job);
      worker.ref();
      worker.postMessage({ task: job.task, args: job.args } satisfies Request);
    }
    if (this.busy.size > 0) return;
    this.idleTimer = setTimeout(() => {
      for (const worker of this.idle.splice(0)) void worker.terminate();
    }, IDLE_MS).unref();
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.on("message", (reply: Reply) => {
      const job = this.busy.get(worker);
      if (!job) return;
      this.busy.delete(worker);
      this.idle.push(worker);
      worker.unref();
      if ("result" in reply) job.resolve(reply.result);
      else job.reject(reply.badInput ? new InputError(reply.failure) : new Error(reply.failure));
      this.dispatch();
    });
    worker.on("error", (error) => {
      this.drop(worker, error);
    });
    worker.on("exit", () => {
      this.drop(worker, new Error("a worker thread stopped"));
    });
    return worker;
  }

  private drop(worker: Worker, reason: unknown): void {
    this.busy.get(worker)?.reject(reason);
    this.busy.delete(worker);
    this.idle = this.idle.filter((other) => other !== worker);
    this.dispatch();
  }

  private cancel(signal: AbortSignal): void {
    for (const job of this.queue) if (job.signal === signal) job.reject(signal.reason);
    this.queue = this.queue.filter((job) => job.signal !== signal);
    for (const [worker, job] of [...this.busy]) {
      if (job.signal !== signal) continue;
      this.drop(worker, signal.reason);
      void worker.terminate();
    }
  }
}
