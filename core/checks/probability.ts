import type { Check } from "./finding";

const CORRECTION = { range: "above 0", allows: (value: number): boolean => value > 0 && value < Infinity };

/** In the order of `Entry.numbers`. */
const FIELDS = [
  { name: "probability", range: "above 0 and at most 1", allows: (value: number): boolean => value > 0 && value <= 1 },
  {
    name: "probability of silence",
    range: "from 0 to 1",
    allows: (value: number): boolean => value >= 0 && value <= 1,
  },
  { name: "correction for silence", ...CORRECTION },
  { name: "correction for non-silence", ...CORRECTION },
];

/** The probabilities of a word's variants need not sum to 1: Kaldi and MFA scale the likeliest to 1. */
export const probability: Check = {
  name: "probability",
  severity: "error",
  summary: "A probability or a correction factor outside its range.",
  prepare: () => (block, report) => {
    for (const entry of block.entries) {
      entry.numbers?.forEach(({ value, span }, i) => {
        const field = FIELDS.at(i);
        if (!field || field.allows(value)) return;
        const message = `A ${field.name} must be ${field.range}, but this is ${block.text.slice(span.start, span.end)}.`;
        report({ entry, span, message, trait: `have a ${field.name} out of range` });
      });
    }
  },
};
