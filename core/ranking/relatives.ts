import type { EncodedEntry, Reading } from "./encoded-entry";
import type { Relative } from "./models/families";
import type { HeldOutModels } from "./models/held-out-models";

/** A relative has taken a side when its affixes go that way in at least this much more of their pairs. */
export const FIRM_SHARE = 0.25;

interface Member {
  readonly relative: Relative;
  /** How many other pairs of words have these affixes, and how many of those differ in sound as this pair does. */
  readonly pairs: number;
  readonly like: number;
  readonly nests: boolean;
}

/** What one relative says of a repair. Every figure is positive where it favours the repair. */
export interface Vote {
  readonly relative: Relative;
  /** The share of the affixes' pairs that go as the repair does, less the share that go as the entry does. */
  readonly share: number;
  readonly logOdds: number;
  /** The log odds that a pair with these affixes goes as the repair does. */
  readonly trust: number;
  /** 1 if the repair puts the shorter word's phones within the longer's, -1 if it takes them out. */
  readonly nesting: number;
}

/** One entry among its relatives. */
export class Relatives {
  readonly members: readonly Member[];
  private readonly votes = new Map<readonly number[], Vote[]>();

  constructor(
    private readonly heldOutModels: HeldOutModels,
    private readonly encoded: EncodedEntry,
  ) {
    const { families, joint } = heldOutModels;
    const { letters, phones } = encoded;
    const members: Member[] = [];
    for (const found of families.relativesOf(letters)) {
      const examples = found.examples.filter((example) => joint.heldOut.sees(example));
      if (examples.length === 0) continue;
      const relative = examples.length === found.examples.length ? found : { ...found, examples };
      const pairs = families.pairCount(relative);
      if (pairs === 0 && !relative.nested) continue;
      const like = pairs === 0 ? 0 : families.likePairCount(relative, phones);
      members.push({ relative, pairs, like, nests: relative.nested && families.nestsIn(relative, letters, phones) });
    }
    this.members = members;
  }

  /** The relatives that the entry does not fit, the closest first. */
  disagreeing(): Relative[] {
    const closeness = ({ relative, pairs }: Member): number =>
      relative.shared + 2 * +relative.nested + Math.log1p(pairs) / 2;
    const others = this.members.filter(({ pairs, like, nests }) => !nests && like <= pairs / 20);
    return others.sort((a, b) => closeness(b) - closeness(a)).map(({ relative }) => relative);
  }

  /** A respelling would have other relatives, so these have no vote on it. */
  votesOn({ letters, phones }: Reading): Vote[] {
    if (letters !== this.encoded.letters) return [];
    const { families } = this.heldOutModels;
    let votes = this.votes.get(phones);
    if (votes) return votes;
    votes = this.members.map(({ relative, pairs, like, nests }) => {
      const likeRepair = pairs === 0 ? 0 : families.likePairCount(relative, phones);
      return {
        relative,
        share: (likeRepair - like) / (pairs + 2),
        logOdds: Math.log((likeRepair + 0.5) / (like + 0.5)),
        trust: Math.log((likeRepair + 1) / (Math.max(0, pairs - likeRepair) + 1)),
        nesting: relative.nested ? +families.nestsIn(relative, letters, phones) - +nests : 0,
      };
    });
    this.votes.set(phones, votes);
    return votes;
  }

  voteFor(repair: Reading): number {
    return this.votesOn(repair).reduce((sum, { share }) => sum + share, 0);
  }
}

/**
 * How far the entry stands alone against its family: the votes of relatives that share its beginning, weighed by
 * how much of it they share. It is 0 if any relative as close as the closest of those takes the entry's side.
 */
export function isolation(votes: readonly Vote[]): number {
  const agreeing = votes.filter(({ share, relative }) => share > FIRM_SHARE && !relative.fromEnd);
  const closest = Math.max(0, ...agreeing.map(({ relative }) => relative.shared));
  const isOpposed = votes.some(
    ({ share, nesting, relative }) =>
      (share < -FIRM_SHARE || nesting < 0) && !relative.fromEnd && relative.shared >= closest,
  );
  if (isOpposed) return 0;
  const weights = agreeing.map(({ trust, relative }) => Math.max(0, trust + Math.log(relative.shared - 2)));
  return weights
    .sort((a, b) => b - a)
    .slice(0, 3)
    .reduce((sum, weight) => sum + weight, 0);
}

/** How an entry stands among the words that begin as it does. The last three are counts of shared letters. */
export interface Standing {
  /** What `isolation` would be for a repair that had the usual sound beside every relative. */
  readonly isolation: number;
  readonly closestFor: number;
  readonly closestAgainst: number;
  /** Of a stem or a longer form whose phones do not begin as the entry's do. */
  readonly unnested: number;
}

export function standingOf({ families }: HeldOutModels, { letters, phones }: EncodedEntry): Standing {
  let [isolation, closestFor, closestAgainst, unnested] = [0, 0, 0, 0];
  for (const relative of families.relativesOf(letters, families.orders.slice(0, 1))) {
    if (relative.nested && relative.shared > unnested && !families.nestsIn(relative, letters, phones))
      unnested = relative.shared;
    const pairs = families.pairCount(relative);
    if (pairs === 0) continue;
    const usual = families.usualPairCount(relative);
    if (usual <= FIRM_SHARE * (pairs + 2)) continue;
    const like = families.likePairCount(relative, phones);
    if (like >= usual) closestFor = Math.max(closestFor, relative.shared);
    if (usual - like <= FIRM_SHARE * (pairs + 2)) continue;
    closestAgainst = Math.max(closestAgainst, relative.shared);
    isolation += Math.max(0, Math.log(((usual + 1) * (relative.shared - 2)) / (Math.max(0, pairs - usual) + 1)));
  }
  return { isolation, closestFor, closestAgainst, unnested };
}
