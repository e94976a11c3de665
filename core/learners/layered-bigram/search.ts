import { PairIndex } from "../../support/pair-index";
import { columnsOf, PREFIX, START, type Column } from "./column";
import type { Grammar, Sink } from "./grammar";

const LEAST_WIDTH = 24;
/** A theory this much less likely than the best on its stack is dropped. */
const LEAST_SHARE = 1e-3;
const SKIP_PROB = 1e-9;

export interface Parse {
  readonly columns: readonly Column[];
  /** Up to a constant. */
  readonly logProb: number;
  /** False if the search had to back off, and so perhaps passed over some of the input. */
  readonly strict: boolean;
}

interface Theory {
  readonly last: Column;
  readonly prob: number;
}

/** The theories that have read the same part of the input. */
class Stack implements Sink {
  floor = 0;
  top = 0;
  private theories: Theory[] = [];

  constructor(private readonly leastShare: number) {}

  push(last: Column, prob: number): void {
    this.theories.push({ last, prob });
    this.top = Math.max(this.top, prob);
    this.floor = this.top * this.leastShare;
  }

  scale(factor: number): void {
    this.theories = this.theories.map(({ last, prob }) => ({ last, prob: prob * factor }));
    this.top *= factor;
    this.floor *= factor;
  }

  best(count: number): Theory[] {
    const kept = this.theories.filter(({ prob }) => prob >= this.floor);
    return kept.sort((a, b) => b.prob - a.prob).slice(0, count);
  }
}

/** Parses letters or phones. The two differ only in which side of a terminal must match the input. */
export class StackSearch {
  private readonly trie = new PairIndex();
  private readonly terminalsAt: (number[] | undefined)[] = [];
  private readonly longest: number = 1;

  constructor(
    private readonly grammar: Grammar,
    side: "letters" | "phones",
  ) {
    for (const [id, terminal] of grammar.terminals.entries()) {
      const node = terminal[side].reduce((parent, symbol) => this.trie.intern(parent, symbol), -1);
      (this.terminalsAt[node] ??= []).push(id);
      this.longest = Math.max(this.longest, terminal[side].length);
    }
  }

  /** Best first, and enough of them for `count` answers. */
  parses(input: readonly number[], count: number): Parse[] {
    const parses = this.search(input, count, true);
    return parses.length > 0 ? parses : this.search(input, count, false);
  }

  private search(input: readonly number[], count: number, strict: boolean): Parse[] {
    const { grammar } = this;
    const width = Math.max(LEAST_WIDTH, 8 * count);
    const leastShare = count > 3 ? LEAST_SHARE / 100 : LEAST_SHARE;
    const stacks = input.map(() => new Stack(leastShare));
    // The last stack keeps more, since the chance of ending there is still to come.
    stacks.push(new Stack(leastShare / 1000));
    stacks[0].push(START, 1);
    for (let at = 0; at < input.length; at++) {
      rescale(stacks.slice(at, at + this.longest));
      const choices = this.choicesAt(input, at, stacks);
      for (const { last, prob } of stacks[at].best(width)) {
        grammar.advance(last, prob, choices, strict);
        if (!strict) stacks[at + 1].push(last, prob * SKIP_PROB);
      }
    }
    const complete = new Stack(leastShare);
    for (const { last, prob } of stacks[input.length].best(Infinity)) {
      if (prob < complete.floor) break;
      if (last !== START && !(strict && last.morph === PREFIX)) complete.push(last, prob * grammar.endProb(last));
    }
    return complete
      .best(2 * width)
      .map(({ last, prob }) => ({ columns: columnsOf(last), logProb: Math.log(prob), strict }));
  }

  /** The terminals that match here, each with the stack that it leads to. */
  private choicesAt(input: readonly number[], at: number, stacks: readonly Stack[]): [number, Stack][] {
    const choices: [number, Stack][] = [];
    for (let end = at, node = -1; end < input.length && (node = this.trie.find(node, input[end])) >= 0; end++)
      for (const id of this.terminalsAt[node] ?? []) choices.push([id, stacks[end + 1]]);
    return choices;
  }
}

/** Keeps the probabilities of a very long word from underflowing. */
function rescale(live: readonly Stack[]): void {
  if (live.every(({ top }) => top < 1e-100)) for (const stack of live) stack.scale(1e100);
}
