import { characterReading } from "./character-reading";
import { differentNames } from "./different-names";
import { duplicateEntry } from "./duplicate-entry";
import { familyConflict } from "./family-conflict";
import type { Check, Rule } from "./finding";
import { houseRule } from "./house-rule";
import { invisibleCharacter } from "./invisible-character";
import type { LearnedCheck } from "./learned-check";
import { lookAlike } from "./look-alike";
import { malformedReading } from "./malformed-reading";
import { missingPronunciation } from "./missing-pronunciation";
import { misspelledWord } from "./misspelled-word";
import { probability } from "./probability";
import { rareSequence } from "./rare-sequence";
import { ruleConflict } from "./rule-conflict";
import { splitConvention } from "./split-convention";
import { stress } from "./stress";
import { stressPosition } from "./stress-position";
import { suspiciousEntry } from "./suspicious-entry";
import { syntax } from "./syntax";
import { refusedByTarget } from "./targets";
import { unknownPhone } from "./unknown-phone";
import { unsorted } from "./unsorted";
import { unusedPhone } from "./unused-phone";
import { variantNumber } from "./variant-number";

export const structuralChecks: readonly Check[] = [
  syntax,
  missingPronunciation,
  unknownPhone,
  stress,
  duplicateEntry,
  variantNumber,
  probability,
  lookAlike,
  invisibleCharacter,
  unsorted,
  malformedReading,
  characterReading,
  unusedPhone,
  refusedByTarget,
  houseRule,
];

/** A doubted entry is named by the first of these that can explain the doubt. The last always can. */
export const learnedChecks: readonly LearnedCheck[] = [
  differentNames,
  misspelledWord,
  familyConflict,
  stressPosition,
  ruleConflict,
  rareSequence,
  suspiciousEntry,
];

export const rules: readonly Rule[] = [...structuralChecks, ...learnedChecks, splitConvention];
