import { inventoryOf, type AlignedCorpus, type Inventory } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import type { Sound } from "../../phones/phone-set";
import { groupByKey, sequenceAt, type Packed } from "../../support/packed";
import { paragraph, type RichText } from "../../support/rich-text";
import { percent } from "../../support/wording";
import type { Scored } from "../candidates";
import { countNgrams, type NgramCounts } from "../joint-ngram/count";
import { NgramModel } from "../joint-ngram/ngram-model";
import type { Candidate, Predictor } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import { reranked, type StressMethod } from "./method";
import { patternInWords, placesWhere, stressPattern, type Pattern } from "./patterns";
import { Ranker, trainRanker, type Ranked, type RankerModel, type Word } from "./ranker";
import { relinked } from "./recode";

const LEAST_ASKED = 3;
const MOST_PATTERNS = 8;
const MARKING_ORDER = 4;
const BEAM_WIDTH = 6;

interface AfterModel {
  readonly sounds: readonly Sound[];
  /** The bare phones that the learner knows, and the one that each phone of the lexicon comes down to. */
  readonly bare: Inventory;
  readonly bareIds: readonly number[];
  readonly ranker: RankerModel;
  /** Over the phones with their marks. */
  readonly marking: NgramCounts;
}

/** The learner predicts bare phones, and a ranker then puts stress on them. */
export const after: StressMethod<AfterModel> = {
  name: "after",
  recode: withoutStress,
  train(corpus) {
    const { sounds, folds, pronunciations } = corpus;
    const bare = withoutStress(corpus);
    const words = Array.from(folds, (_, example) => ({
      ...wordOf(sequenceAt(bare.pronunciations, example), (phone) => bare.sounds[phone]),
      pattern: stressPattern(sequenceAt(pronunciations, example), sounds),
    }));
    return {
      sounds,
      bare: inventoryOf(bare),
      bareIds: bareIdsOf(sounds),
      ranker: trainRanker(words),
      marking: countNgrams(pronunciations, sounds.length, MARKING_ORDER),
    };
  },
  open(model, _, openLearner) {
    const bare = new Alphabet(model.bare);
    return new AfterPredictor(model, bare, openLearner(bare));
  },
};

function bareName({ base, tone = "" }: Sound): string {
  return base + tone;
}

function bareIdsOf(sounds: readonly Sound[]): number[] {
  const names = [...new Set(sounds.map(bareName))];
  return sounds.map((sound) => names.indexOf(bareName(sound)));
}

function withoutStress(corpus: AlignedCorpus): AlignedCorpus {
  const bareIds = bareIdsOf(corpus.sounds);
  const firsts = [...new Set(bareIds)].map((id) => bareIds.indexOf(id));
  const sounds = firsts.map((phone) => ({ ...corpus.sounds[phone], stress: undefined }));
  const bases = firsts.map((phone) => corpus.bases[phone]);
  const alignmentModel = { ...corpus.alignmentModel, bases };
  return {
    ...relinked(corpus, (phone) => bareIds[phone]),
    phones: sounds.map(bareName),
    sounds,
    bases,
    alignmentModel,
  };
}

function wordOf(symbols: readonly number[], soundOf: (phone: number) => Sound): Word {
  return { symbols, vowels: placesWhere(symbols, (phone) => soundOf(phone).vowel) };
}

class AfterPredictor implements Predictor {
  private readonly ranker: Ranker;
  private readonly marking: NgramModel;
  /** The phones of the lexicon that each bare phone may be. */
  private readonly forms: Packed;

  constructor(
    private readonly model: AfterModel,
    private readonly bare: Alphabet,
    private readonly learner: Predictor,
  ) {
    this.ranker = new Ranker(model.ranker);
    this.marking = new NgramModel(model.marking);
    this.forms = groupByKey(model.bareIds, model.bare.phones.length);
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    const shortlist = this.learner.predict(letters, Math.max(LEAST_ASKED, count));
    const scored = shortlist.flatMap((candidate): Scored[] => {
      const score = Math.log(candidate.probability);
      const stressed = this.rank(candidate.phones).flatMap(({ pattern, probability }) =>
        this.marked(candidate.phones, pattern).map((phones) => ({ phones, score: score + Math.log(probability) })),
      );
      return stressed.length > 0 ? stressed : this.marked(candidate.phones).map((phones) => ({ phones, score }));
    });
    return reranked(shortlist, scored, count);
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const reasons = this.learner.explain?.(letters, formatter.withAlphabet(this.bare)) ?? [];
    const phones = this.predict(letters, 1).at(0)?.phones ?? [];
    const pattern = stressPattern(phones, this.model.sounds);
    const ranked = this.rank(phones.map((phone) => this.model.bareIds[phone])).find((each) => each.pattern === pattern);
    if (!ranked) return reasons;
    return [
      ...reasons,
      paragraph(`Stress, from the phones: ${patternInWords(pattern)} (${percent(ranked.probability)}).`),
    ];
  }

  private rank(phones: readonly number[]): Ranked[] {
    const soundOf = (phone: number): Sound => this.model.sounds[this.forms.ids[this.forms.starts[phone]]];
    return this.ranker.rank(wordOf(phones, soundOf)).slice(0, MOST_PATTERNS);
  }

  /**
   * The likeliest way, if there is one, to write a pattern on bare phones. N-grams know where the lexicon has its marks:
   * on the vowel, or at the start of the syllable.
   */
  private marked(bare: readonly number[], pattern?: Pattern): number[][] {
    const { marking } = this;
    let beam = [{ phones: [] as number[], state: marking.startState, logProb: 0 }];
    bare.forEach((barePhone, place) => {
      const isLast = place === bare.length - 1;
      const longer: typeof beam = [];
      for (const path of beam) {
        for (const phone of sequenceAt(this.forms, barePhone)) {
          const phones = [...path.phones, phone];
          const soFar = stressPattern(phones, this.model.sounds);
          if (pattern !== undefined && !(isLast ? pattern === soFar : pattern.startsWith(soFar))) continue;
          const prob = marking.prob(path.state, phone);
          const state = marking.nextState;
          const ending = isLast ? marking.prob(state, marking.endToken) : 1;
          longer.push({ phones, state, logProb: path.logProb + Math.log(prob * ending) });
        }
      }
      beam = longer.sort((a, b) => b.logProb - a.logProb).slice(0, BEAM_WIDTH);
    });
    return beam.slice(0, 1).map(({ phones }) => phones);
  }
}
