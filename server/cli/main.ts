#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError } from "../../core";
import { description, version } from "../../package.json";
import { addAdd } from "./add";
import { addAlign } from "./align";
import { addCheck } from "./check";
import { addConvert } from "./convert";
import { addDiff } from "./diff";
import { addEvaluate } from "./evaluate";
import { addExplain } from "./explain";
import { addFind } from "./find";
import { addLsp } from "./lsp";
import { addMerge } from "./merge";
import { addMine } from "./mine";
import { addMissing } from "./missing";
import { addPredict } from "./predict";
import { addReport } from "./report";
import { addReview } from "./review";
import { addRewrite } from "./rewrite";
import { addRules } from "./rules";
import { addSay } from "./say";
import { addSpell } from "./spell";
import { addSuggest } from "./suggest";
import { endWhenOutputFails, note, write, writeError } from "./terminal";
import { addTrain } from "./train";

const commands = [
  addCheck,
  addPredict,
  addMissing,
  addAdd,
  addReview,
  addFind,
  addRewrite,
  addDiff,
  addMerge,
  addSay,
  addExplain,
  addEvaluate,
  addTrain,
  addRules,
  addAlign,
  addSpell,
  addSuggest,
  addMine,
  addConvert,
  addReport,
  addLsp,
];

const program = new Command("phonolint").description(description).version(version).exitOverride();
program.configureOutput({ writeOut: write, writeErr: writeError });
program.showHelpAfterError("Add --help to see the usage.");
for (const add of commands) add(program);
endWhenOutputFails();

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
  const message = error instanceof Error ? error.message : String(error);
  note(error instanceof InputError ? message : `Could not finish: ${message}`);
  process.exit(2);
});
