import type { AlignedCorpus } from "../../align/aligned-corpus";
import { featuresOf } from "../../phones/features";
import type { Sound } from "../../phones/phone-set";
import type { Packed } from "../../support/packed";

/** In a compound, the choice of no phone at all: `[l]` is `(l | NOTHING)`. */
export const NOTHING = -1;

/** What rules read and write. A unit is a phone, under its own id, or a compound of two phones (section 4.3.1). */
export interface Units {
  /** The phones that each unit can stand for. */
  readonly members: readonly (readonly number[])[];
  readonly linkUnits: Packed;
  /** Links are numbered by letter, as in an `Inventory`. */
  readonly firstLinks: Int32Array;
  /** For each way to class phones, the class of each unit: an index into `classNames`. */
  readonly classes: Readonly<Record<Classing, readonly number[]>>;
  readonly classNames: readonly string[];
}

export type Classing = "kind" | "voicing" | "manner";

/** The class of a phone whose notation tells nothing, and of a compound whose members disagree. */
const UNCLASSED = "unclassed";

export function unitsOf(
  { sounds, linkPhones, firstLinks }: Pick<AlignedCorpus, "sounds" | "linkPhones" | "firstLinks">,
  compounds: readonly (readonly number[])[] = [],
): Units {
  const members = [...sounds.map((_, phone) => [phone]), ...compounds];
  const bundles = sounds.map(bundlesOf);
  const classNames: string[] = [];
  const classesBy = (classing: Classing): number[] =>
    members.map((phones) => {
      const names = new Set(phones.filter((phone) => phone !== NOTHING).map((phone) => bundles[phone][classing]));
      const name = names.size === 1 ? [...names][0] : UNCLASSED;
      return classNames.includes(name) ? classNames.indexOf(name) : classNames.push(name) - 1;
    });
  const classes = { kind: classesBy("kind"), voicing: classesBy("voicing"), manner: classesBy("manner") };
  return { members, linkUnits: linkPhones, firstLinks, classes, classNames };
}

/** Section 4.3.2's feature bundles. A vowel has its stress where a consonant has its voicing. */
function bundlesOf({ vowel, stress, ipa = "" }: Sound): Record<Classing, string> {
  const part = featuresOf(ipa)?.parts.at(0);
  if (vowel) {
    const weight = stress === undefined ? "" : ["unstressed ", "stressed ", "half-stressed "][stress];
    const place = part?.vowel ? ["front ", "central ", "back "][2 * part.backness] : "";
    return { kind: "vowel", voicing: `${weight}vowel`, manner: `${place}vowel` };
  }
  if (!part) return { kind: UNCLASSED, voicing: UNCLASSED, manner: UNCLASSED };
  if (part.vowel) return { kind: "consonant", voicing: "voiced consonant", manner: "approximant" };
  const manner = part.manner.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
  return { kind: "consonant", voicing: `${part.voiced ? "voiced" : "voiceless"} consonant`, manner };
}
