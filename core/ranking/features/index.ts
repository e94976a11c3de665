import { repairContext, type EntryContext, type Features, type RepairContext } from "./context";
import { editFeatures } from "./edit";
import { editRateFeatures } from "./edit-rate";
import { entryFeatures } from "./entry";
import { familyFeatures } from "./family";
import { likelihoodFeatures } from "./likelihood";
import { loanFeatures } from "./loans";
import { stemEntryFeatures, stemRepairFeatures } from "./stems";

// A new group of features is one file and one line here. `npm run fit` then gives it weights.
const allOfEntry: Features<EntryContext> = { ...entryFeatures, ...stemEntryFeatures, ...loanFeatures };
const repairFeatures: Features<RepairContext> = {
  ...likelihoodFeatures,
  ...editFeatures,
  ...editRateFeatures,
  ...familyFeatures,
  ...stemRepairFeatures,
};

/** In the order of the columns of `featureRows`. */
export const featureNames = [...Object.keys(allOfEntry), ...Object.keys(repairFeatures)];

const [ofEntry, ofRepair] = [Object.values(allOfEntry), Object.values(repairFeatures)];

/** One row for each repair. An absent feature is 0. */
export function featureRows(context: EntryContext): Float32Array {
  const { candidates } = context.repairs;
  const rows = new Float32Array(candidates.length * featureNames.length);
  candidates.forEach((candidate, row) => {
    const repair = repairContext(context, candidate);
    let at = row * featureNames.length;
    if (row > 0 && !context.models.joint.corpus.hasChoices) {
      rows.copyWithin(at, 0, ofEntry.length);
      at += ofEntry.length;
    } else for (const feature of ofEntry) rows[at++] = +(feature(repair.of) ?? 0);
    for (const feature of ofRepair) rows[at++] = +(feature(repair) ?? 0);
  });
  return rows;
}
