import type { Example } from "../../../core/align/corpus";
import { judgeHalfByNetwork } from "../../../core/ranking/models/recurrent";
import type { SecondOpinionData } from "../../../core/ranking/models/second-opinion";
import type { Scorer } from "../../../core/ranking/scorer";
import { sameSequence } from "../../../core/support/packed";
import { Random } from "../../../core/support/random";
import { wordKey } from "../../../core/support/text";
import { lexiconComparand, voiceComparand } from "../../../server/engine/comparands";
import { voiceOf } from "../../../server/engine/espeak";
import { readLexicon } from "../../../server/engine/files";
import { tasks } from "../../../server/engine/tasks";
import { requireData } from "../../support/data";
import { caseOf, labelledCases, type Case } from "./cases";
import type { Examiner } from "./examiner";
import { correctionsOf, type Source } from "./lexicons";
import { OTHER_SLIPS, PLAIN_SLIPS, Planter, SUBTLE_SLIPS } from "./planter";

const CHANGES = 1500;

/** The labelled entries again, with all of the lexicon's second opinions, and with the last of them alone. */
export async function opinionCases(source: Source, examiner: Examiner): Promise<Case[][]> {
  const { corpus, marginals } = examiner.data;
  const opinions: SecondOpinionData[] = [];
  for (const name of source.compareWith ?? []) {
    const voice = voiceOf(name);
    const other = voice ? voiceComparand(voice, false) : lexiconComparand(name, readLexicon(requireData(name)).lexicon);
    const read = await other.read(() => examiner.entries.map(({ headword }) => headword));
    opinions.push(tasks.learnSecondOpinion(name, read, corpus, marginals.stems.keys)!);
  }
  const choices = opinions.length > 1 ? [opinions, opinions.slice(-1)] : [opinions];
  return choices.map((chosen) => labelledCases(source, examiner, examiner.rankerWith({ opinions: chosen })));
}

/** The same under `--thorough`. */
export function recurrentCases(source: Source, examiner: Examiner): Case[] {
  const { corpus, marginals } = examiner.data;
  const recurrent = new Float32Array(2 * corpus.folds.length);
  for (const half of [0, 1] as const) judgeHalfByNetwork(corpus, marginals.stems.keys, half, recurrent);
  return labelledCases(source, examiner, examiner.rankerWith({ recurrent }));
}

/**
 * Entries with a former pronunciation: `damaged` by a subtle slip, `badly damaged` by a plain one, `mended` from
 * either, or `corrected` by maintainers.
 */
export function changeCases({ name }: Source, examiner: Examiner, scorer: Scorer): Case[] {
  const { entries, notation } = examiner;
  const ranker = examiner.rankerWith({}, scorer);
  const random = new Random(3);
  const cases: Case[] = [];
  const add = (kind: string, index: number, now: Example, before: Example) => {
    const [{ phones }, { phones: former }] = [now, before].map((each) => examiner.idsOf(each));
    if (![...phones, ...former].includes(-1) && !sameSequence(phones, former))
      cases.push(caseOf(ranker, { ...examiner.encodedAt(index), phones, former }, kind));
  };
  const planter = new Planter(entries, notation, random);
  for (const slip of planter.plant(CHANGES, SUBTLE_SLIPS)) add("damaged", slip.index, slip, entries[slip.index]);
  for (const slip of planter.plant(CHANGES / 5, [...SUBTLE_SLIPS, "drop", "substitute", "insert"]))
    add("mended", slip.index, entries[slip.index], slip);
  for (const slip of planter.plant(CHANGES, [...PLAIN_SLIPS, ...OTHER_SLIPS]))
    add("badly damaged", slip.index, slip, entries[slip.index]);
  const indexOf = new Map(entries.map(({ headword }, index) => [wordKey(headword), index]));
  for (const { headword, former, symbols } of ["cmudict-0.6d", "icelandic"].includes(name) ? correctionsOf(name) : []) {
    const index = indexOf.get(wordKey(headword));
    if (index !== undefined) add("corrected", index, { headword, symbols }, { headword, symbols: former });
  }
  return cases;
}
