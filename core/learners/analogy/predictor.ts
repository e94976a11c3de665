import type { Alphabet } from "../../align/alphabet";
import { sameSequence } from "../../support/packed";
import { code, paragraph, type RichText } from "../../support/rich-text";
import type { Candidate, Predictor } from "../learner";
import type { SymbolFormatter } from "../symbol-formatter";
import { Corrector, type Corrections } from "../tbl/correction";
import { decide, type Analogy } from "./decide";
import { explainAnalogy } from "./explain";
import { Lattice } from "./lattice";
import type { Combination } from "./strategies";
import type { Substrings } from "./substrings";

export interface AnalogyModel {
  readonly substrings: Substrings;
  readonly combination: Combination;
  readonly corrections?: Corrections;
}

export class AnalogyPredictor implements Predictor {
  private readonly corrector?: Corrector;

  constructor(
    private readonly model: AnalogyModel,
    private readonly alphabet: Alphabet,
  ) {
    this.corrector = model.corrections && new Corrector(model.corrections);
  }

  predict(letters: readonly number[], count: number): Candidate[] {
    const { analogies } = this.consult(letters, false);
    const corrected = this.corrected(letters, analogies.at(0));
    const ranked = corrected
      ? [corrected, ...analogies.filter(({ phones }) => !sameSequence(phones, corrected.phones))]
      : analogies;
    // A correction goes first, and each pronunciation that it passes takes the probability of the next.
    return ranked
      .slice(0, Math.min(count, analogies.length))
      .map(({ phones, links }, rank) => ({ phones, links, probability: analogies[rank].probability }));
  }

  explain(letters: readonly number[], formatter: SymbolFormatter): RichText[] {
    const { alphabet, corrector } = this;
    const { lattice, analogies } = this.consult(letters, true);
    const best = analogies.at(0);
    if (!best) return [paragraph("The other words give no analogy for this one.")];
    const pieces = explainAnalogy(letters, best, lattice, alphabet, formatter);
    const { links, fired } = corrector?.apply(letters, best.links) ?? { links: [], fired: [] };
    if (!corrector || fired.length === 0) return pieces;
    const corrected = code(formatter.phones(alphabet.phonesOfLinks(links)));
    return [...pieces, paragraph("Rules correct that to ", corrected, ":"), ...corrector.explain(fired, formatter)];
  }

  /** The lattice and its pronunciations, best first, before any correction. */
  consult(letters: readonly number[], leavesWordOut: boolean): { lattice: Lattice; analogies: Analogy[] } {
    const { model, alphabet } = this;
    const lattice = new Lattice(model.substrings, alphabet.inventory.firstLinks, letters, leavesWordOut);
    return { lattice, analogies: decide(lattice, model.combination, alphabet) };
  }

  /** A path of one arc is the lexicon's own entry, which needs no mending. */
  private corrected(letters: readonly number[], best?: Analogy): Omit<Candidate, "probability"> | undefined {
    if (!this.corrector || !best || best.path.length === 1) return undefined;
    const { links } = this.corrector.apply(letters, best.links);
    const phones = this.alphabet.phonesOfLinks(links);
    return phones.length > 0 ? { phones, links } : undefined;
  }
}
