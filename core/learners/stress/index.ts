import type { Corpus } from "../../align/corpus";
import type { Learner, Options } from "../learner";
import { choiceOf } from "../options";
import { after } from "./after";
import { before } from "./before";
import { constrained } from "./constrained";
import { joint, type StressMethod } from "./method";
import { marksStress } from "./patterns";

const methods: readonly StressMethod[] = [joint, constrained, after, before];

/** The values of the option `stress`. The first leaves the choice to the learner. */
export const stressChoices = ["auto", ...methods.map(({ name }) => name)];

export interface StressedModel {
  readonly method: string;
  readonly stress: unknown;
  readonly learned: unknown;
}

/** The learner, with stress predicted by the method that the option `stress` names (Jiampojamarn 2011, 4.3). */
export function withStress(learner: Learner): Learner<StressedModel> {
  const methodNamed = (name: string): StressMethod => methods.find((method) => method.name === name) ?? joint;
  const methodFor = (corpus: Corpus, options: Options): StressMethod => {
    const choice = choiceOf(options, "stress", stressChoices);
    if (!marksStress(corpus)) return joint;
    if (choice !== "auto") return methodNamed(choice);
    return learner.seesWholeWord ? joint : constrained;
  };
  return {
    name: learner.name,
    options: learner.options,
    parts(corpus, options) {
      const others = Object.fromEntries(Object.entries(options).filter(([name]) => name !== "stress"));
      return [{ learner, corpus: methodFor(corpus, options).recode?.(corpus) ?? corpus, options: others }];
    },
    train(corpus, options = {}, [learned] = []) {
      const method = methodFor(corpus, options);
      return { method: method.name, stress: method.train(corpus), learned };
    },
    open: ({ method, stress, learned }, alphabet) =>
      methodNamed(method).open(stress, alphabet, (own) => learner.open(learned, own)),
  };
}
