/** Is told of an exception that only a bug can cause. `place` names what failed, such as a rule. */
export type BugReporter = (place: string, error: unknown) => void;

/** For a run that has no use for a partial result. */
export const rethrow: BugReporter = (_place, error) => {
  throw error;
};
