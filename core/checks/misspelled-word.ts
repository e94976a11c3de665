import { difference } from "../support/difference";
import { sameSequence } from "../support/packed";
import { listed } from "../support/wording";
import { remedies, respelledHeadword, type LearnedCheck } from "./learned-check";
import { similarWords } from "./similar-words";

export const misspelledWord: LearnedCheck = {
  name: "misspelled-word",
  severity: "warning",
  summary: "A headword whose phones fit a slightly different spelling far better.",
  explain(doubt) {
    const { models, entry, encoded, assessment } = doubt;
    const repair = assessment.repairs.at(0);
    if (!repair || repair.letters === encoded.letters) return undefined;
    const { formatter, lexicon } = models;
    const meant = respelledHeadword(doubt, repair);
    const { start, end, otherEnd } = difference(encoded.letters, repair.letters);
    const [typed, needed] = [encoded.letters.slice(start, end), repair.letters.slice(start, otherEnd)].map((letters) =>
      formatter.quoted(letters),
    );
    let need = `its phones call for ${needed} where it has ${typed}`;
    const place = start === 0 ? "at the start" : `after ${formatter.quoted(encoded.letters.slice(0, start))}`;
    if (start === end) need = `its phones call for ${needed} ${place}`;
    if (start === otherEnd) need = `none of its phones calls for the ${typed} ${place}`;
    const listedEntries = lexicon.lookUp(meant);
    const homophone = listedEntries.find(({ symbols }) => sameSequence(symbols, entry.symbols));
    const twin = homophone ?? listedEntries.at(0);
    const sound = twin && (homophone ? "with the same phones" : `as ${lexicon.reader.join(twin.symbols)}`);
    const position = Math.min(start, repair.letters.length - 1);
    const examples = twin ? [] : similarWords(doubt, repair.letters, position, repair.links[position]);
    const support = twin
      ? ` ${twin.headword} is listed ${sound}.`
      : examples.length > 0
        ? ` Compare ${listed(examples)}.`
        : "";
    return {
      ...remedies(doubt),
      message: `${entry.headword} seems to be a misspelling of ${meant}: ${need}.${support}`,
      related: twin && [{ entry: twin, message: `${twin.headword} is listed ${sound}` }],
    };
  },
};
