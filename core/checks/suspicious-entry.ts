import { MOST_LETTERS, MOST_PHONES_A_LETTER } from "../align/em";
import { pickExamples } from "../rule-trace";
import { difference } from "../support/difference";
import { sequenceAt } from "../support/packed";
import { counted, listed, shortened } from "../support/wording";
import { disputedLetters, repairOfPhones, type Doubt, type LearnedCheck } from "./learned-check";

export const suspiciousEntry: LearnedCheck = {
  name: "suspicious-entry",
  severity: "warning",
  summary: "A pronunciation that the rest of the lexicon makes unlikely.",
  explain: (doubt) => ({ ...repairOfPhones(doubt), message: describe(doubt) }),
};

function describe(doubt: Doubt): string {
  const { learned, entry, subject, verdict } = doubt;
  const { alignment, repairs } = verdict;
  const word = shortened(entry.headword);
  if (!alignment) {
    const sizes = `${counted(subject.letters.length, "letter")} and ${counted(subject.phones.length, "phone")}`;
    const limits = `a word may have ${MOST_LETTERS} letters, and a letter ${MOST_PHONES_A_LETTER} phones`;
    return `${word} cannot be aligned, so nothing is learned from it: it has ${sizes}, and ${limits}.`;
  }
  if (repairs.length === 0) return `The rest of the lexicon suggests no other pronunciation of ${word}.`;
  const { phrasing, alphabet } = learned;
  const [repair] = repairs;
  const { start, end, otherEnd } = difference(subject.phones, repair.phones);
  const written = phrasing.phones(subject.phones.slice(start, end));
  const expected = phrasing.phones(repair.phones.slice(start, otherEnd));
  const disputed = disputedLetters(alignment, repair);
  const position = disputed.find((at) => alphabet.chunks[repair.links[at]].length > 0) ?? disputed[0];
  const letters = phrasing.quoted(subject.letters.slice(disputed[0], disputed[disputed.length - 1] + 1));
  let fault = `${word} has ${written} for ${letters}, where similar words have ${expected}.`;
  if (start === end) fault = `${word} has no ${expected} for ${letters}.`;
  if (start === otherEnd)
    fault = `No letter of ${word} accounts for the ${end === subject.phones.length ? "final " : ""}${written}.`;
  const examples = precedents(doubt, position, repair.links[position]);
  return `${fault} Expected ${phrasing.phones(repair.phones)}${examples.length > 0 ? `, as in ${listed(examples)}` : ""}.`;
}

/** The words most like this one that say the letter as the repair does. */
function precedents({ learned, subject }: Doubt, position: number, expected: number): string[] {
  const { concordance, corpus } = learned.judge;
  const likeness = new Map<number, number>();
  let best = 0;
  concordance.visit(subject.letters, position, (example, link, left, right) => {
    const shared = left + right + Math.min(left, right, 1);
    if (link !== expected || corpus.folds[example] === subject.fold || shared < best - 2) return;
    best = Math.max(best, shared);
    likeness.set(example, shared);
  });
  const examples = [...likeness].filter(([, shared]) => shared >= best - 2).map(([example]) => example);
  const length = (example: number): number => sequenceAt(corpus.spellings, example).length;
  return pickExamples(learned, examples, 2, (example) => (likeness.get(example) ?? 0) - length(example) / 20);
}
