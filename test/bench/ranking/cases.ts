import type { Example } from "../../../core/align/corpus";
import { foldOf } from "../../../core/align/folds";
import type { Entry } from "../../../core/formats/block";
import { logProbOf, type EncodedEntry, type Reading } from "../../../core/ranking/encoded-entry";
import { outsideEvidence, type OutsideEvidence } from "../../../core/ranking/features/outside";
import { Prefilter } from "../../../core/ranking/prefilter";
import { Ranker } from "../../../core/ranking/ranker";
import { sameSequence, sequenceAt } from "../../../core/support/packed";
import { Random } from "../../../core/support/random";
import { Examiner } from "./examiner";
import { labelsOf, type Label } from "./labels";
import type { Source } from "./lexicons";
import { OTHER_SLIPS, PLAIN_SLIPS, Planter } from "./planter";

/** An entry's evidence as numbers, with the truth about it, so that any weights can be tried on it. */
export interface Case {
  /** `published` for an entry that nobody has read, its label for one that was read, or else the kind of its slip. */
  readonly kind: string;
  /** How many entries it stands for. */
  readonly weight: number;
  /** Empty for a plain entry. */
  readonly rows: Float32Array;
  /** Which repair restores the entry; -1 if none does. */
  readonly restoring: number;
  /** Of the likeliest repair over the entry, in nats. */
  readonly gain: number;
  /** Its score, where the prefilter or a failure to align decides that. */
  readonly fixed?: number;
  readonly labelled?: Label & { readonly word: string; readonly index: number };
  /** The features of each kind of outside evidence that it has, but for its log odds. */
  readonly outside?: Readonly<Record<string, readonly number[]>>;
}

export interface Cases {
  readonly name: string;
  readonly language: string;
  readonly entryCount: number;
  readonly cases: readonly Case[];
}

export const isPlanted = ({ kind, labelled }: Case) => kind !== "published" && !labelled;

export function caseOf(
  ranker: Ranker,
  encoded: EncodedEntry,
  kind: string,
  right?: Pick<Reading, "letters" | "phones">,
): Case {
  const { evidence, alignment, score, outside: context } = ranker.assess(encoded);
  const present = outsideEvidence.filter((each) => context && each.isPresent(context));
  const valuesOf = ({ features }: OutsideEvidence) =>
    Object.values(features).map((feature) => +(feature(context!) ?? 0));
  const outside =
    present.length > 0 ? Object.fromEntries(present.map((each) => [each.name, valuesOf(each)])) : undefined;
  const plain = { kind, weight: 1, rows: NO_ROWS, restoring: -1, gain: -Infinity, outside };
  if (!evidence) return { ...plain, fixed: alignment ? undefined : score };
  const { candidates, written, rows } = evidence;
  const restoring = candidates.findIndex(
    (repair) => right && sameSequence(repair.letters, right.letters) && sameSequence(repair.phones, right.phones),
  );
  return { ...plain, rows, restoring, gain: Math.max(...candidates.map(logProbOf)) - logProbOf(written) };
}

const NO_ROWS = new Float32Array(0);
const MOST_PUBLISHED = 14_000;
const MOST_SLIPS = 7000;
/** One letter takes another of its usual sounds: only the word's relatives can give that away. */
const USUAL = "usual-sound";
/** A misspelled headword is added, and the right one stays. */
const TWIN = "twin";
/** In twentieths of the labelled errors: a wrong phone 9, a missing one 4, stress 3, an extra one 2, a misspelling 1. */
const AS_LABELLED = [
  ...(["vowel", "vowel", "voicing", "length", USUAL, USUAL, USUAL, "substitute", "substitute"] as const),
  ...(["drop", "drop", "drop", "drop", "stress", "stress", "stress", "insert", "insert", TWIN, "swap"] as const),
] as const;
/** Worse damage is too rare to be in the samples, and must be found all the same. */
const KINDS = [...AS_LABELLED, ...PLAIN_SLIPS, ...OTHER_SLIPS];

