import type { Lexicon } from "../../lexicon/lexicon";
import type { Reference } from "../../lexicon/reference";
import type { PhoneSet } from "../../phones/phone-set";
import type { Steps } from "../../support/steps";
import { Tally } from "../../support/tally";
import { counted, listed, number, shortened } from "../../support/wording";
import { NO_COUNTERPART, translationBySet } from "./by-phone-set";
import { translationBySharedWords } from "./by-shared-words";
import { LEAST_MISSED } from "./phone-map";
import { translate, type Translation } from "./translation";

/** Two lexicons write alike if this share of the symbols of one stand in the other. Either may have slips. */
const LEAST_SHARED = 0.9;
/** More is allowed to be new where many symbols stand only once, as in names in Chinese, but never more than this. */
const MOST_UNSEEN = 0.3;
/** So few symbols may all be ones that many phone sets have. */
const TOO_FEW_TO_TELL = 50;
const NAMED_SYMBOLS = 5;

/** Another lexicon, in its own symbols. */
export interface Source {
  /** For messages. */
  readonly name: string;
  readonly lexicon: Reference;
}

/** What became of one lexicon to learn from. */
export interface Admission {
  /** Its entries, in the lexicon's symbols and habits. Absent if it is refused. */
  readonly reference?: Reference;
  /** For a person: why it is refused, or what was left out. */
  readonly notice?: string;
}

/** The one way in for phones from other lexicons. A lexicon without entries writes as the first of them does. */
export function* admitReferences(lexicon: Lexicon, sources: readonly Source[]): Steps<Admission[]> {
  const isSpaced = lexicon.reader.join(["a", "a"]).includes(" ");
  const isNamed = (lexicon.options.phoneSet ?? lexicon.reader.phoneSet) !== undefined;
  let model: Reference = lexicon;
  const admissions: Admission[] = [];
  for (const { name, lexicon: source } of sources) {
    const { reference, notice } = yield* admit(source, translationOf(source, model, isNamed, isSpaced));
    if (model.entryCount === 0 && reference?.entryCount) model = reference;
    admissions.push({ reference, notice: notice && `${name}: ${notice}` });
  }
  return admissions;
}

function* admit(source: Reference, translation: Translation | string | undefined): Steps<Admission> {
  if (translation === undefined) return { reference: source };
  if (typeof translation === "string") return { notice: `It cannot be learned from: ${translation}` };
  const { reference, leftOut } = yield* translate(source, translation);
  if (leftOut.size === 0) return { reference };
  const reasons = listed([...leftOut].map(([reason, count]) => `${number(count)} that ${reason}`));
  const size = counted(source.entryCount, "entry", "entries");
  return { reference, notice: `Of its ${size}, these are not learned from: ${reasons}.` };
}

/** `undefined` where none is needed, and the reason where none is to be had. */
function translationOf(
  source: Reference,
  target: Reference,
  isNamed: boolean,
  isSpaced: boolean,
): Translation | string | undefined {
  if (source.entryCount === 0) return undefined;
  let [from, to] = [source.notation.phoneSet, target.notation.phoneSet];
  if (target.entryCount === 0) {
    if (!to) return undefined;
    if (!from) return areIn(to, source) ? undefined : refusal(source, target);
  } else if (from !== to || !from) {
    // The phone set of a small file is a guess, which the symbols that it shares with a larger one overrule.
    const isWithin = areWithin(target, source, from && to ? 1 : undefined);
    if (isWithin && !isNamed) to = from;
    else if ((!from || !to) && (isWithin || areWithin(source, target))) from = to;
    else if (!from || !to) return translationBySharedWords(source, target) ?? refusal(source, target);
  }
  if (!from || !to) return withoutMissed(source, target);
  return translationBySet({ lexicon: source, phoneSet: from }, { lexicon: target, phoneSet: to }, isSpaced);
}

/** Whether nearly all that `part` writes is written by `whole`, or at least the given share. */
function areWithin(part: Reference, whole: Reference, least?: number): boolean {
  const total = part.symbolCounts.total();
  const phoneSet = least === undefined && total < TOO_FEW_TO_TELL ? whole.notation.phoneSet : undefined;
  let shared = 0;
  for (const [symbol, count] of part.symbolCounts) {
    if (whole.symbolCounts.has(symbol) || isPlainlyOf(phoneSet, symbol)) shared += count;
  }
  const unseen = Tally.of(whole.symbolCounts.values()).count(1) / whole.symbolCounts.total();
  return shared >= total * (least ?? LEAST_SHARED - Math.min(MOST_UNSEEN, unseen));
}

function areIn(phoneSet: PhoneSet, { symbolCounts }: Reference): boolean {
  return [...symbolCounts.keys()].every((symbol) => isPlainlyOf(phoneSet, symbol));
}

/** IPA can make a phone of any run of letters, so only single ones count there. */
function isPlainlyOf(phoneSet: PhoneSet | undefined, symbol: string): boolean {
  return phoneSet?.sound(symbol) !== undefined && (phoneSet.inventory !== undefined || symbol.length === 1);
}

/** Of an unknown phone set, all that can be said is which symbols the target does without. */
function withoutMissed(source: Reference, target: Reference): Translation | undefined {
  const sizeRatio = target.symbolCounts.total() / source.symbolCounts.total();
  const missed = new Set(
    foreignSymbols(source, target).filter((symbol) => source.symbolCounts.count(symbol) * sizeRatio >= LEAST_MISSED),
  );
  if (missed.size === 0) return undefined;
  return {
    notation: target.notation,
    translate: (symbols) => (symbols.some((symbol) => missed.has(symbol)) ? NO_COUNTERPART : symbols),
  };
}

function refusal(source: Reference, target: Reference): string {
  const examples = listed(
    foreignSymbols(source, target)
      .slice(0, NAMED_SYMBOLS)
      .map((symbol) => shortened(symbol, 20)),
  );
  const { phoneSet } = source.notation;
  const cause = phoneSet
    ? `it is in ${phoneSet.title}, with symbols such as ${examples}, and this lexicon's phone set is unknown`
    : `its symbols, such as ${examples}, are neither this lexicon's nor those of a known phone set`;
  return `${cause}. The two share too few words to learn a translation from. If that set is a known one, name it as phoneSet in phonolint.json.`;
}

/** Commonest first. */
function foreignSymbols({ symbolCounts }: Reference, target: Reference): string[] {
  const foreign = [...symbolCounts].filter(([symbol]) => !target.symbolCounts.has(symbol));
  return foreign.sort((a, b) => b[1] - a[1]).map(([symbol]) => symbol);
}
