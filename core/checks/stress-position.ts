import { stressPatternOf } from "../ranking/models/stress-position";
import { pickExamples } from "../ranking/rule-trace";
import { sameSequence, sequenceAt } from "../support/packed";
import { listed } from "../support/wording";
import { remedies, type Doubt, type LearnedCheck } from "./learned-check";

const SYLLABLES = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];

export const stressPosition: LearnedCheck = {
  name: "stress-position",
  severity: "warning",
  summary: "A primary stress on another syllable than words of that shape, or the word's own stem, have it.",
  explain(doubt) {
    const { models, entry, encoded, assessment } = doubt;
    const { corpus } = models.joint;
    const [repair, stress] = [assessment.repairs.at(0), assessment.evidence?.withoutFamily.stress];
    const moved = repair?.letters === encoded.letters ? stressPatternOf(corpus, repair.phones) : undefined;
    if (!repair || !stress || moved?.vowels.length !== stress.vowels.length || moved.stressed === stress.stressed)
      return undefined;
    const consonants = (phones: readonly number[]): number[] =>
      phones.filter((phone) => !corpus.sounds[phone].vowel).map((phone) => corpus.bases[phone]);
    if (!sameSequence(consonants(repair.phones), consonants(encoded.phones))) return undefined;

    const named = (syllable: number): string =>
      syllable === stress.vowels.length - 1 ? "last" : (SYLLABLES.at(syllable) ?? `${syllable + 1}th`);
    const examples = wordsStressedAlike(doubt, stress.vowels.length - moved.stressed);
    const asIn = examples.length > 0 ? `, as in ${listed(examples)}` : "";
    const message =
      `${entry.headword} is stressed on its ${named(stress.stressed)} syllable rather than its ${named(moved.stressed)}. ` +
      `Expected ${models.formatter.pronunciation(repair.phones, entry.symbols)}${asIn}.`;
    return { ...remedies(doubt), message };
  },
};

/** On each side, in the order of the words' endings. */
const NEIGHBOURS = 30;

/** Words with the same ending whose stress is as many syllables from their end. */
function wordsStressedAlike({ models, heldOutModels, encoded }: Doubt, fromEnd: number): string[] {
  const { corpus, heldOut } = models.joint;
  const [, order] = heldOutModels.families.orders;
  const home = order.placeOf(encoded.letters);
  const shared = new Map<number, number>();
  for (
    let place = Math.max(0, home - NEIGHBOURS);
    place < Math.min(order.examples.length, home + NEIGHBOURS);
    place++
  ) {
    const example = order.examples[place];
    const pattern = heldOut.sees(example)
      ? stressPatternOf(corpus, sequenceAt(corpus.pronunciations, example))
      : undefined;
    if (pattern && pattern.vowels.length - pattern.stressed === fromEnd)
      shared.set(example, order.sharedAt(place, encoded.letters));
  }
  const alike = [...shared].filter(([, letters]) => letters >= 2).map(([example]) => example);
  return pickExamples(models, alike, 2, (example) => shared.get(example) ?? 0);
}
