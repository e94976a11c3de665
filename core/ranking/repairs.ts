import { isAligned } from "../align/aligned-corpus";
import { difference, editDistance } from "../support/difference";
import { sameSequence, sequenceAt } from "../support/packed";
import { logProbOf, type Alignment, type Reading, type Repair } from "./encoded-entry";
import type { HeldOutModels } from "./models/held-out-models";
import type { JointModel, Scan } from "./models/joint-model";
import type { Relatives } from "./relatives";

const BEAM_WIDTH = 4;
const LEAST_SHARE = 0.01;
const RIVALS_TRIED = 3;
const KEPT = 4;
/** A repair is weighed only if it is this much more probable than the entry, in nats, its family's votes included. */
const LEAST_GAIN = 0.5;
/** A respelling is tried unless its letters alone are this much less probable. */
const HOPELESS = 2;
/** In choosing which repairs to weigh, each edit after the first costs this many nats. */
const EXTRA_EDIT = 2.5;
/** And the full vote of one relative earns this many. */
const FAMILY_VOTE = 3;

export interface Repairs {
  /** The entry under the likeliest alignment that was met. */
  readonly written: Repair;
  /** The likeliest pronunciation of its spelling, which may be the written one. */
  readonly best: Repair;
  /** What the entry might be a slip from. A respelling has the written `phones`; any other, the written `letters`. */
  readonly candidates: readonly Repair[];
}

/** Gathers the few entries that the written one could most easily have come from. */
export class RepairSearch {
  private readonly found: Repair[] = [];
  private readonly joint: JointModel;
  private written: Repair;

  constructor(
    private readonly heldOutModels: HeldOutModels,
    private readonly scan: Scan,
    private readonly alignment: Alignment,
  ) {
    this.joint = heldOutModels.joint;
    this.written = { ...scan.reading, cuts: alignment.cuts };
  }

  /** What other evidence has `proposed` is a candidate whatever the n-grams think of it. */
  run(family: Relatives, proposed: readonly (readonly number[])[]): Repairs {
    const { letters, links } = this.scan.reading;
    for (const search of this.joint.predictor.searches) {
      for (const path of search.search(letters, BEAM_WIDTH, LEAST_SHARE).slice(0, 2)) this.tryLinks(path.links);
    }
    for (const { position, link } of this.scan.rivals.slice(0, RIVALS_TRIED)) this.tryLinks(links.with(position, link));
    this.borrowFrom(family);
    const worst = this.worstPosition();
    this.editPhonesAround(worst);
    this.editLettersAround(worst);
    this.spellAsHomophones();

    for (const phones of proposed) this.tryAligned(letters, phones, true);
    const { written, found } = this;
    const best = found.reduce((a, b) => (b.letters === letters && logProbOf(b) > logProbOf(a) ? b : a), written);
    const candidates = found
      .map((reading) => ({ reading, merit: logProbOf(reading) + FAMILY_VOTE * Math.max(0, family.voteFor(reading)) }))
      .filter(({ merit }) => merit > logProbOf(written) + LEAST_GAIN)
      .map(({ reading, merit }) => ({ reading, merit: merit - EXTRA_EDIT * Math.min(3, editCount(written, reading)) }))
      .sort((a, b) => b.merit - a.merit)
      .slice(0, KEPT)
      .map(({ reading }) => reading);
    const isProposed = (reading: Reading): boolean =>
      reading.letters === letters && proposed.some((phones) => sameSequence(phones, reading.phones));
    candidates.push(...found.filter((reading) => isProposed(reading) && !candidates.includes(reading)));
    if (candidates.length > 0 && best !== written && !candidates.includes(best)) candidates.push(best);
    return { written, best, candidates };
  }

  private worstPosition(): number {
    const { forwardProbs, backwardProbs, reading } = this.scan;
    const both = reading.letters.map((_, i) => forwardProbs[i] * backwardProbs[i]);
    return both.indexOf(Math.min(...both));
  }

  /** Says the shared letters as the closest relatives that disagree do. */
  private borrowFrom(family: Relatives): void {
    const { corpus } = this.joint;
    const { links } = this.scan.reading;
    for (const { examples, shared, fromEnd } of family.disagreeing().slice(0, 2)) {
      if (!isAligned(corpus, examples[0])) continue;
      const theirs = sequenceAt(corpus.links, examples[0]);
      this.tryLinks(
        fromEnd
          ? [...links.slice(0, -shared), ...theirs.slice(-shared)]
          : [...theirs.slice(0, shared), ...links.slice(shared)],
      );
    }
  }

