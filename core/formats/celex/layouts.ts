import { phoneSetNamed } from "../../phones/notation";
import { Tally } from "../../support/tally";

export type Language = "english" | "dutch" | "german";

/** Where a DISC field stands, and those that derive from it. Fields count from 0. */
export interface Transcription {
  readonly disc: number;
  readonly cv?: number;
  readonly bracketed?: number;
}

/** One of the six phonology files. The spelling is always field 1. */
export interface Layout extends Transcription {
  readonly name: string;
  readonly language: Language;
  /** Of a record with one pronunciation. */
  readonly fieldCount: number;
  /** PronCnt, where a record has that many groups: a status, then the three fields of a transcription. */
  readonly count?: number;
  readonly stem?: Transcription;
}

export const SPELLING = 1;
export const GROUP_SIZE = 4;

export const layouts = {
  epw: { name: "epw", language: "english", fieldCount: 9, count: 4, disc: 6, cv: 7, bracketed: 8 },
  epl: { name: "epl", language: "english", fieldCount: 8, count: 3, disc: 5, cv: 6, bracketed: 7 },
  dpw: { name: "dpw", language: "dutch", fieldCount: 7, disc: 4, cv: 5, bracketed: 6 },
  gpw: { name: "gpw", language: "german", fieldCount: 7, disc: 4, cv: 6, bracketed: 5 },
  dpl: {
    name: "dpl",
    language: "dutch",
    fieldCount: 11,
    disc: 3,
    cv: 4,
    bracketed: 5,
    stem: { disc: 6, cv: 7, bracketed: 8 },
  },
  gpl: {
    name: "gpl",
    language: "german",
    fieldCount: 11,
    disc: 3,
    cv: 7,
    bracketed: 4,
    stem: { disc: 5, cv: 8, bracketed: 6 },
  },
} as const satisfies Record<string, Layout>;

/** A Dutch or German file may have only one of the derived fields. Its phones then tell the language. */
const ABRIDGED = [layouts.dpw, layouts.dpl, layouts.gpw, layouts.gpl].flatMap(({ name, language, disc }): Layout[] => [
  { name, language, fieldCount: disc + 2, disc, cv: disc + 1 },
  { name, language, fieldCount: disc + 2, disc, bracketed: disc + 1 },
]);

/** Layouts with equally many fields differ in where the CV pattern stands. */
export function layoutOf(line: string): Layout | undefined {
  if (!/^\d+\\/.test(line)) return undefined;
  const fields = line.split("\\").map((field) => field.trim());
  const all: readonly Layout[] = Object.values(layouts);
  const filled = fields.findLastIndex((field) => field !== "") + 1;
  return [...all, ...ABRIDGED.filter(({ fieldCount }) => fieldCount === filled)].find(
    ({ count, disc, cv, bracketed }) =>
      (cv === undefined || /^\[[CVS[\]]+$/.test(fields[cv] ?? "")) &&
      (bracketed === undefined || fields[bracketed]?.startsWith("[")) &&
      fields.slice(2, count === undefined ? disc : count + 1).every((field) => /^\d*$/.test(field)) &&
      !fields[disc].startsWith("["),
  );
}

export function commonestLayout(sample: readonly string[]): Layout | undefined {
  const layout = Tally.of(sample.flatMap((line) => layoutOf(line) ?? [])).commonest();
  if (!layout || !ABRIDGED.includes(layout)) return layout;
  const symbols = sample.flatMap((line) => Array.from(line.split("\\").at(layout.disc) ?? ""));
  const known = ({ language }: Layout): number => {
    const phoneSet = phoneSetNamed(`disc-${language}`);
    return symbols.filter((symbol) => phoneSet.sound(symbol)).length;
  };
  const alike = ABRIDGED.filter(({ disc, cv }) => disc === layout.disc && cv === layout.cv);
  return alike.reduce((best, other) => (known(other) > known(best) ? other : best));
}
