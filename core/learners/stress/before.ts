import { inventoryOf, isAligned, type AlignedCorpus, type Inventory } from "../../align/aligned-corpus";
import { Alphabet } from "../../align/alphabet";
import { trainAligner } from "../../align/em";
import { sequenceAt, sequenceCount } from "../../support/packed";
import { paragraph, type RichText } from "../../support/rich-text";
import { percent } from "../../support/wording";
import type { Candidate, Predictor } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import { reranked, type StressMethod } from "./method";
import { LEVELS, placesWhere, stressPattern } from "./patterns";
import { levelAt, Ranker, trainRanker, type RankerModel, type StressedWord } from "./ranker";
import { mapped, relinked } from "./recode";

const MOST_PATTERNS = 4;
const LEAST_ASKED = 3;
/** How a letter shows each level of stress. No grapheme is two characters long, so these names are free. */
const ACCENTS = ["", "\u0301", "\u0300"];

interface BeforeModel {
  readonly isVowel: readonly boolean[];
  readonly ranker: RankerModel;
  /** The letters that the learner knows. Each is `LEVELS * letter + stress`. */
  readonly marked: Inventory;
}

/** A ranker marks stress on the vowel letters, and the learner reads the marked spelling. */
export const before: StressMethod<BeforeModel> = {
  name: "before",
  recode(corpus) {
    const marked = withMarkedLetters(corpus, stressedSpellings(corpus, vowelLetters(corpus)));
    return { ...marked, alignmentModel: trainAligner(marked) };
  },
  train(corpus) {
    const isVowel = vowelLetters(corpus);
    const words = stressedSpellings(corpus, isVowel);
    const ranker = trainRanker(words.filter((_, example) => isAligned(corpus, example)));
    return { isVowel, ranker, marked: inventoryOf(withMarkedLetters(corpus, words)) };
  },
  open(model, _, openLearner) {
    const marked = new Alphabet(model.marked);
    return new BeforePredictor(model, marked, openLearner(marked));
  },
};

/** A vowel letter is one that mostly takes a vowel when it is not silent. */
function vowelLetters({ graphemes, spellings, links, linkPhones, sounds }: AlignedCorpus): boolean[] {
  const votes = Array.from({ length: sequenceCount(linkPhones) }, (_, link) => {
    const phones = sequenceAt(linkPhones, link);
    return phones.some((phone) => sounds[phone].vowel) ? 1 : -Math.sign(phones.length);
  });
  const totals = graphemes.map(() => 0);
  links.ids.forEach((link, i) => (totals[spellings.ids[i]] += link < 0 ? 0 : votes[link]));
  return totals.map((total) => total > 0);
}

/** Each syllable's stress goes to the vowel letter nearest to the letter that takes its vowel. */
function stressedSpellings(corpus: AlignedCorpus, isVowel: readonly boolean[]): StressedWord[] {
  return Array.from(corpus.folds, (_, example) => {
    const symbols = sequenceAt(corpus.spellings, example);
    const vowels = placesWhere(symbols, (letter) => isVowel[letter]);
    const levels = vowels.map(() => 0);
    const spoken = stressPattern(sequenceAt(corpus.pronunciations, example), corpus.sounds);
    let syllable = 0;
    (isAligned(corpus, example) ? sequenceAt(corpus.links, example) : []).forEach((link, place) => {
      for (const phone of sequenceAt(corpus.linkPhones, link)) {
        const level = corpus.sounds[phone].vowel ? levelAt(spoken, syllable++) : 0;
        if (level === 0) continue;
        const distances = vowels.map((vowel) => Math.abs(vowel - place));
        const nearest = distances.indexOf(Math.min(...distances));
        if (nearest >= 0 && levels[nearest] !== 1) levels[nearest] = level;
      }
    });
    return { symbols, vowels, pattern: levels.join("") };
  });
}

function markedLetters({ symbols, vowels, pattern }: StressedWord): number[] {
  const letters = symbols.map((letter) => LEVELS * letter);
  vowels.forEach((place, i) => (letters[place] += levelAt(pattern, i)));
  return letters;
}

function withMarkedLetters(corpus: AlignedCorpus, words: readonly StressedWord[]): AlignedCorpus {
  const letters = words.flatMap(markedLetters);
  const graphemes = corpus.graphemes.flatMap((grapheme) => ACCENTS.map((accent) => grapheme + accent));
  return relinked(
    { ...corpus, graphemes, spellings: mapped(corpus.spellings, (_, i) => letters[i]) },
    (phone) => phone,
  );
}

interface Marking {
  readonly letters: readonly number[];
  readonly probability: number;
}

class BeforePredictor implements Predictor {
  private readonly ranker: Ranker;

  constructor(
    private readonly model: BeforeModel,
    private readonly marked: Alphabet,
    private readonly learner: Predictor,
  ) {
    this.ranker = new Ranker(model.ranker);
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    const shortlist = this.markings(letters).flatMap((marking) =>
      this.learner
        .predict(marking.letters, Math.max(LEAST_ASKED, count))
        .map(({ phones, probability }) => ({ phones, probability: marking.probability * probability })),
    );
    const scored = shortlist.map(({ phones, probability }) => ({ phones, score: Math.log(probability) }));
    return reranked(shortlist, scored, count);
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const [best] = this.markings(letters);
    const own = formatter.withAlphabet(this.marked);
    return [
      paragraph(`Stress, from the spelling: ${own.quoted(best.letters)} (${percent(best.probability)}).`),
      ...(this.learner.explain?.(best.letters, own) ?? []),
    ];
  }

  private markings(symbols: readonly number[]): Marking[] {
    const vowels = placesWhere(symbols, (letter) => this.model.isVowel[letter]);
    const ranked = this.ranker.rank({ symbols, vowels }).slice(0, MOST_PATTERNS);
    if (ranked.length === 0) ranked.push({ pattern: this.longPattern(symbols, vowels), probability: 1 });
    return ranked.map(({ pattern, probability }) => ({
      letters: markedLetters({ symbols, vowels, pattern }).map((letter) => this.knownForm(letter)),
      probability,
    }));
  }

  /** A word with a number of vowels that no entry has is stressed by as many of its last vowels as some entry has. */
  private longPattern(symbols: readonly number[], vowels: readonly number[]): string {
    let kept = vowels.length;
    while (kept > 0 && this.ranker.rivals(kept).length === 0) kept--;
    const best = this.ranker.rank({ symbols, vowels: vowels.slice(vowels.length - kept) }).at(0);
    return (best?.pattern ?? "").padStart(vowels.length, "0");
  }

  /** A letter that no entry has with this stress is read with another. */
  private knownForm(letter: number): number {
    const { firstLinks } = this.model.marked;
    const forms = [letter, ...ACCENTS.map((_, level) => letter - (letter % LEVELS) + level)];
    return forms.find((form) => firstLinks[form] < firstLinks[form + 1]) ?? letter;
  }
}
