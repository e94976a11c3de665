import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { InputError } from "../../core/support/input-error";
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

export interface PoolOptions {
  readonly script?: string;
  /** Whether the workers give way to other threads, where the system lets a thread do so. */
  readonly lowPriority?: boolean;
  /** Called for the first worker that dies and is replaced. */
  readonly tell?: (message: string) => void;
}

interface Job extends Request {
  readonly signal?: AbortSignal;
  readonly leavesCore?: () => boolean;
  /** Whether a worker has died of it, or during it. */
  readonly isRetry?: boolean;
  /** The number of its runner; later ones are higher. */
  readonly runner: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Idle workers hold their models' memory, so they are ended after this long. */
const IDLE_MS = 1000;
/** The models lie outside the heap, and what a worker makes within it dies young. More room would only cost memory. */
const YOUNG_MB = 12;

/** Elsewhere, a priority belongs to the whole process. */
export const THREADS_HAVE_PRIORITY = process.platform === "linux";

/** Worker threads, started when there is work and ended when there is none. One that dies is replaced. */
export class WorkerPool {
  private queue: Job[] = [];
  private readonly busy = new Map<Worker, Job>();
  private idle: Worker[] = [];
  private runnerCount = 0;
  private idleTimer?: NodeJS.Timeout;
  private hasTold = false;

  constructor(
    private readonly size: number,
    private readonly options: PoolOptions = {},
  ) {}

  /**
   * When `signal` aborts, every task run through the result is dropped, and its worker is ended mid-task.
   * While `leavesCore` holds, none of the tasks is started on the last free core.
   */
  runner(signal?: AbortSignal, leavesCore?: () => boolean): Run {
    signal?.addEventListener("abort", () => {
      this.cancel(signal);
    });
    const runner = this.runnerCount++;
    return (task, ...args) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        // The newest work goes first: a lexicon that was just opened or edited is the one that the user is waiting for.
        const place = this.queue.findLastIndex((job) => job.runner >= runner) + 1;
        this.queue.splice(place, 0, { task, args, signal, leavesCore, runner, resolve, reject });
        this.dispatch();
      });
  }

  /** Lets the first two workers load while the caller is still reading its input. */
  startAhead(): void {
    while (this.idle.length + this.busy.size < Math.min(2, this.size)) {
      const worker = this.start();
      worker.unref();
      this.idle.push(worker);
    }
  }

  async endIdle(): Promise<void> {
    await Promise.all(this.idle.splice(0).map((worker) => worker.terminate()));
  }

  private dispatch(): void {
    clearTimeout(this.idleTimer);
    while (this.busy.size < this.size) {
      const isLastCore = this.busy.size >= Math.max(1, availableParallelism() - 1);
      const place = this.queue.findIndex(({ leavesCore }) => !(isLastCore && leavesCore?.()));
      if (place < 0) break;
      const [job] = this.queue.splice(place, 1);
      const worker = this.idle.pop() ?? this.start();
      this.busy.set(worker, job);
      worker.ref();
      worker.postMessage({ task: job.task, args: job.args } satisfies Request);
    }
    if (this.busy.size > 0) return;
    this.idleTimer = setTimeout(() => void this.endIdle(), IDLE_MS).unref();
  }

  private start(): Worker {
    const { script = join(__dirname, "worker.js"), lowPriority = false } = this.options;
    const worker = new Worker(script, {
      // A program that uses the library may have been started with flags that a worker refuses.
      execArgv: process.execArgv.some((flag) => /^(--input-type|--eval|--print|-[ep]$)/.test(flag)) ? [] : undefined,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MB },
      workerData: lowPriority && THREADS_HAVE_PRIORITY,
    });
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
    worker.on("error", (error: NodeJS.ErrnoException) => {
      const isMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY" || isFailedAllocation(error);
      this.replace(worker, isMemory ? "ran out of memory" : `stopped (${error.message})`);
    });
    worker.on("exit", () => {
      this.replace(worker, "stopped");
    });
    return worker;
  }

  /** A task is tried twice: one that ends two workers would end any number. */
  private replace(worker: Worker, fate: string): void {
    const job = this.busy.get(worker);
    this.busy.delete(worker);
    this.idle = this.idle.filter((other) => other !== worker);
    if (job?.isRetry) job.reject(new Error(`a worker thread ${fate}, and so did its replacement`));
    else if (job) {
      this.queue.unshift({ ...job, isRetry: true });
      if (!this.hasTold) this.options.tell?.(`A worker thread ${fate}. Another has taken over its task.`);
      this.hasTold = true;
    }
    this.dispatch();
  }

  private cancel(signal: AbortSignal): void {
    for (const job of this.queue) if (job.signal === signal) job.reject(signal.reason);
    this.queue = this.queue.filter((job) => job.signal !== signal);
    for (const [worker, job] of [...this.busy]) {
      if (job.signal !== signal) continue;
      this.busy.delete(worker);
      job.reject(signal.reason);
      void worker.terminate();
    }
    this.dispatch();
  }
}

/** Typed arrays lie outside the heap, so their lack of memory comes as an exception. */
export function isFailedAllocation(error: unknown): boolean {
  return error instanceof RangeError && /allocation failed|out of memory/i.test(error.message);
}
