import { sequenceAt, sequenceCount } from "../../support/packed";
import { PairIndex } from "../../support/pair-index";
import type { LetterRules } from "./extract";
import { BOUNDARY, CONSONANTS } from "./patterns";

/** `left-letter-right → link`, the paper's `h-e-n# → EH`. */
export interface Rule {
  readonly letter: number;
  /** Its place among the letter's rules; a higher one overrides a lower. */
  readonly rank: number;
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly link: number;
  /** The examples in which it fires, in order. */
  readonly supporters: Int32Array;
}

const TURN = CONSONANTS - 1;

/** Finds the rules that match a letter in a word. */
export class RuleSet {
  private readonly byLetter: (LetterRules | undefined)[] = [];
  // Paths are: the letter, its left context from the inside out, a turn, its right context.
  private readonly trie = new PairIndex();
  private readonly rankOfNode: number[] = [];

  constructor(rules: readonly LetterRules[]) {
    for (const letterRules of rules) this.add(letterRules);
  }

  add(letterRules: LetterRules): void {
    const { letter, contexts, leftLengths } = (this.byLetter[letterRules.letter] = letterRules);
    for (let rank = 0; rank < sequenceCount(contexts); rank++) {
      const focus = contexts.starts[rank] + leftLengths[rank];
      let node = this.trie.intern(-1, letter);
      for (let i = focus - 1; i >= contexts.starts[rank]; i--) node = this.trie.intern(node, contexts.ids[i]);
      node = this.trie.intern(node, TURN);
      for (let i = focus + 1; i < contexts.starts[rank + 1]; i++) node = this.trie.intern(node, contexts.ids[i]);
      while (this.rankOfNode.length < this.trie.size) this.rankOfNode.push(-1);
      this.rankOfNode[node] = rank;
    }
  }

  /** The ranks of the rules that match `letters[position]`; the first is the one that fires. */
  matching(letters: readonly number[], position: number): number[] {
    const { trie, rankOfNode } = this;
    const ranks: number[] = [];
    const groups = this.byLetter[letters[position]]?.groups;
    const walk = (node: number, at: number, step: number): void => {
      if (node < 0) return;
      if (step < 0) walk(trie.find(node, TURN), position + 1, 1);
      else if (rankOfNode[node] >= 0) ranks.push(rankOfNode[node]);
      const isInside = at >= 0 && at < letters.length;
      walk(trie.find(node, isInside ? letters[at] : BOUNDARY), at + step, step);
      if (groups && isInside) walk(trie.find(node, groups[letters[at]]), at + step, step);
    };
    walk(trie.find(-1, letters[position]), position - 1, -1);
    return ranks.sort((a, b) => b - a);
  }

  get letterCount(): number {
    return this.byLetter.length;
  }

  ruleCount(letter: number): number {
    return this.byLetter[letter]?.links.length ?? 0;
  }

  rule(letter: number, rank: number): Rule {
    const rules = this.byLetter[letter];
    if (!rules) throw new RangeError(`Letter ${letter} has no rules.`);
    const context = sequenceAt(rules.contexts, rank);
    const focus = rules.leftLengths[rank];
    const { starts, ids } = rules.supporters;
    return {
      letter,
      rank,
      left: context.slice(0, focus),
      right: context.slice(focus + 1),
      link: rules.links[rank],
      supporters: ids.subarray(starts[rank], starts[rank + 1]),
    };
  }
}
