import { symbolSpan, type Entry } from "../formats/block";
import { editDistance } from "../support/difference";
import { inRuns } from "../support/steps";
import { Tally } from "../support/tally";
import { number } from "../support/wording";
import type { Check } from "./finding";
import { replacePronunciation } from "./fixes";

/** A character's other words must be so many to speak against a syllable, or against one that is a slip of one key. */
const LEAST_OTHERS = { other: 6, near: 2 };
/** A character with this share of other readings may well have one more. */
const POLYPHONY = 0.05;
const BLOCKS_A_STEP = 2000;

/** For lexicons that give each character one syllable, such as pinyin and Jyutping. */
export const characterReading: Check = {
  name: "character-reading",
  severity: "warning",
  summary: "A syllable that no other word gives this character.",
  *prepare(lexicon) {
    const { notation, blocks } = lexicon;
    if (!notation.phoneSet?.hasSyllables) return () => undefined;
    const readings = new Map<string, Tally<string>>();
    const baseOf = (symbol: string): string => notation.sound(symbol).base;
    const counted = new Set(blocks);
    yield* inRuns(blocks, BLOCKS_A_STEP, (run) => {
      for (const entry of run.flatMap(({ entries }) => entries)) {
        charactersOf(entry).forEach((character, i) => {
          // A character that is doubled in a word still has one voice.
          if (charactersOf(entry).indexOf(character) < i && entry.symbols.indexOf(entry.symbols[i]) < i) return;
          readings.set(character, readings.get(character) ?? new Tally());
          readings.get(character)?.add(entry.symbols[i]);
        });
      }
    });
    return (block, report) => {
      for (const entry of block.entries) {
        const characters = charactersOf(entry);
        // A list of single characters is where their rare readings belong.
        if (characters.length < 2) continue;
        characters.forEach((character, i) => {
          const [symbol, tally, own] = [entry.symbols[i], readings.get(character), Number(counted.has(block))];
          const usual = tally?.commonest();
          if (!tally || usual === undefined || !notation.phoneSet?.sound(symbol)) return;
          const countOf = (base: string): number =>
            [...tally].reduce((sum, [each, count]) => sum + (baseOf(each) === base ? count : 0), 0);
          const [others, agreeing] = [tally.total() - own, countOf(baseOf(usual))];
          if (countOf(baseOf(symbol)) > own || baseOf(usual) === baseOf(symbol) || agreeing < (1 - POLYPHONY) * others)
            return;
          const isNear =
            lexicon.symbolCounts.count(symbol) === 1 &&
            editDistance(baseOf(symbol), baseOf(usual)) === 1 &&
            notation.sound(symbol).tone === notation.sound(usual).tone;
          if (others < (isNear ? LEAST_OTHERS.near : LEAST_OTHERS.other)) return;
          report({
            entry,
            span: symbolSpan(entry, i, i + 1),
            message: `${character} is ${usual} in ${number(tally.count(usual))} other entries, and ${symbol} only here.`,
            fixes: [replacePronunciation(lexicon, entry, entry.symbols.with(i, usual))],
          });
        });
      }
    };
  },
};

/** None unless there is one for each syllable. */
function charactersOf({ headword, symbols }: Entry): string[] {
  const characters = headword.match(/\p{L}/gu) ?? [];
  return characters.length === symbols.length ? characters : [];
}
