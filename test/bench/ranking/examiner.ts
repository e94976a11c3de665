import { alignCorpus } from "../../../core/align/aligned-corpus";
import { buildCorpus, type Example } from "../../../core/align/corpus";
import { jointNgram } from "../../../core/learners/joint-ngram";
import type { Notation } from "../../../core/phones/notation";
import type { EncodedEntry } from "../../../core/ranking/encoded-entry";
import type { RankingData } from "../../../core/ranking/model-data";
import { countEdits } from "../../../core/ranking/models/edit-counts";
import { shortenLinks } from "../../../core/ranking/models/family-joint";
import { HeldOutModels } from "../../../core/ranking/models/held-out-models";
import { JointModel } from "../../../core/ranking/models/joint-model";
import { countMarginals } from "../../../core/ranking/models/marginals";
import { countByStem } from "../../../core/ranking/models/stem-counts";
import { Ranker } from "../../../core/ranking/ranker";
import type { Scorer } from "../../../core/ranking/scorer";

/** Learns one lexicon on this thread, as the engine does in its workers. */
export class Examiner {
  readonly data: RankingData;
  readonly ranker: Ranker;

  constructor(
    readonly entries: readonly Example[],
    readonly notation: Notation,
  ) {
    const corpus = alignCorpus(buildCorpus(entries, notation));
    const ngrams = jointNgram.train(corpus);
    const joint = new JointModel(corpus, ngrams);
    const marginals = countMarginals(corpus);
    const stemCounts = countByStem(corpus, marginals.stems.keys);
    this.data = {
      corpus,
      ngrams,
      marginals,
      stemCounts,
      editCounts: countEdits(joint),
      familyNgrams: shortenLinks(ngrams),
    };
    this.ranker = new Ranker(new HeldOutModels(joint, this.data));
  }

  /** Another ranker of the same lexicon, with more evidence or other weights. */
  rankerWith(more: Partial<RankingData>, scorer?: Scorer): Ranker {
    const { corpus, ngrams } = this.data;
    return new Ranker(new HeldOutModels(new JointModel(corpus, ngrams), { ...this.data, ...more }), scorer);
  }

  encodedAt(index: number): EncodedEntry {
    return this.ranker.encodedAt(index, this.entries.length);
  }

  idsOf({ headword, symbols }: Example) {
    const { alphabet } = this.ranker.heldOutModels.joint;
    return { letters: alphabet.spell(headword).letters, phones: alphabet.phoneIdsOf(symbols, this.notation) };
  }
}
