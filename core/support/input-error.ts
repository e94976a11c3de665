/** Where bad input stands, and what is wrong with it. */
export interface InputFault {
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** The message without the file and line. */
  readonly cause?: string;
}

/** Input that cannot be used at all. Its message is for the user, and is shown without a stack trace. */
export class InputError extends Error implements InputFault {
  readonly file?: string;
  readonly line?: number;
  override readonly cause: string;

  constructor(message = "", { file, line, cause = message }: InputFault = {}) {
    super(message);
    [this.file, this.line, this.cause] = [file, line, cause];
  }
}
