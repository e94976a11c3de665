import { symbolSpan, type Entry } from "../formats/block";
import { ephod } from "../phones/arpabet";
import { Lexicon } from "../lexicon/lexicon";
import { variantsOf } from "../lexicon/variants";
import { writerOf } from "../lexicon/writer";
import { ipa } from "../phones/ipa";
import { counted, listed, shortened } from "../support/wording";
import type { Check, Fault } from "./finding";

/** A reading with at most this share of another's phones may be a part of it. */
const PART = 0.4;
/** Short words have weak forms that are just such parts. */
const LEAST_LETTERS = 5;
/** Something is the lexicon's own habit once this share of its entries has it. */
const HABIT = 0.02;

type Test = (lexicon: Lexicon, entry: Entry) => Omit<Fault, "entry" | "span"> | undefined;

export const malformedReading: Check = {
  name: "malformed-reading",
  severity: "warning",
  summary: "A pronunciation that is only a part, is cut by a tab, is a respelling, or has syllables without a vowel.",
  prepare(lexicon) {
    const sample = lexicon.blocks
      .filter((_, i) => i % Math.ceil(lexicon.blocks.length / 2000) === 0)
      .flatMap(({ entries }) => entries);
    const isHabit = (test: Test): boolean =>
      sample.filter((entry) => entry.symbols.length > 0 && test(lexicon, entry)).length >
      Math.max(2, HABIT * sample.length);
    const { notation, symbolCounts } = lexicon;
    const tests = [
      partOnly,
      ...(lexicon.format.id === "tsv" ? [cutByTab] : []),
      ...(notation.phoneSet === ipa ? [respelling] : []),
      ...(symbolCounts.count("-") + symbolCounts.count(".") > 0 && notation.phoneSet !== ephod
        ? [vowellessSyllables]
        : []),
    ].filter((test) => !isHabit(test));
    return ({ entries }, report) => {
      for (const entry of entries) {
        if (entry.symbols.length === 0) continue;
        for (const test of tests) {
          const fault = test(lexicon, entry);
          if (fault) report({ ...fault, entry, span: symbolSpan(entry) });
        }
      }
    };
  },
};

/** Dictionaries write `/-də/` for a variant of the ending, and scrapers take it for the whole. */
const partOnly: Test = (lexicon, entry) => {
  const { headword, symbols } = entry;
  if (!lexicon.mayShareWord(entry) || headword.length < LEAST_LETTERS || /^-|-$|\./.test(headword)) return undefined;
  const isMarked = symbols[0] === "-" || symbols.at(-1) === "-";
  const whole = variantsOf(lexicon, headword).find((other) => {
    if (other.symbols.length <= symbols.length - Number(isMarked) || other.symbols[0] === "-") return false;
    return (
      isMarked ||
      (symbols.length <= PART * other.symbols.length &&
        (symbols.length === 1 || other.symbols.join(" ").endsWith(` ${symbols.join(" ")}`)))
    );
  });
  if (!whole) return undefined;
  return {
    message: `This is only part of a reading: ${shortened(headword)} is also listed as ${shortened(lexicon.reader.join(whole.symbols))}.`,
    trait: "have only part of a reading",
    fixes: [
      {
        title: "Remove this entry",
        ...writerOf(lexicon).remove(entry),
        suggestion: { headword, symbols: whole.symbols, kind: "remove" },
      },
    ],
  };
};

/** A tag would tell the word from a homograph, and this word has none. */
const cutByTab: Test = (lexicon, entry) => {
  const { tag, block } = entry;
  if (tag === undefined || lexicon.lookUp(entry.headword).length > 1) return undefined;
  const { end } = symbolSpan(entry);
  const rest = block.text.slice(end).trim().split(/\s+/);
  const isPhone = (symbol: string): boolean =>
    lexicon.symbolCounts.count(symbol) > 0 ||
    (symbol.length <= 2 && lexicon.notation.phoneSet?.sound(symbol) !== undefined);
  if (!rest.every(isPhone) || !lexicon.reader.join(["a", "b"]).includes(" ")) return undefined;
  return {
    message: `A tab ends this pronunciation, so ${shortened(rest.join(" "))} is read as another column.`,
    trait: "have a tab among their phones",
    fixes: [
      {
        title: "Replace the tabs with spaces",
        edits: [{ block, text: [block.text.slice(0, end), ...rest].join(" ") }],
      },
    ],
  };
};

/** English dictionaries mark short and long vowels with breves and macrons. */
const respelling: Test = ({ symbolCounts }, { symbols }) => {
  const marked = symbols.filter(
    (symbol) => symbolCounts.count(symbol) <= 2 && /^[aeiou]+[\u0304\u0306\u035E\u035D]/.test(symbol.normalize("NFD")),
  );
  if (marked.length < 2 || symbols.some((symbol) => /[ɐ-ʯ]/.test(symbol))) return undefined;
  return {
    message: `This looks like a respelling, not IPA: ${listed([...new Set(marked)])} stand nowhere else.`,
    trait: "are respellings",
  };
};

const vowellessSyllables: Test = ({ notation, reader }, { symbols }) => {
  const syllables: string[][] = [[]];
  for (const symbol of symbols) {
    if (symbol === "-" || symbol === ".") syllables.push([]);
    else syllables[syllables.length - 1].push(symbol);
  }
  const isVowel = (symbol: string): boolean => notation.sound(symbol).vowel ?? /[aeiouy@]/i.test(symbol);
  const bare = syllables.filter(
    (syllable) => syllable.length === 1 && !isVowel(syllable[0]) && /^[a-z]$/.test(syllable[0]),
  );
  if (bare.length < 2) return undefined;
  return {
    message: `${counted(bare.length, "syllable")} here have no vowel, such as ${reader.join(bare[0])}.`,
    trait: "have syllables with no vowel",
  };
};
