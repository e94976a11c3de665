import { arpabet } from "./arpabet";
import type { PhoneSet } from "./phone-set";

/** Of two sets that cover a lexicon equally well, the earlier is taken. */
export const phoneSets: readonly PhoneSet[] = [arpabet];
