import type { Alphabet } from "../../align/alphabet";
import { bestOf } from "../../learners/candidates";
import type { JointNgramPredictor } from "../../learners/joint-ngram";
import type { NgramModel } from "../../learners/joint-ngram/ngram-model";
import { ownerOf } from "../../support/packed";

const BEAM_WIDTH = 20;
const LEAST_LOG_SHARE = Math.log(1e-4);
/** As in the ‘ughe’ of WEIGHED. */
const MOST_SILENT_LETTERS = 4;

/** Whether a phone of the lexicon may stand at one place of a pronunciation. */
export type PhoneTest = (phone: number) => boolean;

interface Step {
  readonly link: number;
  readonly before?: Step;
  readonly state: number;
  readonly logProb: number;
}

/** Spells with the n-grams that predict. They are of letters and phones together, so nothing more is trained. */
export function spellJointly(
  { forward, backward }: JointNgramPredictor,
  alphabet: Alphabet,
  places: readonly PhoneTest[],
  count: number,
): { letters: readonly number[]; probability: number }[] {
  const found = [forward, backward].flatMap((model) => search(model, alphabet, places));
  const byLetter = { starts: alphabet.inventory.firstLinks, ids: new Int32Array(0) };
  const paths = Array.from(new Map(found.map((links) => [links.join(), links])).values(), (links) => ({
    phones: links.map((link) => ownerOf(byLetter, link)),
    score: (forward.logProb(links) + backward.logProb(links)) / 2,
  }));
  return bestOf(paths, count).map(({ phones: letters, probability }) => ({ letters, probability }));
}

/** A beam for each number of phones read. A silent letter leads from a beam back into it. */
function search(model: NgramModel, { chunks }: Alphabet, places: readonly PhoneTest[]): number[][] {
  const links = [...chunks.keys()];
  const silent = links.filter((link) => chunks[link].length === 0);
  const beams = Array.from({ length: places.length + 1 }, (): Step[] => []);
  beams[0].push({ link: -1, state: model.startState, logProb: 0 });
  const extend = (before: Step, link: number): Step => {
    const logProb = before.logProb + Math.log(model.prob(before.state, link));
    return { link, before, logProb, state: model.nextState };
  };
  for (let read = 0; read <= places.length; read++) {
    let beam = pruned(beams[read]);
    for (let run = 0, fresh = beam; run < MOST_SILENT_LETTERS && fresh.length > 0; run++) {
      const longer = new Set(fresh.flatMap((step) => silent.map((link) => extend(step, link))));
      beam = pruned([...beam, ...longer]);
      fresh = beam.filter((step) => longer.has(step));
    }
    beams[read] = beam;
    for (const link of links) {
      const { length } = chunks[link];
      if (length === 0 || read + length > places.length) continue;
      const first = model.reversed ? places.length - read - length : read;
      if (chunks[link].every((phone, i) => places[first + i](phone)))
        for (const step of beam) beams[read + length].push(extend(step, link));
    }
  }
  return beams[places.length].map((last) => {
    const path: number[] = [];
    for (let step = last; step.before; step = step.before) path.push(step.link);
    return model.reversed ? path : path.reverse();
  });
}

function pruned(steps: Step[]): Step[] {
  const floor = steps.reduce((best, { logProb }) => Math.max(best, logProb), -Infinity) + LEAST_LOG_SHARE;
  const kept = steps.filter(({ logProb }) => logProb >= floor);
  return kept.sort((a, b) => b.logProb - a.logProb).slice(0, BEAM_WIDTH);
}
