import { sameSequence, sequenceAt } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import type { RichText } from "../../support/rich-text";
import { percent } from "../../support/wording";
import { bestOf } from "../candidates";
import { NgramModel } from "../joint-ngram/ngram-model";
import type { Candidate, Predictor } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import { bestChunks, likelyChunks } from "./chunk";
import { classify, contextOf } from "./memory";
import { CHUNKER_RADIUS, CLASSIFIER_RADIUS, type Trained } from "./train";
import { viterbi, type Emission, type Path } from "./viterbi";

const LEAST_CONFIDENCE = 0.002;
const LEAST_PER_STATE = 5;

export interface MmHmmModel extends Trained {
  /** Whether the HMM chooses among the likely chunkings, or is given the best. */
  readonly chunking: "likely" | "best";
}

export class MmHmmPredictor implements Predictor {
  private readonly pairs: PairIndex;
  private readonly transitions: NgramModel;

  constructor(
    private readonly model: MmHmmModel,
    private readonly letterCount: number,
  ) {
    this.pairs = new PairIndex(model.pairs);
    this.transitions = new NgramModel(model.transitions);
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    return this.candidatesOf(this.search(letters, count), count);
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const paths = this.search(letters, 1);
    const phones = this.candidatesOf(paths, 1).at(0)?.phones ?? [];
    const path = paths.find((each) => sameSequence(this.phonesOf(each), phones));
    if (!path || phones.length === 0) return [];
    const { emissions } = path;
    const rows = [
      ["Chunk", ...emissions.map(({ chunk }) => formatter.letterCell(...letters.slice(chunk.start, chunk.end)))],
      ["Sound", ...emissions.map(({ sound }) => formatter.phonesCell(sequenceAt(this.model.sounds, sound)))],
      ["In similar words", ...emissions.map(({ confidence }) => percent(confidence))],
    ];
    return [{ kind: "table", rows }];
  }

  private search(letters: readonly number[], count: number): Path[] {
    const { chunker, classifier, chunking } = this.model;
    const pairs = letters.map((letter, i) => (i + 1 < letters.length ? this.pairs.find(letter, letters[i + 1]) : -1));
    const joins = pairs.map((pair, i) =>
      pair < 0 ? 0 : classify(chunker, pair, contextOf(letters, i, i + 2, CHUNKER_RADIUS)).count(1),
    );
    const emissions = (chunking === "best" ? bestChunks : likelyChunks)(joins).flatMap((chunk): Emission[] => {
      const { start, end } = chunk;
      const focus = end - start === 1 ? letters[start] : this.letterCount + pairs[start];
      return [...classify(classifier, focus, contextOf(letters, start, end, CLASSIFIER_RADIUS))]
        .filter(([, confidence]) => confidence >= LEAST_CONFIDENCE)
        .map(([sound, confidence]) => ({ chunk, sound, confidence }));
    });
    return viterbi(emissions, letters.length, this.transitions, Math.max(LEAST_PER_STATE, count));
  }

  private candidatesOf(paths: readonly Path[], count: number): Candidate[] {
    return bestOf(
      paths.map((path) => ({ phones: this.phonesOf(path), score: path.score })),
      count,
    );
  }

  private phonesOf({ emissions }: Path): number[] {
    const { starts, ids } = this.model.sounds;
    const phones: number[] = [];
    for (const { sound } of emissions) for (let i = starts[sound]; i < starts[sound + 1]; i++) phones.push(ids[i]);
    return phones;
  }
}
