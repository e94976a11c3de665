import type { Alphabet } from "../../align/alphabet";
import { sameSequence } from "../../support/packed";
import { bestOf } from "../candidates";
import type { Candidate, Learner, Predictor } from "../learner";
import { choiceOf } from "../options";
import { explainParse } from "./explain";
import { Grammar } from "./grammar";
import { StackSearch, type Parse } from "./search";
import { trainLayers, type LayeredModel } from "./train";

/** Meng, Hunnicutt, Seneff and Zue (1996): one model of word structure that both pronounces and spells. */
export const layeredBigram: Learner<LayeredModel> = {
  name: "layered-bigram",
  reversible: true,
  options: { history: "how many columns to the left it sees: 1 (as published) to 4 (the default)" },
  train: (corpus, options = {}) => trainLayers(corpus, Number(choiceOf(options, "history", ["4", "3", "2", "1"]))),
  open: openLayers,
};

function openLayers(model: LayeredModel, alphabet: Alphabet): Predictor {
  const grammar = new Grammar(model, alphabet);
  const [reading, spelling] = [new StackSearch(grammar, "letters"), new StackSearch(grammar, "phones")];
  const yieldOf = ({ columns }: Parse, side: "letters" | "phones" | "links"): number[] =>
    columns.flatMap(({ terminal }) => grammar.terminals[terminal][side]);
  const pronunciations = (parses: readonly Parse[], count: number): Candidate[] =>
    bestOf(
      parses.map((parse) => ({
        phones: yieldOf(parse, "phones"),
        links: parse.strict ? yieldOf(parse, "links") : undefined,
        score: parse.logProb,
      })),
      count,
    );
  return {
    predict: (letters, count) => pronunciations(reading.parses(letters, count), count),
    spell(phones, count) {
      // Pooling does not care what the symbols are.
      const paths = spelling
        .parses(phones, count)
        .map((parse) => ({ phones: yieldOf(parse, "letters"), score: parse.logProb }));
      return bestOf(paths, count).map(({ phones: letters, probability }) => ({ letters, probability }));
    },
    explain(letters, formatter) {
      const parses = reading.parses(letters, 1);
      const phones = pronunciations(parses, 1).at(0)?.phones ?? [];
      const parse = parses.find((each) => sameSequence(yieldOf(each, "phones"), phones));
      return parse ? explainParse(parse, grammar.terminals, model.stresses.length > 1, formatter) : [];
    },
  };
}
