import type { Alphabet } from "../../align/alphabet";
import { sequenceAt } from "../../support/packed";
import { code, paragraph, type RichText } from "../../support/rich-text";
import type { Candidate, Learner, ListedRule, Predictor } from "../learner";
import { choiceOf } from "../options";
import { firstDifferent, withFallbacks } from "../overridden";
import type { SymbolFormatter } from "../symbol-formatter";
import { expansions } from "./compounds";
import { CORRECTION_OPTIONS, Corrector, type Corrections } from "./correction";
import { learnRules } from "./learn";
import { lessonsOf } from "./lessons";
import { RuleWording } from "./wording";

/** Transformation-based learning (Molnár 1998): each letter's commonest sound, then rules that mend the mistakes. */
export const tbl: Learner<Corrections> = {
  name: "tbl",
  options: { ...CORRECTION_OPTIONS, compounds: "whether to learn a word's variants as (a | b) and [l]: yes or no" },
  train(corpus, options = {}) {
    const { units, lessons } = lessonsOf(corpus, choiceOf(options, "compounds", ["yes", "no"]) === "yes");
    return learnRules(units, corpus, lessons, options);
  },
  open: (model, alphabet) => new TblPredictor(model, alphabet),
  *listRules(model, formatter): Generator<ListedRule> {
    const wording = new RuleWording(model, formatter);
    const { firstLinks } = model.units;
    for (let letter = 0; letter + 1 < firstLinks.length; letter++) {
      if (firstLinks[letter] === firstLinks[letter + 1]) continue;
      const sound = wording.link(firstLinks[letter]);
      const notation = `${formatter.letterCell(letter)} → ${sound}`;
      const meaning = `${formatter.quoted([letter])} starts as ${sound}`;
      yield { heading: "First guess", notation, meaning, supporters: sequenceAt(model.rightAtFirst, letter) };
    }
    for (const rule of model.links.keys()) {
      const [notation, meaning] = [wording.notation(rule), wording.meaning(rule)];
      yield { heading: "Transformations, in order", notation, meaning, supporters: sequenceAt(model.supporters, rule) };
    }
  },
};

class TblPredictor implements Predictor {
  private readonly corrector: Corrector;

  constructor(
    private readonly model: Corrections,
    private readonly alphabet: Alphabet,
  ) {
    this.corrector = new Corrector(model);
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    const guess = this.firstGuess(letters);
    if (!guess) return [];
    const { members, linkUnits } = this.model.units;
    const { links, fired } = this.corrector.apply(letters, guess);
    const verdicts = links.map((link, i) => {
      const history = fired.filter(({ position }) => position === i).reverse();
      const { starts } = this.model.rightAtFirst;
      const support = starts[letters[i] + 1] - starts[letters[i]];
      const confidence = history.length > 0 ? this.model.precisions[history[0].rule] : (support + 1) / (support + 2);
      return { link, confidence, overridden: history.map(({ from }) => from) };
    });
    const candidates = withFallbacks(verdicts).flatMap((path, rank) => {
      const chunks = path.links.map((link) => sequenceAt(linkUnits, link));
      const variants = expansions(chunks.flat().map((unit) => members[unit]));
      const shared = { probability: Math.exp(path.score) / variants.length, links: this.corpusLinks(letters, chunks) };
      return variants.map((phones): Candidate => ({ ...shared, phones, ...(rank === 0 && { variant: true }) }));
    });
    // A fallback with fewer compounds has fewer variants to share with, and must still rank below the answer's.
    const ceiling = candidates[0].probability;
    const capped = candidates.map((each) => ({ ...each, probability: Math.min(ceiling, each.probability) }));
    return firstDifferent(
      capped.sort((a, b) => b.probability - a.probability),
      count,
    );
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const guess = this.firstGuess(letters);
    if (!guess) return [];
    const wording = new RuleWording(this.model, formatter);
    const { links, fired } = this.corrector.apply(letters, guess);
    const start = ["Each letter’s commonest sound gives ", code(wording.links(guess))];
    if (fired.length === 0) return [paragraph(...start, ", and no rule changes it.")];
    return [
      paragraph(...start, ". Then, in order:"),
      ...this.corrector.explain(fired, formatter),
      paragraph("That leaves ", code(wording.links(links)), "."),
    ];
  }

  private firstGuess(letters: readonly number[]): number[] | undefined {
    const { firstLinks } = this.model.units;
    const isKnown = letters.every((letter) => firstLinks[letter] < firstLinks[letter + 1]);
    return isKnown ? letters.map((letter) => firstLinks[letter]) : undefined;
  }

  /** The corpus has no link for a compound. */
  private corpusLinks(letters: readonly number[], chunks: readonly number[][]): number[] | undefined {
    const links = chunks.map((chunk, i) => this.alphabet.link(letters[i], chunk, 0, chunk.length));
    return links.includes(-1) ? undefined : links;
  }
}
