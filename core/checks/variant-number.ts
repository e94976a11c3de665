import { lineNumberOf, type Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { inRuns, type Steps } from "../support/steps";
import { number, shortened } from "../support/wording";
import type { BlockCheck, Check, Fault } from "./finding";
import { perWord } from "./per-word";
import { sectionOf } from "./sections";

const BLOCKS_A_STEP = 5000;

export const variantNumber = {
  name: "variant-number",
  severity: "warning",
  summary: "Variant numbers that repeat, skip, or lack a first pronunciation.",
  *prepare(lexicon): Steps<BlockCheck> {
    if (lexicon.reader.variantNumber(1) === undefined) return () => undefined;
    // A variant that is still to be transcribed holds its number, though a look-up does not find it.
    const unfinished = new Set<string>();
    let [numbered, repeated, afterOne, afterUnnumbered] = [0, 0, 0, 0];
    let previous: Entry | undefined;
    yield* inRuns(lexicon.blocks, BLOCKS_A_STEP, (blocks) => {
      for (const { entries } of blocks)
        for (const entry of entries) {
          if (entry.symbols.length === 0) unfinished.add(entry.headword);
          else if (entry.variant) numbered++;
          else if (entry.headword === previous?.headword) repeated++;
          if (entry.variant && entry.headword === previous?.headword) {
            if (!previous.variant) afterUnnumbered++;
            else if (previous.variant.value === 1) afterOne++;
          }
          previous = entry;
        }
    });
    const repeatsFreely = repeated >= numbered;
    // Britfone numbers every pronunciation of a word that has several. Elsewhere most words stop at their second.
    const numbersFirst = afterOne > afterUnnumbered;
    const faultOfWord = perWord((_, variants) => faultOf(lexicon, variants, numbersFirst && variants.length > 1));
    return (block, report) => {
      for (const entry of block.entries) {
        if (entry.symbols.length === 0 || (!entry.variant && (repeatsFreely || !lexicon.mayShareWord(entry)))) continue;
        if (unfinished.has(entry.headword)) continue;
        const fault = faultOfWord(lexicon, entry.headword);
        if (fault?.entry === entry) report(fault);
      }
    };
  },
} satisfies Check;

/** One fault a word, on the first variant whose number is not the expected one. */
function faultOf(lexicon: Lexicon, variants: readonly Entry[], numbersFirst: boolean): Fault | undefined {
  if (variants.length === 1 && !variants[0].variant) return undefined;
  const { reader } = lexicon;
  const actual = variants.map(({ variant }) => variant?.value ?? null);
  const expected = variants.map((_, nth) => (numbersFirst ? nth + 1 : (reader.variantNumber(nth) ?? null)));
  // Sorting may put WORD(10) before WORD(2), which does no harm.
  const taken = new Set(actual);
  if (expected.every((value) => taken.has(value))) return undefined;
  const nth = actual.findIndex((value, i) => value !== expected[i]);
  const entry = variants[nth];
  const edits = variants.flatMap((each, i) =>
    actual[i] === expected[i] ? [] : [{ block: each.block, text: reader.rewrite(each, { variant: expected[i] }) }],
  );
  // A missing first pronunciation may be a misspelled headword, and numbers out of order may be a ranking.
  const numbers = actual.filter((value) => value !== null);
  const isRising = (nth > 0 || actual[0] === null) && numbers.every((value, i) => i === 0 || numbers[i - 1] <= value);
  // Each section may count by itself, and the readings of one line share their number.
  const safe =
    isRising &&
    variants.every(({ block }) => block.entries.length === 1) &&
    new Set(variants.map(({ block }) => sectionOf(lexicon, block))).size === 1;
  return {
    entry,
    span: entry.variant?.span ?? entry.headwordSpan,
    ...describe(variants, nth, expected[nth]),
    fixes: [{ title: `Renumber ${shortened(entry.headword)}`, edits, safe }],
  };
}

function describe(variants: readonly Entry[], nth: number, expected: number | null): Pick<Fault, "message" | "trait"> {
  const { headword, variant } = variants[nth];
  const word = shortened(headword);
  const advice = expected === null ? "Expected no number." : `Expected number ${expected}.`;
  if (!variant)
    return { message: `This variant of ${word} has no number. ${advice}`, trait: "are variants without a number" };
  if (nth === 0) {
    const lack = variants.length === 1 ? "no other pronunciation" : "no pronunciation before it";
    const message = `${word} has a variant ${variant.value}, but ${lack}.`;
    return { message, trait: "are variants of a word that has no first pronunciation" };
  }
  const twin = variants.slice(0, nth).find((other) => other.variant?.value === variant.value);
  const fault = twin ? `is also on line ${number(lineNumberOf(twin))}` : "is out of sequence";
  return { message: `Variant ${variant.value} of ${word} ${fault}. ${advice}`, trait: "are numbered out of sequence" };
}
