import type { Prediction } from "../../learners/predict";
import { difference } from "../../support/difference";
import { Tally } from "../../support/tally";
import { wordKey } from "../../support/text";
import { massOf, pooled, weighted } from "./mixture";
import { Vocabulary } from "./vocabulary";

const LONGEST_ENDING = 5;
const SHORTEST_STEM = 3;
/** Shorter stems are more often there by chance. */
const LONG_STEM = 5;
const LEAST_PAIRS = 5;
/** An ending is productive if one word in so many is a listed stem with it. Other likenesses are mostly chance. */
const PRODUCTIVE = 1000;
/** So many words show whether an ending is. */
const TRIAL = 200;
/** An ending may change so many phones at the end of its stem. */
const MOST_CHANGED = 1;
/** What a wider context says counts as so many pairs. */
const SMOOTHING = 3;
const MOST_PAIRS = 3000;
const UNRELATED = "?";

/** What one change of spelling does to a stem's phones, by context. An outcome is how many go, then those that come. */
type Outcomes = Map<string, Tally<string>>;

/** Says a listed stem with an ending as the lexicon says its other stems with that ending. */
export class Endings {
  private readonly known = new Map<string, Outcomes>();
  private readonly losses = new Map<string, string[]>();
  private letters?: readonly string[];

  constructor(private readonly vocabulary: Vocabulary) {}

  /** From the word's likeliest stems. The probability that is left over is that it has nothing to do with them. */
  predict(word: string): Prediction[] {
    const key = wordKey(word);
    const readings: Prediction[][] = [];
    for (let cut = key.length - 1; cut >= Math.max(SHORTEST_STEM - 1, key.length - LONGEST_ENDING); cut--) {
      const [start, ending] = [key.slice(0, cut), key.slice(cut)];
      for (const lost of this.lossesBefore(ending)) {
        const stem = start + lost;
        if (stem.length < SHORTEST_STEM) continue;
        const symbols = this.vocabulary.pronunciations(stem).at(0);
        if (symbols) readings.push(this.inflect(stem, symbols, ending, lost));
      }
    }
    // Each reading counts by its odds, so that a sure stem is not diluted by a chance one.
    const odds = readings.map((reading) => massOf(reading) / (1.02 - massOf(reading)));
    const total = odds.reduce((a, b) => a + b, 0) || 1;
    return pooled(readings.flatMap((reading, i) => weighted(reading, odds[i] / total)));
  }

  /** For a stem that need not be listed. */
  inflect(stem: string, symbols: readonly string[], ending: string, lost = ""): Prediction[] {
    const outcomes = this.outcomesOf(ending, lost);
    let chances = new Map<string, number>([[UNRELATED, 1]]);
    if ((outcomes.get("")?.total() ?? 0) < LEAST_PAIRS) return [];
    for (const context of contextsOf(stem, symbols)) {
      const tally = outcomes.get(context);
      if (!tally) break;
      const total = tally.total() + SMOOTHING;
      // What an ending does after other phones says little about this one.
      const kept = (outcome: string): string =>
        context !== "" && !context.includes("\t") && !outcome.startsWith("0") ? UNRELATED : outcome;
      const wider = chances;
      chances = new Map();
      for (const [outcome, chance] of wider)
        chances.set(kept(outcome), (chances.get(kept(outcome)) ?? 0) + (SMOOTHING * chance) / total);
      for (const [outcome, count] of tally) chances.set(outcome, (chances.get(outcome) ?? 0) + count / total);
    }
    return [...chances].flatMap(([outcome, probability]) => {
      if (outcome === UNRELATED || probability < 0.005) return [];
      const [dropped, ...added] = outcome.split(" ");
      return { symbols: [...symbols.slice(0, symbols.length - Number(dropped)), ...added], probability };
    });
  }

  /** What stems lose before a productive ending: nothing, or a letter, as in bake and baking. */
  private lossesBefore(ending: string): string[] {
    const known = this.losses.get(ending);
    if (known) return known;
    const { vocabulary } = this;
    const words = vocabulary.endingIn(ending);
    const least = Math.max(LEAST_PAIRS, vocabulary.entries.length / PRODUCTIVE);
    const every = Math.ceil(words.length / TRIAL);
    const starts =
      words.length < least
        ? []
        : words.filter((_, i) => i % every === 0).map(({ headword }) => wordKey(headword).slice(0, -ending.length));
    const losses = ["", ...this.finalLetters().filter((letter) => !ending.startsWith(letter))].filter(
      (lost) =>
        every *
          starts.filter((start) => start.length > 1 && vocabulary.pronunciations(start + lost).length > 0).length >=
        least,
    );
    this.losses.set(ending, losses);
    return losses;
  }

  private finalLetters(): readonly string[] {
    const finals = (): Tally<string> =>
      Tally.of(this.vocabulary.sample(2000).map(({ headword }) => wordKey(headword).slice(-1)));
    return (this.letters ??= [...finals()]
      .sort((a, b) => b[1] - a[1])
      .slice(0, 12)
      .map(([letter]) => letter));
  }

  private outcomesOf(ending: string, lost: string): Outcomes {
    const key = `${lost} ${ending}`;
    let outcomes = this.known.get(key);
    if (outcomes) return outcomes;
    this.known.set(key, (outcomes = new Map<string, Tally<string>>()));
    const words = this.vocabulary.endingIn(ending);
    for (let i = 0; i < words.length; i += Math.ceil(words.length / MOST_PAIRS)) {
      const { headword, symbols } = words[i];
      const stem = wordKey(headword).slice(0, -ending.length) + lost;
      const stems = stem.length < SHORTEST_STEM ? [] : this.vocabulary.pronunciations(stem);
      // A word counts once, by the variant that follows its stem's first.
      const variants = stems.length > 0 ? this.vocabulary.pronunciations(headword) : [];
      if (variants[0] !== symbols) continue;
      const outcome =
        variants.map((variant) => outcomeOf(stems[0], variant)).find((each) => each !== UNRELATED) ?? UNRELATED;
      for (const context of contextsOf(stem, stems[0])) {
        const tally = outcomes.get(context) ?? new Tally<string>();
        outcomes.set(context, tally);
        tally.add(outcome);
      }
    }
    return outcomes;
  }
}

/** From the widest to the narrowest. */
function contextsOf(stem: string, symbols: readonly string[]): string[] {
  const parts = [symbols.at(-1), stem.slice(-1), stem.length >= LONG_STEM, symbols.at(-2)];
  return ["", ...parts.map((_, i) => parts.slice(0, i + 1).join("\t"))];
}

function outcomeOf(stem: readonly string[], word: readonly string[]): string {
  const { start } = difference(stem, word);
  return stem.length - start > MOST_CHANGED || start < 2
    ? UNRELATED
    : [stem.length - start, ...word.slice(start)].join(" ");
}
