import { symbolSpan, type Entry } from "../formats/block";
import { isSpokenWord } from "../formats/fillers";
import type { Lexicon } from "../lexicon/lexicon";
import type { Notation } from "../phones/notation";
import { SPACE } from "../phones/segment";
import { shortened } from "../support/wording";
import type { Check, Fault, Fix } from "./finding";
import { replacePronunciation } from "./fixes";
import { LEAST_GROUP } from "./grouping";
import { perWord } from "./per-word";

/** So many entries, evenly spread, show a file's habits. */
const SAMPLE = 2000;
/** The share of the words of several syllables that must show stress, before one that does not is odd. */
const MARKED = 0.75;

interface Habits {
  readonly marksStress: boolean;
  readonly allowsSeveralPrimaries: boolean;
  /** Whether vowels end in a stress digit. TIMIT's unstressed ones, for example, do not. */
  readonly digits: "always" | "sometimes" | "never";
}

/** One pronunciation's stress. Places are indices of its symbols. */
interface Pattern {
  syllables: number;
  primaries: number;
  secondaries: number;
  /** Symbols that say anything of stress, "unstressed" included. */
  marks: number;
  bareVowel?: number;
  markedVowel?: number;
  /** A free-standing mark with no vowel to stress. */
  idleMark?: number;
}

export const stress: Check = {
  name: "stress",
  severity: "warning",
  summary: "No primary stress, several, or stress that is not marked as in the rest of the lexicon.",
  prepare(lexicon) {
    if (!lexicon.notation.phoneSet) return () => undefined;
    const habits = habitsOf(lexicon);
    return (block, report) => {
      for (const entry of block.entries) {
        const pattern = patternOf(lexicon.notation, entry);
        if (!pattern || isPlain(pattern, habits)) continue;
        const fault = markFault(lexicon, entry, pattern, habits) ?? primaryFault(lexicon, entry, pattern, habits);
        if (fault && isSpokenWord(entry)) report(fault);
      }
    };
  },
};

/** Spares most entries a closer look. */
function isPlain({ primaries, idleMark, bareVowel, markedVowel }: Pattern, { digits }: Habits): boolean {
  const oddVowel = digits === "always" ? bareVowel : digits === "never" ? markedVowel : undefined;
  return primaries === 1 && idleMark === undefined && oddVowel === undefined;
}

/** `undefined` if a symbol is unknown, since it may be the stressed vowel mistyped. */
function patternOf(notation: Notation, { symbols }: Entry): Pattern | undefined {
  const pattern: Pattern = {
    syllables: 0,
    primaries: 0,
    secondaries: 0,
    marks: 0,
    bareVowel: undefined,
    markedVowel: undefined,
    idleMark: undefined,
  };
  const open = !notation.phoneSet?.inventory;
  let waiting: number | undefined;
  let afterVowel = false;
  for (let i = 0; i < symbols.length; i++) {
    const { kind, stress, vowel } = notation.sound(symbols[i]);
    if (kind === "phone" && vowel === undefined) return undefined;
    if (stress !== undefined) pattern.marks++;
    if (stress === 1) pattern.primaries++;
    if (stress === 2) pattern.secondaries++;
    if (kind === "stress") {
      if (waiting !== undefined && isIdle(waiting, i, open)) pattern.idleMark ??= waiting;
      waiting = i;
    } else if (vowel) {
      // In an open alphabet, two vowels in a row may be one diphthong.
      if (!(afterVowel && open)) pattern.syllables++;
      if (stress === undefined) pattern.bareVowel ??= i;
      else pattern.markedVowel ??= i;
      waiting = undefined;
    }
    afterVowel = vowel === true;
  }
  if (waiting !== undefined && isIdle(waiting, symbols.length, open)) pattern.idleMark ??= waiting;
  return pattern;
}

/** For a mark with no vowel before `end`. Open alphabets often write a syllabic consonant as a plain one. */
function isIdle(mark: number, end: number, open: boolean): boolean {
  return !open || end === mark + 1;
}

function habitsOf({ blocks, notation, symbolCounts }: Lexicon): Habits {
  const long: Pattern[] = [];
  for (let i = 0; i < blocks.length; i += Math.ceil(blocks.length / SAMPLE)) {
    for (const entry of blocks[i].entries) {
      const pattern = patternOf(notation, entry);
      if (pattern && pattern.syllables > 1) long.push(pattern);
    }
  }
  const several = long.filter(({ primaries }) => primaries > 1).length;
  let [bare, withDigit, withZero] = [0, 0, 0];
  for (const [symbol, count] of symbolCounts) {
    const { vowel, stress } = notation.sound(symbol);
    if (!vowel) continue;
    if (stress === undefined) bare += count;
    else if (/\d$/.test(symbol)) withDigit += count;
    if (stress === 0 && symbol.endsWith("0")) withZero += count;
  }
  // A few words may happen to have no unstressed vowel; upper-case ARPAbet is known to give those a digit too.
  const always = withZero > bare || (notation.phoneSet?.id === "arpabet" && withDigit > bare && bare < LEAST_GROUP);
  return {
    marksStress: long.filter(({ marks }) => marks > 0).length >= MARKED * Math.max(1, long.length),
    allowsSeveralPrimaries: several >= LEAST_GROUP && several > long.length / 3,
    digits: always ? "always" : withDigit > 0 && withDigit < bare / 10 ? "never" : "sometimes",
  };
}

