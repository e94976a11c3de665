import { InvalidArgumentError, Option, type Command } from "commander";
import type { AlignerName } from "../../core/align";
import { InputError } from "../../core/input-error";
import { learnerNamed } from "../../core/learners";
import type { Options } from "../../core/learners/learner";
import { listed, shortened } from "../../core/support/wording";
import type { Method } from "../engine/train";

/** The options of every command that trains a learner of the user's choice. */
export interface MethodOptions {
  readonly option?: Options;
  readonly aligner?: AlignerName;
}

export function withMethodOptions(command: Command): Command {
  return command.addOption(
    new Option("--option <name=value>", "set an option of the learner; may be repeated").argParser(addAssignment),
  );
}

/** Each learner takes the options that it knows. One that none of them knows is refused. */
export function methodsOf(names: readonly string[], { option = {} }: MethodOptions): Method[] {
  const learners = [...new Set(names)].map(learnerNamed);
  const known = new Map(learners.flatMap(({ options = {} }) => Object.entries(options)));
  const unknown = Object.keys(option).find((name) => !known.has(name));
  if (unknown !== undefined) {
    const help = Array.from(known, ([name, line]) => `\n  ${name}: ${line}`).join("");
    const owners = listed([...new Set(names)], "or");
    throw new InputError(
      `There is no option "${shortened(unknown)}" for ${owners}. ${help ? `The options are:${help}` : "There are none."}`,
    );
  }
  return learners.map((learner) => ({
    learner,
    options: Object.fromEntries(Object.entries(option).filter(([name]) => name in (learner.options ?? {}))),
  }));
}

function addAssignment(text: string, earlier: Options = {}): Options {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("It must be NAME=VALUE.");
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}
