import { featuresOf, isRhotic, type Articulation, type Consonant, type Manner, type Vowel } from "../features";
import type { Sound } from "../phone-set";

type Test = (sound: Sound) => boolean;

const partsOf = ({ ipa = "" }: Sound): readonly Articulation[] => featuresOf(ipa)?.parts ?? [];
const consonant =
  (test: (part: Consonant, parts: readonly Articulation[]) => boolean): Test =>
  (sound) => {
    const parts = partsOf(sound);
    const last = parts.at(-1);
    return last !== undefined && !last.vowel && test(last, parts);
  };
const vowel =
  (test: (part: Vowel) => boolean): Test =>
  (sound) => {
    const first = partsOf(sound).at(0);
    return first?.vowel === true && test(first);
  };
const manner = (...manners: Manner[]): Test =>
  consonant((part, parts) => parts.length === 1 && manners.includes(part.manner));
const place = (least: number, most: number): Test => consonant((part) => part.place >= least && part.place <= most);
const isVoiceless = consonant(({ voiced }) => !voiced);
const isObstruent = consonant((part) => ["stop", "implosive", "fricative", "lateralFricative"].includes(part.manner));

/** The classes that a pattern may name. All but `any` need a known phone set. */
export const CLASSES: ReadonlyMap<string, Test> = new Map(
  Object.entries<Test>({
    any: () => true,
    vowel: (sound) => sound.vowel === true,
    consonant: (sound) => sound.vowel === false,
    stressed: ({ stress }) => stress === 1 || stress === 2,
    unstressed: (sound) => sound.vowel === true && !sound.stress,
    primary: ({ stress }) => stress === 1,
    secondary: ({ stress }) => stress === 2,
    voiceless: isVoiceless,
    voiced: (sound) => partsOf(sound).length > 0 && !isVoiceless(sound),
    obstruent: isObstruent,
    sonorant: (sound) => partsOf(sound).length > 0 && !isObstruent(sound),
    stop: manner("stop", "implosive"),
    plosive: manner("stop"),
    fricative: manner("fricative", "lateralFricative"),
    affricate: consonant((part, parts) => parts.length > 1 && part.manner !== "stop"),
    sibilant: consonant((part) => part.manner === "fricative" && part.place >= 0.3 && part.place <= 0.48),
    nasal: manner("nasal"),
    lateral: manner("lateral", "lateralFricative"),
    liquid: (sound) => manner("lateral", "trill", "tap")(sound) || isRhotic(sound.ipa ?? ""),
    approximant: manner("approximant", "lateral"),
    glide: (sound) => manner("approximant")(sound) && !isRhotic(sound.ipa ?? ""),
    labial: place(0, 0.08),
    dental: place(0.22, 0.22),
    alveolar: place(0.3, 0.3),
    coronal: place(0.22, 0.48),
    palatal: place(0.56, 0.56),
    velar: place(0.68, 0.68),
    glottal: place(1, 1),
    front: vowel(({ backness }) => backness === 0),
    central: vowel(({ backness }) => backness === 0.5),
    back: vowel(({ backness }) => backness === 1),
    high: vowel(({ openness }) => openness < 0.2),
    low: vowel(({ openness }) => openness > 0.8),
    rounded: vowel(({ rounded }) => rounded),
    diphthong: (sound) => partsOf(sound).filter((part) => part.vowel).length > 1,
    long: ({ ipa = "" }) => /[ː:]/.test(ipa),
  }),
);
