import type { Visitor } from "../ranking/models/concordance";
import { pickExamples } from "../ranking/rule-trace";
import { sequenceAt } from "../support/packed";
import type { Doubt } from "./learned-check";

/** How many letters of context fewer than the closest word's a word may share and still be cited. */
const SLACK = 2;

/** The two words most like this spelling that give the letter at `position` this link. */
export function similarWords(
  { models, heldOutModels }: Doubt,
  letters: readonly number[],
  position: number,
  link: number,
): string[] {
  const likeness = new Map<number, number>();
  let best = 0;
  const consider: Visitor = (example, other, left, right) => {
    const shared = left + right + Math.min(left, right, 1);
    if (other !== link || shared < best - SLACK) return;
    best = Math.max(best, shared);
    likeness.set(example, shared);
  };
  heldOutModels.concordance.visit(letters, position, 2, consider);
  if (best - SLACK <= 1) heldOutModels.concordance.visit(letters, position, 1, consider);
  const examples = [...likeness].filter(([, shared]) => shared >= best - SLACK).map(([example]) => example);
  const length = (example: number): number => sequenceAt(models.joint.corpus.spellings, example).length;
  return pickExamples(
    models,
    examples.slice(0, 500),
    2,
    (example) => (likeness.get(example) ?? 0) - length(example) / 20,
  );
}
