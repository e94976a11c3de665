import { InvalidArgumentError, Option, type Command } from "commander";
import {
  DEFAULT_ALIGNER,
  InputError,
  learnerNamed,
  learners,
  listed,
  shortened,
  type AlignerChoice,
  type AlignerName,
  type Options,
  type PinyinTable,
} from "../../core";
import type { Approach } from "../engine/guess";
import type { Method } from "../engine/train";
import { alignerOption, stressOption } from "./options";
import { pinyinOption } from "./pinyin";

/** The options of every command that trains a learner of the user's choice. */
export interface MethodOptions {
  readonly option?: Options;
  readonly aligner?: AlignerName;
  readonly pinyin?: PinyinTable;
  readonly stress?: string;
}

export function withMethodOptions(command: Command): Command {
  return command
    .addOption(settingOption())
    .addOption(alignerOption())
    .addOption(pinyinOption())
    .addOption(stressOption());
}

export function alignerOf({ pinyin, aligner = DEFAULT_ALIGNER }: MethodOptions): AlignerChoice {
  return pinyin ?? aligner;
}

export function settingOption(): Option {
  return new Option("--option <name=value>", "set an option of the learner; may be repeated").argParser(addAssignment);
}

/** For a command that takes several learners. */
export function learnersOption(purpose: string, usual: string): Option {
  const names = learners.map(({ name }) => name).join(", ");
  return new Option("--learner <name>", `${purpose}; may be repeated: ${names} (default: ${usual})`).argParser(
    (name, earlier?: string[]) => [...new Set(earlier).add(learnerNamed(name).name)],
  );
}

/** Each learner takes the options that it knows. One that none of them knows is refused. */
export function methodsOf(names: readonly string[], { option = {}, stress }: MethodOptions): Method[] {
  const chosen = names.map((name) => learnerNamed(name, { stress }));
  const known = new Map(chosen.flatMap(({ options = {} }) => Object.entries(options)));
  const unknown = Object.keys(option).find((name) => !known.has(name));
  if (unknown !== undefined) {
    const help = Array.from(known, ([name, line]) => `\n  ${name}: ${line}`).join("");
    const owners = listed(names, "or");
    throw new InputError(
      `There is no option "${shortened(unknown)}" for ${owners}. ${help ? `The options are:${help}` : "There are none."}`,
    );
  }
  return chosen.map((learner) => ({
    learner,
    options: {
      ...Object.fromEntries(Object.entries(option).filter(([name]) => name in (learner.options ?? {}))),
      stress,
    },
  }));
}

function addAssignment(text: string, earlier: Options = {}): Options {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("It must be NAME=VALUE.");
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

/** Whoever names a learner, or how it is trained, gets that learner alone. */
export function approachOf(options: MethodOptions & { readonly learner: string }, command: Command): Approach {
  const isPlain = ["learner", "option", "aligner", "pinyin", "stress"].some(
    (name) => command.getOptionValueSource(name) === "cli",
  );
  return isPlain ? { method: methodsOf([options.learner], options)[0], aligner: alignerOf(options) } : {};
}
