import type { Command } from "commander";

export function addLsp(program: Command): void {
  program
    .command("lsp")
    .description("run the language server, for any editor")
    .option("--stdio", "speak the protocol on standard input and output (the default)")
    .option("--clientProcessId <pid>", "end when this process does")
    .action(async () => {
      // Loaded late, so that the other commands start faster.
      const { serve } = await import("../lsp/server");
      serve("stdio");
    });
}
