import { availableParallelism } from "node:os";
import type { Run } from "./pool";

/** What a front end lends the engine for one job. */
export interface Host {
  readonly run: Run;
  /** Whether stored results may be read and written. */
  readonly usesCache: boolean;
  /** Takes a remark for the user that is not part of the result. */
  readonly notify: Notify;
  readonly withProgress: <Result>(work: (progress: Progress) => Promise<Result>) => Promise<Result>;
}

/** `fraction` runs from 0 to 1 over all the stages. */
export type Progress = (stage: string, fraction: number) => void;

export type Notify = (message: string) => void;

/** Past this, more workers cost memory and save little. */
export const MOST_DEFAULT_JOBS = 8;

export function defaultJobs(): number {
  return Math.min(MOST_DEFAULT_JOBS, availableParallelism());
}

/** For a front end that shows no progress. */
export const withoutProgress: Host["withProgress"] = (work) => work(() => undefined);
