import { MOST_LETTERS, MOST_PHONES_A_LETTER } from "../align/em";
import { lineNumberOf } from "../formats/block";
import { difference } from "../support/difference";
import { counted, listed, shortened } from "../support/wording";
import type { Fault } from "./finding";
import { describeSlip, disputedLetters, remedies, takenBy, type Doubt, type LearnedCheck } from "./learned-check";
import { similarWords } from "./similar-words";

/** In phones. */
const LONGEST_PLACE = 3;

export const suspiciousEntry: LearnedCheck = {
  name: "suspicious-entry",
  severity: "warning",
  summary: "A pronunciation that the rest of the lexicon makes unlikely.",
  explain: (doubt) => ({ ...remedies(doubt), ...describe(doubt) }),
};

function describe(doubt: Doubt): Pick<Fault, "message" | "related"> {
  const { models, entry, encoded, assessment } = doubt;
  const word = shortened(entry.headword);
  if (!assessment.alignment) {
    const sizes = `${counted(encoded.letters.length, "letter")} and ${counted(encoded.phones.length, "phone")}`;
    const limits = `a word may have ${MOST_LETTERS} letters, and a letter ${MOST_PHONES_A_LETTER} phones`;
    return { message: `${word} cannot be aligned, so nothing is learned from it: it has ${sizes}, and ${limits}.` };
  }
  const repair = assessment.repairs.at(0);
  if (!repair) return { message: `The rest of the lexicon suggests no likelier pronunciation of ${word}.` };
  const expected = `Expected ${models.formatter.pronunciation(repair.phones, entry.symbols)}`;
  const source = models.echoed(entry, -1) ?? models.echoed(entry, 1);
  if (source) {
    const side = lineNumberOf(source) <= lineNumberOf(entry) ? "above" : "below";
    return {
      message: `${word} has the pronunciation of ${shortened(source.headword)} just ${side} it, as if pasted from there. ${expected}.`,
      related: [{ entry: source, message: `${source.headword} has the same phones` }],
    };
  }
  // Where the two differ all along, there is no one place to name or to find examples for.
  const { start, end, otherEnd } = difference(encoded.phones, repair.phones);
  if (Math.min(end, otherEnd) - start > LONGEST_PLACE) {
    return { message: `${word} differs in several places from what its spelling suggests. ${expected}.` };
  }
  const [position = 0] = disputedLetters(doubt, repair);
  const examples = similarWords(doubt, encoded.letters, position, repair.links[position]);
  const asIn = examples.length > 0 ? `, as in ${listed(examples)}` : "";
  return { message: `${describeSlip(doubt, repair)} ${expected}${asIn}${takenBy(doubt)}.` };
}
