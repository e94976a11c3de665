import { learnedChecks } from "../checks";
import type { Finding } from "../checks/finding";
import type { Doubt } from "../checks/learned-check";
import type { Entry } from "../formats/block";
import { odditiesOf } from "../ranking/excuses";
import type { LexiconModels } from "../ranking/lexicon-models";
import { assessPair } from "../ranking/mismatch";
import { DISAGREES } from "../ranking/ranker";
import type { BugReporter } from "../support/bugs";
import { difference } from "../support/difference";
import { sameSequence, sequenceAt } from "../support/packed";
import { listed } from "../support/wording";

/** A French verb has some forty. */
const MOST_FORMS = 60;

/** What the models make of one entry, however low its score. */
export interface Judgement {
  readonly finding: Finding & { readonly entry: Entry; readonly score: number };
  readonly oddities: readonly string[];
  /** Equal for the forms of one stem that the same change would mend. */
  readonly errorKey?: string;
  /** The other forms of its stem that start with the same phones, up to the end of the error. */
  readonly likeForms: readonly Entry[];
}

/** `undefined` for an entry that cannot be judged. A bug in the ranking or in one rule costs only what it concerns. */
export function judgeEntry(
  models: LexiconModels,
  entry: Entry,
  former: readonly string[] | undefined,
  reportBug: BugReporter,
): Judgement | undefined {
  const guarded = <Result>(place: string, work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      reportBug(place, error);
      return undefined;
    }
  };
  return models.without(entry.headword, () => {
    const doubt = guarded("the ranking", () => doubtAbout(models, entry, former));
    if (!doubt) return undefined;
    for (const check of learnedChecks) {
      const fault = guarded(`the rule ${check.name}`, () => check.explain(doubt));
      if (!fault) continue;
      const { name: rule, severity } = check;
      const score = Math.fround(doubt.assessment.score);
      const message = fault.message + outsideSources(doubt, former);
      const finding = { ...fault, message, rule, severity, entry, block: entry.block, score };
      return { finding, oddities: odditiesOf(doubt.assessment), ...familyError(doubt) };
    }
    return undefined;
  });
}

function doubtAbout(models: LexiconModels, entry: Entry, former?: readonly string[]): Doubt | undefined {
  const { ranker } = models;
  const encoded = models.encode(entry, former);
  if (!encoded || !ranker) return undefined;
  return { models, heldOutModels: ranker.heldOutModels, entry, encoded, assessment: assessPair(ranker, encoded) };
}

/** Quotes the other lexicons that disagree, and what the entry said before. */
function outsideSources({ models, assessment: { outside } }: Doubt, former?: readonly string[]): string {
  const quotes = (outside?.opinions ?? [])
    .filter(({ margin }) => margin > DISAGREES)
    .map(({ source, quote }) => `${source} has ${quote}`);
  const before = former && outside?.former ? ` Before this change it was ${models.lexicon.reader.join(former)}.` : "";
  return (quotes.length > 0 ? ` ${listed(quotes)}.` : "") + before;
}

function familyError({
  models,
  heldOutModels,
  entry,
  encoded,
  assessment,
}: Doubt): Pick<Judgement, "errorKey" | "likeForms"> {
  const [repair, family] = [assessment.repairs.at(0), assessment.evidence?.withoutFamily.family];
  if (family === undefined || repair?.letters !== encoded.letters) return { likeForms: [] };
  const { start, end, otherEnd } = difference(encoded.phones, repair.phones);
  const beginning = encoded.phones.slice(0, end);
  const likeForms = heldOutModels.familyJoint
    .membersOf(family)
    .filter((example) => sameSequence(sequenceAt(models.joint.corpus.pronunciations, example).slice(0, end), beginning))
    .flatMap((example) => models.entryAt(example) ?? [])
    .filter((other) => other !== entry)
    .slice(0, MOST_FORMS);
  return {
    errorKey: [family, start, beginning.join(), repair.phones.slice(start, otherEnd).join()].join(" "),
    likeForms,
  };
}
