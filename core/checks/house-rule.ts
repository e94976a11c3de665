import { symbolSpan } from "../formats/block";
import { PhoneRule } from "../phones/patterns";
import { parseRule } from "../phones/patterns/parse";
import { InputError } from "../support/input-error";
import { wordMatcher } from "../support/word-pattern";
import { shortened } from "../support/wording";
import type { Check } from "./finding";
import { replacePronunciation } from "./fixes";

export const houseRule: Check = {
  name: "house-rule",
  severity: "warning",
  summary: "An entry that one of the houseRules would rewrite.",
  prepare(lexicon) {
    const faults: string[] = [];
    const rules = (lexicon.options.houseRules ?? []).flatMap(({ rule, word, message }) => {
      try {
        return { rule, message, phones: new PhoneRule(parseRule(rule), lexicon.notation), holdsFor: wordMatcher(word) };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push(`The house rule ${shortened(rule)} cannot be checked. ${error.cause}.`);
        return [];
      }
    });
    return (block, report) => {
      if (block.line === 0 && lexicon.entryCount > 0)
        for (const message of faults) report({ span: { start: 0, end: 0 }, message, severity: "error" });
      for (const { rule, message, phones, holdsFor } of rules) {
        for (const entry of block.entries) {
          const symbols = entry.symbols.length > 0 ? phones.apply(entry.symbols) : undefined;
          const place = symbols && holdsFor(entry.headword) && phones.find(entry.symbols);
          if (!place) continue;
          report({
            entry,
            span: symbolSpan(entry, place.start, place.end),
            message:
              message === undefined
                ? `${shortened(entry.headword)} breaks the house rule ${rule}.`
                : `${message} (${rule})`,
            makeFixes: () => (symbols.length > 0 ? [replacePronunciation(lexicon, entry, symbols)] : []),
          });
        }
      }
    };
  },
};
