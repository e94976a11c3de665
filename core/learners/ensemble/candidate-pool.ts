import type { Alphabet } from "../../align/alphabet";
import { Aligner, type AlignmentModel } from "../../align/em";
import { sameSequence } from "../../support/packed";
import { analogy } from "../analogy";
import { distinct } from "../candidates";
import { defaultRefine } from "../default-refine";
import { directlPlus } from "../directl";
import { jointNgram, JointNgramPredictor, type JointNgramModel } from "../joint-ngram";
import type { NgramCounts } from "../joint-ngram/count";
import { NgramModel } from "../joint-ngram/ngram-model";
import type { Candidate, Learner, Predictor } from "../learner";
import { lstm, LstmPredictor } from "../lstm";
import type { Trained } from "../lstm/train";
import { patternOf } from "../prosody";

/** Members that speak only for their own candidates. The n-grams and the networks score everyone's. */
export const VOTERS: readonly Learner[] = [directlPlus, analogy, defaultRefine];

/**
 * For the features: the networks, the n-grams, the same at a low order, the prosody, the length, each voter; then the
 * two that speak for none of the candidates being right. A lexicon's own held-out words move them from here.
 */
export const PRIOR_WEIGHTS = [0.65, 0.35, 0, 0.1, 0, 1.2, 0.3, 0.3, -4, 0.5];

const LEAST_ASKED = 5;
/** A candidate less probable than this is not worth the other members' time. */
const LEAST_PROBABILITY = 0.003;

export interface Members {
  readonly alignmentModel: AlignmentModel;
  readonly ngrams: JointNgramModel;
  readonly networks: readonly Trained[];
  readonly voters: readonly unknown[];
  readonly marks: readonly number[];
  readonly patterns: NgramCounts;
}

export interface Proposal {
  readonly phones: readonly number[];
  readonly features: readonly number[];
  /** The members whose first choice it is. */
  readonly votes: readonly string[];
}

/** Gathers the members' candidates for a word, and what each member thinks of each. */
export class CandidatePool {
  private readonly aligner: Aligner;
  private readonly ngrams: JointNgramPredictor;
  private readonly networks: LstmPredictor;
  private readonly patterns: NgramModel;
  private readonly voters: readonly Predictor[];

  constructor(
    private readonly members: Members,
    private readonly alphabet: Alphabet,
  ) {
    this.aligner = new Aligner(members.alignmentModel);
    this.ngrams = new JointNgramPredictor(members.ngrams, alphabet);
    this.networks = new LstmPredictor(members.networks, alphabet);
    this.patterns = new NgramModel(members.patterns);
    this.voters = VOTERS.map((learner, i) => learner.open(members.voters[i], alphabet));
  }

  /** `doubt` has the features of "none of these". */
  consult(letters: readonly number[], count: number): { proposals: Proposal[]; doubt: number[] } {
    const { forward, backward } = this.ngrams;
    const [counted, ...ballots] = [this.ngrams, ...this.voters].map((member) =>
      member.predict(letters, Math.max(LEAST_ASKED, count)),
    );
    const worthy = [counted, ...ballots].flatMap((ballot) =>
      ballot.filter(({ probability }, rank) => rank < count || probability > LEAST_PROBABILITY),
    );
    const found = this.networks
      .search(letters, count)
      .map((links) => ({ links, phones: this.alphabet.phonesOfLinks(links) }));
    const candidates = [...worthy, ...found].filter(({ phones }) => phones.length > 0);
    const said = distinct(candidates.map(({ phones }) => phones));
    const paths = said.map((phones) => this.pathOf(letters, phones, candidates));
    const recurrent = this.networks.logProbs(letters, paths);
    const bestRecurrent = Math.max(...recurrent);
    const rows = said.map((phones, i) => [
      recurrent[i],
      (forward.logProb(paths[i]) + backward.logProb(paths[i])) / 2,
      (forward.logProb(paths[i], 3) + backward.logProb(paths[i], 3)) / 2,
      this.patterns.logProb(patternOf(phones, this.members.marks)),
      phones.length,
      ...ballots.map((ballot) => ballot.find((candidate) => sameSequence(candidate.phones, phones))?.probability ?? 0),
    ]);
    // Only differences tell candidates apart, and "none" must not depend on a word's length.
    const base = rows.at(recurrent.indexOf(bestRecurrent)) ?? PRIOR_WEIGHTS.slice(2);
    const firsts = [
      said[recurrent.indexOf(bestRecurrent)],
      ...[counted, ...ballots].map((ballot) => ballot.at(0)?.phones ?? []),
    ];
    const names = [lstm, jointNgram, ...VOTERS].map(({ name }) => name);
    const proposals = said.map((phones, i) => ({
      phones,
      features: [...rows[i].map((value, j) => value - base[j]), 0, 0],
      votes: names.filter((_, member) => sameSequence(firsts[member], phones)),
    }));
    return { proposals, doubt: [...base.map(() => 0), 1, Math.min(5, -bestRecurrent)] };
  }

  /** The links that the training words would have, or else those of a member that proposed the phones. */
  private pathOf(
    letters: readonly number[],
    phones: readonly number[],
    candidates: readonly Omit<Candidate, "probability">[],
  ): readonly number[] {
    let read = 0;
    const widths = this.aligner.align(letters, phones);
    const links = letters.map((letter, i) =>
      widths ? this.alphabet.link(letter, phones, read, (read += widths[i])) : -1,
    );
    if (!links.includes(-1)) return links;
    return candidates.find((candidate) => candidate.links && sameSequence(candidate.phones, phones))?.links ?? links;
  }
}
