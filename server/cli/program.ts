import { Command } from "commander";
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
import { addTrain } from "./train";
import { write, writeError } from "./terminal";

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

export const program = new Command("phonolint").description(description).version(version).exitOverride();
program.configureOutput({ writeOut: write, writeErr: writeError });
program.showHelpAfterError("Add --help to see the usage.");
for (const add of commands) add(program);
