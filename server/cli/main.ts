import { CommanderError } from "commander";
import { InputError } from "../../core";
import { program } from "./program";
import { endWhenOutputFails, note } from "./terminal";

endWhenOutputFails();

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
  const message = error instanceof Error ? error.message : String(error);
  note(error instanceof InputError ? message : `Could not finish: ${message}`);
  process.exit(2);
});
