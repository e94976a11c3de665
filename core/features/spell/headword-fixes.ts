import type { Analysis } from "../../analysis/analysis";
import type { Fix } from "../../checks/finding";
import type { Block } from "../../formats/block";
import type { Lexicon } from "../../lexicon/lexicon";
import { entriesIn } from "../../lexicon/read-back";
import { nextVariantNumber } from "../../lexicon/variants";
import type { LexiconModels } from "../../ranking/lexicon-models";
import { sameSequence } from "../../support/packed";
import { percent } from "../../support/wording";
import { spellJointly } from "./phone-search";
import { homophonesOf } from "./sound-alikes";
import { wordWriterOf, type Spelled } from "./spelled";
import { hasMarks, PhoneReader } from "./typed-phones";

const MOST_LISTED = 5;
const MOST_GUESSED = 3;

/**
 * The pronunciation on a line that has no headword. Where spaces part the fields, `K AE1 T` reads as the word K, and
 * the entry `B B IY1` as three phones: so such a line counts only if it is indented, lacks the file's usual gap, or
 * `isDoubted` by a finding.
 */
export function phonesWithoutHeadword(
  { lexicon, references, models }: Analysis,
  block: Block,
  isDoubted: boolean,
): readonly string[] | undefined {
  if (lexicon.reader.hasElements) return undefined;
  const entry = block.entries.at(0);
  const span = entry ? undefined : block.problems.at(0)?.span;
  const text = block.text.slice(span?.start, span?.end).trim();
  if (!entry && !span) return undefined;
  if (entry && !/^\s/.test(block.text)) {
    const hasUsualGap = (lexicon.reader.respace?.(block) ?? text).trim() === text;
    if ((hasUsualGap && !isDoubted) || /\t| {2}/.test(text)) return undefined;
    // A bare word may well be made of letters that are phones too.
    const isWord = !/^[/[]| /.test(text) && !models?.alphabet.spell(text).unseen.length;
    if (isWord) return undefined;
  }
  const { symbols } = new PhoneReader(lexicon, references).read(text);
  return symbols.length > 0 ? symbols : undefined;
}

/** Headwords for such a line: its listed homophones, then the likeliest spellings. */
export function headwordFixes(analysis: Analysis, block: Block, symbols: readonly string[]): Fix[] {
  const { lexicon, references, models } = analysis;
  const write = wordWriterOf(analysis);
  const homophones = homophonesOf([lexicon, ...references], symbols).filter((entry) => entry.block !== block);
  const notes = new Map(homophones.slice(0, MOST_LISTED).map((entry) => [write([entry.headword]), "listed"]));
  const guesses = models ? guess(models, symbols, MOST_GUESSED + notes.size, write) : [];
  for (const { word, probability } of guesses.filter(({ word }) => !notes.has(word)).slice(0, MOST_GUESSED))
    notes.set(word, percent(probability));
  return [...notes].flatMap(([headword, note]) => {
    const text = withHeadword(lexicon, block, headword, symbols);
    if (text === undefined) return [];
    return {
      title: `Spell as ${headword} (${note})`,
      edits: [{ block, text }],
      suggestion: { headword, symbols, kind: "respell" },
    };
  });
}

function guess(
  { joint, alphabet, lexicon: { notation } }: LexiconModels,
  symbols: readonly string[],
  count: number,
  write: (letters: readonly string[]) => string,
): Spelled[] {
  const { sounds, graphemes } = joint.corpus;
  const phones = notation.phones(alphabet.syllabifier.undivided(symbols));
  const exactly = phones.map((phone) => alphabet.phoneId(phone)).map((id) => (other: number) => other === id);
  const bases = phones.map((phone) => notation.soundOfPhone(phone).base);
  const loosely = bases.map((base) => (other: number) => sounds[other].base === base);
  let found = hasMarks(symbols, notation) ? spellJointly(joint.predictor, alphabet, exactly, count) : [];
  if (found.length === 0) found = spellJointly(joint.predictor, alphabet, loosely, count);
  return found.map(({ letters, probability }) => ({ word: write(letters.map((id) => graphemes[id])), probability }));
}

/** `undefined` if the file cannot hold the entry, or something else on the line would be lost. */
function withHeadword(
  lexicon: Lexicon,
  block: Block,
  headword: string,
  symbols: readonly string[],
): string | undefined {
  const { reader, notation, blocks } = lexicon;
  const draft = { headword, symbols, variant: nextVariantNumber(lexicon, headword) };
  const isIt = (text: string): boolean =>
    entriesIn(lexicon, text).some((entry) => entry.headword === headword && sameSequence(entry.symbols, symbols));
  const span = block.entries.length === 0 ? block.problems.at(0)?.span : undefined;
  const hasOtherFields = span && /[^\s,;"]/.test(block.text.slice(0, span.start) + block.text.slice(span.end));
  if (hasOtherFields) return [headword + block.text].find(isIt);
  const neighbour = blocks.find((other) => other !== block && other.entries.at(0)?.symbols.length)?.entries[0];
  // A format of numbered records needs more of an entry than its phones.
  return neighbour?.recordId === undefined
    ? [reader.create(draft, { neighbour, notation, recordId: 0 })].find(isIt)
    : undefined;
}
