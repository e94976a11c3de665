import type { Example } from "../../core/align/corpus";
import { spellJointly } from "../../core/features/spell/phone-search";
import { sameSequence } from "../../core/support/packed";
import { Random } from "../../core/support/random";
import { readLexicon } from "../../server/engine/files";
import { requireData } from "../support/data";
import { errorPercent, readTable } from "./measuring";
import { Examiner } from "./ranking/examiner";
import { Planter } from "./ranking/planter";
import { atMost, figure, type Row, type Suite } from "./suite";

const SLIPS = ["misspell", "omit-letter"] as const;
const SLIP_COUNT = 300;

export const spellSuites: readonly Suite[] = [
  { name: "spell-joint-ngram", run: () => onCmudict("joint-ngram", 46) },
  { name: "spell-directl-plus", run: () => onCmudict("directl-plus") },
  { name: "spell-slips", run: () => Promise.resolve(onSlips()) },
];

async function onCmudict(learner: string, target?: number): Promise<Row[]> {
  const train = requireData("data/cmudict-split/train.tsv");
  const invertCorpus = readTable("data/cmudict-split/test.tsv").map(([word, phones]) => [phones, word]);
  const errors = await errorPercent(["spell", "--lexicon", train, "--learner", learner], invertCorpus);
  const what = `Word errors of spell with ${learner}`;
  return [target === undefined ? figure(what, errors, "%") : atMost(what, errors, target, "%")];
}

/** Whether a headword is better restored by spelling its phones afresh than by the ranker's first repair. */
function onSlips(): Row[] {
  const { lexicon } = readLexicon(requireData("data/sigmorphon2021/dut_train.tsv"));
  const truths: readonly Example[] = lexicon.entries();
  const slips = new Planter(truths, lexicon.notation, new Random(2)).plant(SLIP_COUNT, SLIPS);
  const entries = [...truths];
  for (const slip of slips) entries[slip.index] = slip;
  const examiner = new Examiner(entries, lexicon.notation);
  const { predictor, alphabet, heldOut } = examiner.ranker.heldOutModels.joint;
  const outcomes = slips.map(({ index, kind }) => {
    const encoded = examiner.encodedAt(index);
    const { letters } = examiner.idsOf(truths[index]);
    const repair = examiner.ranker.assess(encoded).repairs.at(0);
    const places = encoded.phones.map((phone) => (other: number) => other === phone);
    const spelled = heldOut.without(encoded.fold, () => spellJointly(predictor, alphabet, places, 1)).at(0);
    const [byRepair, bySpeller] = [repair, spelled].map((guess) => sameSequence(guess?.letters ?? [], letters));
    return { kind, byRepair, bySpeller, isRespelled: repair !== undefined && repair.letters !== encoded.letters };
  });
  return SLIPS.flatMap((slip) => {
    const own = outcomes.filter(({ kind }) => kind === slip);
    const share = (holds: (outcome: (typeof own)[number]) => boolean): number =>
      (100 * own.filter(holds).length) / own.length;
    return [
      figure(
        `${slip}: restored by the first repair`,
        share(({ byRepair }) => byRepair),
        "%",
      ),
      figure(
        `${slip}: restored by the speller`,
        share(({ bySpeller }) => bySpeller),
        "%",
      ),
      figure(
        `${slip}: the first repair is a respelling`,
        share(({ isRespelled }) => isRespelled),
        "%",
      ),
      figure(
        `${slip}: it is, and the speller restores it`,
        share(({ isRespelled, bySpeller }) => isRespelled && bySpeller),
        "%",
      ),
    ];
  });
}
