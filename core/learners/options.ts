import { InputError } from "../support/input-error";
import { listed } from "../support/wording";
import type { Options } from "./learner";

/** The first choice is the default. */
export function choiceOf<Choice extends string>(options: Options, name: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === (options[name] ?? choices[0]));
  if (choice !== undefined) return choice;
  throw new InputError(`The option ${name} must be ${listed(choices, "or")}.`);
}

export function countOf(options: Options, name: string, usual: number): number {
  const text = options[name];
  if (text === undefined) return usual;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InputError(`The option ${name} must be a whole number, 1 or more.`);
}
