import { createRequire } from "node:module";
import type { Command } from "commander";

export function addLsp(program: Command): void {
  program
    .command("lsp")
    .description("run the language server, for any editor")
    .option("--stdio", "speak the protocol on standard input and output (the default)")
    .option("--clientProcessId <pid>", "end when this process does")
    .action(({ stdio }: { stdio?: boolean }) => {
      // The server takes its transport from the process's arguments.
      if (!stdio) process.argv.push("--stdio");
      // The extension's own bundle, so that no other command waits for it to load.
      createRequire(__filename)("./server.js");
    });
}
