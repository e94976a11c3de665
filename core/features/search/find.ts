import type { Entry } from "../../formats/block";
import { Lexicon } from "../../lexicon/lexicon";
import { writerOf } from "../../lexicon/writer";
import { PhoneRule } from "../../phones/patterns";
import { parsePattern, type ParsedRule, type Part } from "../../phones/patterns/parse";
import { composed } from "../../support/text";
import { wordMatcher } from "../../support/word-pattern";

export interface Search {
  /** A regular expression. */
  readonly word?: string;
  /** A pattern of phones. */
  readonly phones?: string;
}

/** In file order. Throws an `InputError` that points into a faulty pattern. */
export function findEntries(lexicon: Lexicon, { word, phones }: Search): Entry[] {
  const isWanted = wordMatcher(word);
  const pattern = phones === undefined ? undefined : patternFor(lexicon, phones);
  return lexicon
    .entries()
    .filter((entry) => (!pattern || pattern.find(entry.symbols) !== undefined) && isWanted(entry.headword));
}

export function patternFor(lexicon: Lexicon, source: string): PhoneRule {
  return ruleFor(lexicon, parsePattern(source));
}

export function ruleFor(lexicon: Lexicon, rule: ParsedRule): PhoneRule {
  const { notation, symbolCounts, reader } = lexicon;
  const used = new Set(
    [...symbolCounts.keys()].flatMap((symbol) => [symbol, notation.sound(symbol).base].map(composed)),
  );
  // Where the file has no spaces, aɪ is two symbols.
  const divided = (parts: readonly Part[]): Part[] =>
    parts.flatMap((part) => {
      const isWhole = part.kind !== "phone" || used.has(part.names[0]) || reader.join(["a", "b"]).includes(" ");
      return isWhole
        ? part
        : writerOf(lexicon)
            .symbols(part.names[0])
            .map((symbol) => ({ ...part, names: [composed(symbol)] }));
    });
  const [from, to, before, after] = [rule.from, rule.to, rule.before, rule.after].map(divided);
  return new PhoneRule({ ...rule, from, to, before, after }, notation, (symbol) => used.has(symbol));
}