  /** A swapped or stray phone upsets the alignment of its neighbours, so no single link can mend it. */
  private editPhonesAround(position: number): void {
    const { letters, phones } = this.scan.reading;
    const { cuts } = this.alignment;
    const [from, to] = [
      Math.max(0, cuts[position] - 1),
      Math.min(phones.length, cuts[position + 1] + 1, cuts[position] + 3),
    ];
    for (let j = Math.max(0, from - 1); j < to; j++) {
      if (j + 1 < phones.length && phones[j] !== phones[j + 1]) this.tryAligned(letters, swapped(phones, j));
      if (j >= from && phones.length > 1) this.tryAligned(letters, phones.toSpliced(j, 1));
    }
  }

  /** Swaps, drops or adds a letter. The first and last letters are rarely mistyped, and may be affixes. */
  private editLettersAround(position: number): void {
    const { letters, phones } = this.scan.reading;
    const ordinary = this.heldOutModels.spellings.logProb(letters) - HOPELESS;
    const respell = (other: readonly number[]): void => {
      if (this.heldOutModels.spellings.logProb(other) > ordinary) this.tryAligned(other, phones);
    };
    for (let i = Math.max(0, position - 2); i <= Math.min(letters.length - 2, position + 1); i++) {
      if (letters[i] !== letters[i + 1]) respell(swapped(letters, i));
    }
    const { cuts } = this.alignment;
    const width = cuts[position + 1] - cuts[position];
    if (width === 0 && position > 0 && position < letters.length - 1) respell(letters.toSpliced(position, 1));
    if (width < 2) return;
    if (position > 0) respell(letters.toSpliced(position, 0, this.heldOutModels.usualLetters[phones[cuts[position]]]));
    if (position < letters.length - 1)
      respell(letters.toSpliced(position + 1, 0, this.heldOutModels.usualLetters[phones[cuts[position + 1] - 1]]));
  }

  /** A misspelling often stands in the lexicon beside the word that was meant, as COMMERICAL does in CMUdict. */
  private spellAsHomophones(): void {
    const { letters, phones } = this.scan.reading;
    const isLetter = (id: number): boolean => /[\p{L}\p{M}]/u.test(this.joint.corpus.graphemes[id]);
    for (const other of this.heldOutModels.spellingsOf(phones)) {
      const { start, end, otherEnd } = difference(letters, other);
      const changed = [...letters.slice(start, end), ...other.slice(start, otherEnd)];
      const isInside = start > 0 && end < letters.length;
      if ((isSwap(letters, other) || (changed.length === 1 && isInside)) && changed.every(isLetter))
        this.tryAligned(other, phones);
    }
  }

  private tryAligned(letters: readonly number[], phones: readonly number[], allowsNewLinks = false): void {
    const alignment = this.joint.align(letters, phones);
    if (alignment && (allowsNewLinks || !alignment.links.includes(-1))) this.add(letters, phones, alignment);
  }

  private tryLinks(links: readonly number[]): void {
    const { letters, phones } = this.scan.reading;
    const { cuts } = this.alignment;
    const said: number[] = [];
    const saidCuts = [0];
    for (let i = 0; i < links.length; i++) {
      for (const phone of links[i] < 0 ? phones.slice(cuts[i], cuts[i + 1]) : this.joint.alphabet.chunks[links[i]])
        said.push(phone);
      saidCuts.push(said.length);
    }
    if (said.length > 0) this.add(letters, said, { links, cuts: saidCuts });
  }

  private add(letters: readonly number[], phones: readonly number[], { links, cuts }: Alignment): void {
    if (!this.joint.alphabet.canWrite(phones)) return;
    const isSame = (other: Reading): boolean =>
      sameSequence(other.phones, phones) && sameSequence(other.letters, letters);
    const index = this.found.findIndex(isSame);
    const earlier = index >= 0 ? this.found[index] : isSame(this.written) ? this.written : undefined;
    if (earlier && sameSequence(earlier.links, links)) return;
    const { forward, backward } = this.joint.read(letters, phones, links);
    const reading = { letters, phones, links, forward, backward, cuts };
    if (!earlier) this.found.push(reading);
    else if (logProbOf(reading) <= logProbOf(earlier)) return;
    else if (index >= 0) this.found[index] = reading;
    else this.written = reading;
  }
}

function swapped(items: readonly number[], at: number): number[] {
  return items.toSpliced(at, 2, items[at + 1], items[at]);
}

export function isSwap(a: readonly number[], b: readonly number[]): boolean {
  const { start, end, otherEnd } = difference(a, b);
  return end === start + 2 && otherEnd === end && a[start] === b[start + 1] && a[start + 1] === b[start];
}

/** A swap of neighbours is one edit, and so is any respelling. */
export function editCount(written: Reading, repair: Reading): number {
  return repair.letters !== written.letters || isSwap(written.phones, repair.phones)
    ? 1
    : editDistance(written.phones, repair.phones);
}
