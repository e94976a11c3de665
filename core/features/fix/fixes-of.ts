import type { Analysis } from "../../analysis/analysis";
import type { Finding, Fix } from "../../checks/finding";
import { missingPronunciation } from "../../checks/missing-pronunciation";
import { pronunciationFixes } from "../pronounce/new-words";

/** The finding's own fixes, or predictions for a missing pronunciation. One that the writer refused is left out. */
export function fixesOf(analysis: Analysis, { rule, entry, fixes = [] }: Finding): readonly Fix[] {
  return rule === missingPronunciation.name && entry
    ? pronunciationFixes(analysis, entry)
    : fixes.filter(({ edits }) => edits.length > 0);
}
