import type { Difference } from "../../support/difference";
import { sameSequence } from "../../support/packed";
import type { HeldOutModels } from "../models/held-out-models";
import { editCount, isSwap } from "../repairs";
import { most, squash, type Features, type RepairContext } from "./context";

/** What kind of change the repair is, and where. */
export const editFeatures: Features<RepairContext> = {
  respells: ({ respells }) => respells,
  respellsBySwap: ({ respells, before, after }) => respells && isSwap(before, after),
  respellsAsListed: ({ respells, repair, of: { models } }) =>
    respells && models.families.examplesOf(repair.letters).some((example) => models.joint.heldOut.sees(example)),
  respellsAsHomophone: ({ respells, repair, of }) =>
    respells && of.homophones.some((letters) => sameSequence(letters, repair.letters)),
  respellsNearer: ({ respells, repair, of: { models, written } }) =>
    respells ? squash(nearness(models, repair.letters) - nearness(models, written.letters)) : 0,
  substitutes,
  removes: ({ place }) => taken(place) === 1 && given(place) === 0,
  adds: ({ place }) => taken(place) === 0 && given(place) === 1,
  swaps: ({ respells, before, after }) => !respells && isSwap(before, after),
  completes: ({ place, before }) => taken(place) === 0 && given(place) > 1 && place.end === before.length,
  onlyMarks,
  edits: ({ repair, of }) => Math.log(editCount(of.written, repair)),
  atStart: ({ place }) => place.start === 0,
  atEnd: ({ place, before }) => place.end === before.length,
  doubled: ({ place, before, after }) =>
    taken(place) + given(place) === 1 &&
    [before, after].some((items) => place.start > 0 && items[place.start] === items[place.start - 1]),
};

const taken = ({ start, end }: Difference): number => end - start;
const given = ({ start, otherEnd }: Difference): number => otherEnd - start;

export function substitutes({ respells, place }: RepairContext): boolean {
  return !respells && taken(place) === 1 && given(place) === 1;
}

/** Whether only stress or tone changes. */
export function onlyMarks({ respells, before, after, of }: RepairContext): boolean {
  const { bases } = of.models.joint.corpus;
  return !respells && before.length === after.length && before.every((phone, i) => bases[phone] === bases[after[i]]);
}

/** How many letters a spelling shares with its closest relatives, from the start and from the end together. */
function nearness({ families, joint }: HeldOutModels, letters: readonly number[]): number {
  const relatives = families.relativesOf(letters).filter(({ examples }) => joint.heldOut.sees(examples[0]));
  const closest = (side: boolean): number => most(relatives, ({ fromEnd, shared }) => (fromEnd === side ? shared : 0));
  return closest(false) + closest(true);
}
