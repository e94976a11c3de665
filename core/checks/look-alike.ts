import { symbolSpan, type Entry } from "../formats/block";
import type { Lexicon } from "../lexicon/lexicon";
import { areSynonyms, HOMOGLYPHS, lookAlikesIn } from "../phones/look-alikes";
import { codePointName, shortened } from "../support/wording";
import type { Check, Fault, Fix } from "./finding";
import { replaceHeadword, replacePronunciation, safeRepair } from "./fixes";

const SCRIPTS = Object.entries({ Latin: /\p{sc=Latin}/u, Cyrillic: /\p{sc=Cyrillic}/u, Greek: /\p{sc=Greek}/u });
const GREEK_OR_CYRILLIC = /[\u0370-\u052F]/;

export const lookAlike: Check = {
  name: "look-alike",
  severity: "warning",
  summary: "A character that only looks like the one that the rest of the lexicon uses.",
  prepare(lexicon) {
    const usualOf = lookAlikesIn(lexicon.symbolCounts);
    const apostrophes = apostrophesOf(lexicon);
    return (block, report) => {
      for (const entry of block.entries) {
        if (usualOf.size > 0) inSymbols(lexicon, entry, usualOf).forEach(report);
        const fault = mixedScripts(lexicon, entry) ?? (apostrophes && oddApostrophe(lexicon, entry, apostrophes));
        if (fault) report(fault);
      }
    };
  },
};

function inSymbols(lexicon: Lexicon, entry: Entry, usualOf: ReadonlyMap<string, string>): Fault[] {
  const faults: Fault[] = [];
  entry.symbols.forEach((symbol, i) => {
    for (const odd of symbol) {
      const usual = usualOf.get(odd);
      if (usual === undefined) continue;
      const mended = entry.symbols.map((each) => each.replaceAll(odd, usual));
      const safe = lexicon.notation.phoneSet?.id === "ipa" && areSynonyms(odd, usual);
      faults.push({
        entry,
        span: symbolSpan(entry, i, i + 1),
        message: `This is ${named(odd)}, where the rest of the lexicon has ${named(usual)}.`,
        trait: `have ${named(odd)} for ${named(usual)}`,
        fixes: [safe ? safeRepair(lexicon, entry, mended) : replacePronunciation(lexicon, entry, mended)],
      });
    }
  });
  return faults;
}

/** A word that would be in one script but for letters that are drawn alike in another. */
function mixedScripts(lexicon: Lexicon, entry: Entry): Fault | undefined {
  if (!GREEK_OR_CYRILLIC.test(entry.headword)) return undefined;
  // Words such as `x-лучи` mix scripts on purpose, but not within a run of letters.
  for (const [run] of entry.headword.normalize("NFC").matchAll(/[\p{L}\p{M}]+/gu)) {
    const letters = Array.from(run);
    const used = SCRIPTS.map(([name, script]) => ({ name, script, own: letters.filter((l) => script.test(l)) }))
      .filter(({ own }) => own.length > 0)
      .sort((a, b) => b.own.length - a.own.length);
    if (used.length !== 2) continue;
    for (const [home, foreign] of [used, used.toReversed()]) {
      const twins = foreign.own.map((letter) => twinOf(letter, home.script));
      if (!twins.every((twin) => twin !== undefined)) continue;
      const headword = foreign.own.reduce((word, letter, i) => word.replace(letter, twins[i]), entry.headword);
      return {
        entry,
        span: entry.headwordSpan,
        message: `${shortened(entry.headword)} has the ${foreign.name} ${named(foreign.own[0])} for the ${home.name} ${named(twins[0])}.`,
        trait: `have ${foreign.name} letters in a ${home.name} word`,
        fixes: [respell(lexicon, entry, headword)],
      };
    }
  }
  return undefined;
}

function twinOf(letter: string, script: RegExp): string | undefined {
  return Array.from(HOMOGLYPHS.find((group) => group.includes(letter)) ?? "").find((twin) => script.test(twin));
}

interface Apostrophes {
  readonly odd: string;
  readonly usual: string;
}

/** Where the headwords have both the straight and the curly one. */
function apostrophesOf({ blocks }: Lexicon): Apostrophes | undefined {
  const count = (mark: string): number =>
    blocks.reduce((sum, { entries }) => sum + +entries.some(({ headword }) => headword.includes(mark)), 0);
  const curly = count("’");
  const straight = curly === 0 ? 0 : count("'");
  if (straight === 0) return undefined;
  return curly > straight ? { odd: "'", usual: "’" } : { odd: "’", usual: "'" };
}

function oddApostrophe(lexicon: Lexicon, entry: Entry, { odd, usual }: Apostrophes): Fault | undefined {
  if (!entry.headword.includes(odd)) return undefined;
  const headword = entry.headword.replaceAll(odd, usual);
  // Some lexicons list a word both ways, so that either is found.
  if (lexicon.lookUp(headword).length > 0) return undefined;
  return {
    entry,
    span: entry.headwordSpan,
    message: `${shortened(entry.headword)} has ${named(odd)}, where other headwords have ${named(usual)}.`,
    trait: `are spelled with ${named(odd)} for ${named(usual)}`,
    fixes: [respell(lexicon, entry, headword)],
  };
}

function respell(lexicon: Lexicon, entry: Entry, headword: string): Fix {
  return replaceHeadword(lexicon, entry, headword, `Respell as ${shortened(headword)}`);
}

function named(character: string): string {
  return `${/\p{M}/u.test(character) ? "◌" : ""}${character} (${codePointName(character)})`;
}
