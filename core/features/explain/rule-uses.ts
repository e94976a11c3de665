import { symbolSpan, type Entry } from "../../formats/block";
import { isSpokenWord } from "../../formats/fillers";
import { BOUNDARY } from "../../learners/default-refine/patterns";
import type { Rule } from "../../learners/default-refine/rule-set";
import { cursorAt } from "../../lexicon/cursor";
import type { LexiconModels } from "../../ranking/lexicon-models";
import { traceRules, type RuleTrace } from "../../ranking/rule-trace";
import type { Ids } from "../../support/packed";
import { type Position, type Range, type Span } from "../../support/text";

/** One letter of one entry. */
export interface Use {
  readonly entry: Entry;
  readonly letter: number;
}

/** Both in file order. */
export interface RuleUses {
  /** Where the rule is the one that applies, and the entry agrees. */
  readonly followers: readonly Use[];
  /** Where the rule's context matches, but the letter has another sound. */
  readonly exceptions: readonly Use[];
}

/** The rules of the letter under the cursor, or of the letter that takes the phone there. `letter` names another. */
export function traceAt(
  models: LexiconModels,
  position: Position,
  letter = letterAt(models, position),
): RuleTrace | undefined {
  const { letters } = models.alphabet.spell(cursorAt(models.lexicon, position)?.entry.headword ?? "");
  return letter !== undefined && letter in letters ? traceRules(models, letters, letter) : undefined;
}

/** The index of the letter under the cursor, or of the letter that takes the phone there. */
export function letterAt(models: LexiconModels, position: Position): number | undefined {
  const target = cursorAt(models.lexicon, position);
  if (!target) return undefined;
  const { entry, symbol } = target;
  if (symbol === undefined) {
    const before = entry.headword.slice(0, entry.block.offsetAt(position) - entry.headwordSpan.start);
    const lengthOf = (word: string): number => models.alphabet.spell(word).letters.length;
    return Math.min(lengthOf(entry.headword) - 1, lengthOf(before));
  }
  const ids = models.idsOf(entry);
  const alignment = ids && models.joint.align(ids.letters, ids.phones);
  if (!alignment) return undefined;
  const { alphabet } = models;
  const undivided = alphabet.syllabifier.origins(entry.symbols).filter((origin) => origin < symbol).length;
  return alignment.cuts.findIndex((cut) => alphabet.symbols(ids.phones.slice(0, cut)).length > undivided) - 1;
}

/** In the lexicon as it is now, edits included. */
export function usesOf(models: LexiconModels, rule: Rule): RuleUses {
  const followers: Use[] = [];
  const exceptions: Use[] = [];
  const scan = (entry: Entry, letters: Ids, links: Ids, start: number, end: number): void => {
    for (let at = start; at < end; at++) {
      if (letters[at] !== rule.letter || !matches(rule, letters, at, start, end)) continue;
      const use = { entry, letter: at - start };
      if (links[at] !== rule.link) exceptions.push(use);
      else if (fires(use.letter, Array.from(letters.slice(start, end)))) followers.push(use);
    }
  };
  const fires = (at: number, letters: number[]): boolean => models.rules?.matching(letters, at)[0] === rule.rank;

  const { entries, ownCount } = models.snapshot;
  const { spellings, links } = models.joint.corpus;
  // Edits keep the order of the entries that they leave, so one pass pairs each with its example.
  let example = 0;
  for (const entry of models.lexicon.entries()) {
    while (example < ownCount && entries[example].block.line < 0) example++;
    if (example < ownCount && entries[example] === entry) {
      const start = spellings.starts[example++];
      if (links.ids[start] >= 0) scan(entry, spellings.ids, links.ids, start, spellings.starts[example]);
    } else if (isSpokenWord(entry)) {
      const ids = models.idsOf(entry);
      const alignment = ids && models.joint.align(ids.letters, ids.phones);
      if (alignment) scan(entry, ids.letters, alignment.links, 0, ids.letters.length);
    }
  }
  return { followers, exceptions };
}

/** Where the letter's phones stand; the headword, if it is silent. */
export function rangeOfUse(models: LexiconModels, use: Use): Range {
  const { entry } = use;
  const place = symbolsOfUse(models, use);
  return entry.block.rangeOf(place ? symbolSpan(entry, place.start, place.end) : entry.headwordSpan);
}

/** Which of the entry's symbols the letter gives; none if it is silent. */
export function symbolsOfUse(models: LexiconModels, { entry, letter }: Use): Span | undefined {
  const ids = models.idsOf(entry);
  const cuts = ids && models.joint.align(ids.letters, ids.phones)?.cuts;
  if (!cuts || cuts[letter] === cuts[letter + 1]) return undefined;
  const [from, to] = [letter, letter + 1].map((at) => models.alphabet.symbols(ids.phones.slice(0, cuts[at])).length);
  const origins = models.alphabet.syllabifier.origins(entry.symbols);
  return { start: origins[from], end: origins[to - 1] + 1 };
}

function matches({ left, right }: Rule, letters: Ids, at: number, start: number, end: number): boolean {
  const letterOf = (i: number): number => (i < start || i >= end ? BOUNDARY : letters[i]);
  return (
    left.every((letter, i) => letterOf(at - left.length + i) === letter) &&
    right.every((letter, i) => letterOf(at + 1 + i) === letter)
  );
}
