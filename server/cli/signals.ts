import { setImmediate as nextTurn } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/**
 * Tidies up if a signal ends the work. A handler runs only when the main thread is free, so at all other times
 * signals are left to the system, which ends the process at once.
 */
export async function tidyOnSignal<T>(tidy: () => void, work: () => Promise<T>): Promise<T> {
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, end);
  };
  const end = (signal: NodeJS.Signals): void => {
    tidy();
    stopListening();
    // A shell stops its loop or script only for a command that the signal itself ended.
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, end);
  try {
    return await work();
  } finally {
    // A signal that came while the thread was busy would be lost. Two turns have one whole poll between them.
    await nextTurn();
    await nextTurn();
    stopListening();
  }
}
