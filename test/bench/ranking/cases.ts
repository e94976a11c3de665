import { alignCorpus } from "../../../core/align/aligned-corpus";
import { buildCorpus, type Example } from "../../../core/align/corpus";
import { foldOf } from "../../../core/align/folds";
import { jointNgram } from "../../../core/learners/joint-ngram";
import type { Notation } from "../../../core/phones/notation";
import { logProbOf, type EncodedEntry } from "../../../core/ranking/encoded-entry";
import { featureNames } from "../../../core/ranking/features";
import { countEdits } from "../../../core/ranking/models/edit-counts";
import { HeldOutModels } from "../../../core/ranking/models/held-out-models";
import { JointModel } from "../../../core/ranking/models/joint-model";
import { countMarginals } from "../../../core/ranking/models/marginals";
import { Ranker } from "../../../core/ranking/ranker";
import { editDistance } from "../../../core/support/difference";
import { sameSequence, sequenceAt } from "../../../core/support/packed";
import { Random } from "../../../core/support/random";
import type { Source } from "./lexicons";
import { OTHER_SLIPS, PLAIN_SLIPS, Planter, SUBTLE_SLIPS } from "./planter";

/** An entry's evidence as numbers, with the truth about it, so that any weights can be tried on it. */
export interface Case {
  /** `clean` for an entry as published, `real` for one that was later corrected, or else the kind of its slip. */
  readonly kind: string;
  /** How many entries it stands for. */
  readonly weight: number;
  /** Empty for a plain entry. */
  readonly features: Float32Array;
  /** Which repair restores the entry; -1 if none does. */
  readonly restoring: number;
  /** Of the likeliest repair over the entry, in nats. */
  readonly gain: number;
  /** How many edits part the entry from its held-out prediction. */
  readonly distance: number;
  /** Its score, if the screen passes over it. */
  readonly passed?: number;
}

export interface Cases {
  readonly name: string;
  readonly group: string;
  readonly entryCount: number;
  readonly featureNames: readonly string[];
  readonly cases: readonly Case[];
}

/** Judges the entries of one lexicon as the engine does, but keeps the evidence. */
export class Examiner {
  readonly ranker: Ranker;

  constructor(
    readonly entries: readonly Example[],
    private readonly notation: Notation,
  ) {
    const corpus = alignCorpus(buildCorpus(entries, notation));
    const joint = new JointModel(corpus, jointNgram.train(corpus));
    this.ranker = new Ranker(new HeldOutModels(joint, countMarginals(corpus), countEdits(joint)));
  }

  encodedAt(index: number): EncodedEntry {
    return this.ranker.encodedAt(index, this.entries.length);
  }

  idsOf({ headword, symbols }: Example) {
    const { alphabet } = this.ranker.heldOutModels.joint;
    return {
      letters: alphabet.spell(headword).letters,
      phones: this.notation.phones(symbols).map((phone) => alphabet.phoneId(phone)),
    };
  }

  examine(encoded: EncodedEntry, kind: string, weight: number, truth?: Example): Case {
    const { evidence } = this.ranker.assess(encoded);
    if (!evidence) return { kind, weight, features: new Float32Array(0), restoring: -1, gain: -Infinity, distance: 0 };
    const right = truth && this.idsOf(truth);
    const { candidates, written, best } = evidence;
    const restoring = candidates.findIndex(
      (repair) => right && sameSequence(repair.letters, right.letters) && sameSequence(repair.phones, right.phones),
    );
    return {
      kind,
      weight,
      features: evidence.rows,
      restoring,
      gain: Math.max(...candidates.map(logProbOf)) - logProbOf(written),
      distance: editDistance(best.phones, written.phones),
    };
  }
}

const MOST_CLEAN = 60_000;
const MOST_SLIPS = 16_000;
/** One letter takes another of its usual sounds: only the word's relatives can give that away. */
const USUAL = "usual-sound";
/** A misspelled headword is added, and the right one stays. */
const TWIN = "twin";
const KINDS = [
  ...PLAIN_SLIPS,
  ...PLAIN_SLIPS,
  ...PLAIN_SLIPS,
  ...SUBTLE_SLIPS,
  ...OTHER_SLIPS,
  USUAL,
  USUAL,
  USUAL,
  TWIN,
  TWIN,
] as const;