function markFault(lexicon: Lexicon, entry: Entry, pattern: Pattern, { digits }: Habits): Fault | undefined {
  const { idleMark, bareVowel, markedVowel } = pattern;
  const { symbols } = entry;
  const at = (i: number, message: string, trait: string, mended: (readonly string[])[]): Fault => {
    const fixes = mended.map((each) => replacePronunciation(lexicon, entry, each));
    return { entry, span: symbolSpan(entry, i, i + 1), message, trait, fixes };
  };
  if (idleMark !== undefined) {
    const rest = symbols.length > 1 ? [symbols.toSpliced(idleMark, 1)] : [];
    return at(idleMark, "This stress mark has no vowel to stress.", "have a stress mark without a vowel", rest);
  }
  if (digits === "always" && bareVowel !== undefined) {
    const message = `The vowel ${symbols[bareVowel]} has no stress digit, unlike the others in this lexicon.`;
    const choices = (pattern.primaries > 0 ? [0, 2] : [1, 0]).map((d) =>
      symbols.with(bareVowel, symbols[bareVowel] + String(d)),
    );
    return at(bareVowel, message, "have a vowel without a stress digit", choices);
  }
  if (digits === "never" && markedVowel !== undefined) {
    const message = `${symbols[markedVowel]} has a stress digit, but this lexicon does not mark stress.`;
    const bases = symbols.map((symbol) => lexicon.notation.sound(symbol).base);
    return at(markedVowel, message, "have stress digits, unlike the rest", [bases]);
  }
  return undefined;
}

/** A word of one syllable may be a weak form, and is left alone. */
function primaryFault(lexicon: Lexicon, entry: Entry, pattern: Pattern, habits: Habits): Fault | undefined {
  const { primaries, secondaries, syllables } = pattern;
  if (primaries === 1 || syllables < 2) return undefined;
  const place = { entry, span: symbolSpan(entry) };
  if (primaries > 1) {
    const isPhrase = entry.headword.includes(" ") || entry.symbols.includes(SPACE);
    if (habits.allowsSeveralPrimaries || isPhrase) return undefined;
    return {
      ...place,
      message: `${shortened(entry.headword)} has ${primaries} primary stresses.`,
      severity: "info",
      trait: "have more than one primary stress",
      makeFixes: () => restressed(lexicon, entry, 1),
    };
  }
  if (!habits.marksStress || (secondaries === 0 && syllables === 2 && hasStrongForm(lexicon, entry.headword)))
    return undefined;
  const message = `${shortened(entry.headword)} has no primary stress.`;
  return {
    ...place,
    message,
    trait: "have no primary stress",
    makeFixes: () => restressed(lexicon, entry, secondaries > 0 ? 2 : 0),
  };
}

const hasStrongForm = perWord(({ notation }, variants) =>
  variants.some((variant) => patternOf(notation, variant)?.primaries === 1),
);

const MOST_CHOICES = 4;
const PRIMARY: Readonly<Record<string, string | undefined>> = { ˌ: "ˈ", ",": "'", '"': "'", "%": '"' };
const SECONDARY: Readonly<Record<string, string | undefined>> = { ˈ: "ˌ", "'": ",", '"': "%" };

/** For each symbol with the stress `from`, the pronunciation in which it alone has the primary stress. */
function restressed(lexicon: Lexicon, entry: Entry, from: 0 | 1 | 2): Fix[] {
  const { notation } = lexicon;
  const { symbols } = entry;
  const withStress = (symbol: string, level: 1 | 2): string => {
    if (notation.sound(symbol).stress === level) return symbol;
    const marks = [(level === 1 ? PRIMARY : SECONDARY)[symbol[0]], level === 1 ? "'" : '"'];
    const spellings = [symbol.replace(/[012]$/, String(level)), ...marks.map((mark = "") => mark + symbol.slice(1))];
    return spellings.find((each) => notation.sound(each).stress === level) ?? symbol;
  };
  const places = symbols.flatMap((symbol, i) => (notation.sound(symbol).stress === from ? [i] : []));
  return places
    .slice(0, MOST_CHOICES)
    .map((chosen) =>
      symbols.map((symbol, i) => {
        if (i === chosen) return withStress(symbol, 1);
        return notation.sound(symbol).stress === 1 ? withStress(symbol, 2) : symbol;
      }),
    )
    .filter((mended) => mended.some((symbol, i) => symbol !== symbols[i]))
    .map((mended) => replacePronunciation(lexicon, entry, mended));
}
