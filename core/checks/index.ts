import { duplicateEntry } from "./duplicate-entry";
import type { Check, Rule } from "./finding";
import type { LearnedCheck } from "./learned-check";
import { missingPronunciation } from "./missing-pronunciation";
import { ruleConflict } from "./rule-conflict";
import { suspiciousEntry } from "./suspicious-entry";
import { syntax } from "./syntax";
import { unknownPhone } from "./unknown-phone";

export const structuralChecks: readonly Check[] = [syntax, missingPronunciation, unknownPhone, duplicateEntry];

/** A doubted entry is named by the first of these that can explain the doubt. The last always can. */
export const learnedChecks: readonly LearnedCheck[] = [ruleConflict, suspiciousEntry];

export const rules: readonly Rule[] = [...structuralChecks, ...learnedChecks];
