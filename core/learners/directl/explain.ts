import { code, paragraph, type Inline, type RichText } from "../../support/rich-text";
import { counted, listed } from "../../support/wording";
import { BOUNDARY } from "../default-refine/patterns";
import type { SymbolFormatter } from "../symbol-formatter";
import { ABSENT, nextVowel, type Cue, type Word } from "./cues";
import type { Features } from "./features";

const SHOWN = 5;
/** By letter class. */
const CLASS_NAMES = ["a silent letter", "a vowel", "a consonant"];

export interface Explainer {
  readonly features: Features;
  readonly weightOf: (cell: number) => number;
  readonly formatter: SymbolFormatter;
}

/** The features that do most to put the links `best` ahead of the runner-up's. */
export function explainChoice(
  explainer: Explainer,
  letters: readonly number[],
  best: readonly number[],
  rival?: readonly number[],
): RichText[] {
  const { features, weightOf, formatter } = explainer;
  const word = features.read(letters);
  const slots = features.cues.length;
  const [own, other] = [best, rival ?? []].map((links) => {
    const cells = new Int32Array(letters.length * slots).fill(ABSENT);
    features.findCells(word, links, cells);
    return Array.from(cells, (cell) => (cell === ABSENT ? 0 : weightOf(cell)));
  });
  // Features that read the same, such as one cue for a link and for its marks, are one reason.
  const reasons = new Map<string, { parts: Inline[]; lead: number }>();
  own.forEach((weight, i) => {
    if (weight === other[i]) return;
    const parts = describe(explainer, word, best, Math.floor(i / slots), i % slots);
    const key = JSON.stringify(parts);
    reasons.set(key, { parts, lead: weight - other[i] + (reasons.get(key)?.lead ?? 0) });
  });
  const items = [...reasons.values()]
    .filter(({ lead }) => lead > 0)
    .sort((a, b) => b.lead - a.lead)
    .slice(0, SHOWN)
    .map(({ parts, lead }) => [...parts, ` (+${lead.toFixed(2)}).`]);
  const said = (links: readonly number[]): Inline => code(formatter.phones(features.alphabet.phonesOfLinks(links)));
  if (items.length === 0) return [paragraph("No feature decides: ", said(best), " has each letter’s commonest sound.")];
  const against = rival ? [" rather than ", said(rival)] : [];
  return [paragraph("The heaviest features for ", said(best), ...against, ":"), { kind: "list", items }];
}

function describe(explainer: Explainer, word: Word, links: readonly number[], at: number, slot: number): Inline[] {
  const { features, formatter } = explainer;
  const cue = features.cues[slot];
  const phones = features.alphabet.chunks[links[at]];
  const sound = phones.length > 0 ? code(formatter.phones(phones)) : "silent";
  const parts = [`${subject(cue, word, at, formatter)} is `, sound];
  const said = (from: number): number[] => features.alphabet.phonesOfLinks(links.slice(Math.max(0, from), at));
  const after = (last: number[]): Inline[] =>
    last.length > 0 ? [...parts, " after ", code(formatter.phones(last))] : [...parts, " with nothing said before it"];
  const syllables = said(0).filter((phone) => features.design.labels.phoneMarks[phone] >= 0);
  switch (cue.kind) {
    case "phones":
      return after(said(0).slice(-cue.length));
    case "links": {
      const last = said(at - cue.length);
      return at === 0
        ? parts
        : [...parts, " when what comes before is ", last.length > 0 ? code(formatter.phones(last)) : "silent"];
    }
    case "pattern":
    case "marks-seen":
    case "last-mark": {
      if (syllables.length === 0) return [...parts, " with no vowel said before it"];
      const seen = cue.kind === "last-mark" ? syllables.slice(-1) : syllables;
      return [...parts, ", given the stress, tone and length of ", code(formatter.phones(seen))];
    }
    default:
      return slot >= features.firstChained && at > 0 ? after(said(0).slice(-1)) : parts;
  }
}

/** The letter, with whatever the cue sees of the spelling. */
function subject(cue: Cue, word: Word, at: number, formatter: SymbolFormatter): string {
  const { letters, classes, before, after } = word;
  const letter = formatter.quoted([letters[at]]);
  const padded = [BOUNDARY, ...letters, BOUNDARY];
  const within = (from: number, to: number): string =>
    formatter.context({
      left: padded.slice(at + 1 + Math.min(0, from), at + 1),
      letter: letters[at],
      right: padded.slice(at + 2, at + 2 + Math.max(0, to)),
    });
  switch (cue.kind) {
    case "letters": {
      if (cue.from <= 1 && cue.to >= -1) return within(cue.from, cue.to);
      const span = padded.slice(at + 1 + cue.from, at + 2 + cue.to).filter((each) => each !== BOUNDARY);
      const gap = counted(cue.from > 0 ? cue.from - 1 : -cue.to - 1, "letter");
      const landmark = span.length > 0 ? formatter.quoted(span) : cue.from > 0 ? "the end" : "the start";
      return `${letter} with ${gap} between it and ${landmark}`;
    }
    case "classes": {
      const names = (from: number, to: number): string =>
        Array.from({ length: to - from + 1 }, (_, i) => at + from + i)
          .map((i) => (i < 0 ? "the start" : i < letters.length ? CLASS_NAMES[classes[i]] : "the end"))
          .join(" then ");
      const left = cue.from < 0 ? [`after ${names(cue.from, -1)}`] : [];
      return `${letter} ${listed(cue.to > 0 ? [...left, `before ${names(1, cue.to)}`] : left)}`;
    }
    case "ending":
      return `${letter} in a word that ends in ${formatter.quoted(letters.slice(-cue.length))}`;
    case "syllables-before":
      return `${letter} with ${counted(before[at], "syllable")} before it`;
    case "syllables-after":
      return `${letter} with ${counted(after[at], "syllable")} to come`;
    case "next-vowel": {
      const vowel = nextVowel(word, at);
      return `${letter} with ${vowel === undefined ? "no vowel to come" : `${formatter.quoted([vowel])} as the next vowel`}`;
    }
    case "links":
      return within(-cue.length, 0);
    default:
      return letter;
  }
}