/**
 * Cases to fit weights on. Since an entry is judged with its fold held out, a slip can be judged in its place against
 * the same models, and one learning gives thousands of slips.
 */
export function trainingCases(source: Source): Cases {
  const lexicon = source.read();
  const entries = lexicon.entries();
  const corrections = source.corrections?.();
  const examiner = new Examiner(entries, lexicon.notation);
  const random = new Random(1);
  const planter = new Planter(entries, lexicon.notation, random);
  // An old version of a lexicon adds only its corrections: its slips would be the same again.
  const isTwin = corrections !== undefined && source.group !== source.name;
  const cleanShare = Math.min(1, MOST_CLEAN / entries.length);
  const slipShare = isTwin ? 0 : Math.min(0.7, MOST_SLIPS / entries.length);
  const cases: Case[] = [];
  for (const index of entries.keys()) {
    const entry = entries[index];
    const encoded = examiner.encodedAt(index);
    const symbols = corrections?.get(entry.block.line);
    if (symbols) cases.push(examiner.examine(encoded, "real", 1, { headword: entry.headword, symbols }));
    else if (random.next() < cleanShare) cases.push(examiner.examine(encoded, "clean", 1 / cleanShare));
    // Variants are wrong less often than they look it.
    if (symbols || random.next() >= slipShare * (encoded.variants.length > 0 ? 0.3 : 1)) continue;
    const kind = random.pick(KINDS);
    const slip =
      kind === USUAL
        ? withUsualSound(examiner, index, random)
        : planter.spoil(index, kind === TWIN ? random.pick(["misspell", "misspell", "omit-letter"] as const) : kind);
    if (!slip) continue;
    const { letters, phones } = examiner.idsOf(slip);
    if (
      letters.length === 0 ||
      phones.includes(-1) ||
      encoded.variants.some((variant) => sameSequence(variant, phones))
    )
      continue;
    const echoes = (other?: Example) =>
      other !== undefined && other.headword !== slip.headword && sameSequence(other.symbols, slip.symbols);
    const variants = slip.headword === entry.headword ? encoded.variants : [];
    // A twin stands where it sorts, which may be next to the right word.
    const sortsAt = (before?: Example, after?: Example) =>
      before && after && before.headword < slip.headword && slip.headword < after.headword ? entry : undefined;
    const spoiled = {
      letters,
      phones,
      variants,
      fold: kind === TWIN ? foldOf(slip.headword) : encoded.fold,
      echoesAbove: echoes(kind === TWIN ? sortsAt(entry, entries[index + 1]) : entries[index - 1]),
      echoesBelow: echoes(kind === TWIN ? sortsAt(entries[index - 1], entry) : entries[index + 1]),
    };
    cases.push(examiner.examine(spoiled, encoded.variants.length > 0 ? "variant" : kind, 1, entry));
  }
  return { name: source.name, group: source.group, entryCount: entries.length, featureNames: featureNames, cases };
}

function withUsualSound({ ranker, entries }: Examiner, index: number, random: Random): Example | undefined {
  const { corpus, alphabet } = ranker.heldOutModels.joint;
  const [letters, links] = [sequenceAt(corpus.spellings, index), sequenceAt(corpus.links, index)];
  for (let tries = 0; tries < 500 && links[0] >= 0; tries++) {
    const [position, elsewhere] = [random.below(letters.length), random.below(corpus.links.ids.length)];
    const link = corpus.links.ids[elsewhere];
    if (corpus.spellings.ids[elsewhere] !== letters[position] || link < 0 || link === links[position]) continue;
    if (alphabet.chunks[link].length !== alphabet.chunks[links[position]].length) continue;
    return {
      headword: entries[index].headword,
      symbols: alphabet.symbols(alphabet.phonesOfLinks(links.with(position, link))),
    };
  }
  return undefined;
}