/** The entries that were read, judged as `check` would judge them. */
export function labelledCases({ name }: Source, examiner: Examiner, ranker = examiner.ranker): Case[] {
  const labels = labelsOf(name);
  const prefilter = new Prefilter(ranker, examiner.entries.length);
  return (examiner.entries as Entry[]).flatMap(({ block, headword }, index) => {
    const label = labels.get(block.line + 1);
    if (!label) return [];
    const examined = caseOf(ranker, examiner.encodedAt(index), label.label);
    return {
      ...examined,
      fixed: prefilter.passOver(index) ?? examined.fixed,
      labelled: { ...label, word: headword, index },
    };
  });
}

/**
 * Cases to fit weights on. Since an entry is judged with its fold held out, a slip can be judged in its place against
 * the same models, and one learning gives thousands of slips.
 */
export function trainingCases(source: Source, examiner: Examiner): Cases {
  const { entries, notation, ranker } = examiner;
  const random = new Random(1);
  const planter = new Planter(entries, notation, random);
  const publishedShare = Math.min(1, MOST_PUBLISHED / entries.length);
  const slipShare = Math.min(0.7, MOST_SLIPS / entries.length);
  const cases = labelledCases(source, examiner);
  for (const index of entries.keys()) {
    if (random.next() < publishedShare)
      cases.push({ ...caseOf(ranker, examiner.encodedAt(index), "published"), weight: 1 / publishedShare });
    if (random.next() >= slipShare) continue;
    const slip = slipAt(examiner, planter, index, random);
    if (slip) cases.push(caseOf(ranker, slip.spoiled, slip.kind, slip.encoded));
  }
  return { name: source.name, language: source.language, entryCount: entries.length, cases };
}

/** Slips in a share of the entries, each to be judged in its entry's place. */
export function slipsIn(examiner: Examiner, random: Random, share: number) {
  const planter = new Planter(examiner.entries, examiner.notation, random);
  return [...examiner.entries.keys()].flatMap(
    (index) => (random.next() < share && slipAt(examiner, planter, index, random)) || [],
  );
}

function slipAt(examiner: Examiner, planter: Planter, index: number, random: Random) {
  const { entries } = examiner;
  const entry = entries[index];
  const encoded = examiner.encodedAt(index);
  // Variants are wrong less often than they look it.
  if (encoded.variants.length > 0 && random.next() > 0.3) return undefined;
  const kind = random.pick(KINDS);
  const slip =
    kind === USUAL
      ? withUsualSound(examiner, index, random)
      : planter.spoil(index, kind === TWIN ? random.pick(["misspell", "misspell", "omit-letter"] as const) : kind);
  if (!slip) return undefined;
  const { letters, phones } = examiner.idsOf(slip);
  if (letters.length === 0 || phones.includes(-1) || encoded.variants.some((variant) => sameSequence(variant, phones)))
    return undefined;
  const echoes = (other?: Example) =>
    other !== undefined && other.headword !== slip.headword && sameSequence(other.symbols, slip.symbols);
  // A twin stands where it sorts, which may be next to the right word.
  const sortsAt = (before?: Example, after?: Example) =>
    before && after && before.headword < slip.headword && slip.headword < after.headword ? entry : undefined;
  const spoiled = {
    letters,
    phones,
    letterCase: encoded.letterCase,
    variants: slip.headword === entry.headword ? encoded.variants : [],
    fold: kind === TWIN ? foldOf(slip.headword) : encoded.fold,
    echoesAbove: echoes(kind === TWIN ? sortsAt(entry, entries[index + 1]) : entries[index - 1]),
    echoesBelow: echoes(kind === TWIN ? sortsAt(entries[index - 1], entry) : entries[index + 1]),
  };
  return { spoiled, kind, encoded };
}

export function examinerOf(source: Source): Examiner {
  const lexicon = source.read();
  return new Examiner(lexicon.entries(), lexicon.notation);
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
