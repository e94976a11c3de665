import type { ReviewItem } from "../server/lsp/protocol";

/** Keeps a reviewer's place in a ranked list from which findings keep vanishing. */
export class ReviewWalk {
  private current?: string;
  private passed = new Set<string>();

  visit(items: readonly ReviewItem[], { id }: ReviewItem): void {
    const ids = items.map((item) => item.id);
    this.current = id;
    this.passed = new Set(ids.slice(0, Math.max(0, ids.indexOf(id))));
  }

  /** Wraps around at either end. */
  step(items: readonly ReviewItem[], direction: 1 | -1): ReviewItem | undefined {
    const index = items.findIndex(({ id }) => id === this.current);
    if (index >= 0) return items.at((index + direction) % items.length);
    return direction === 1
      ? (items.find(({ id }) => !this.passed.has(id)) ?? items.at(0))
      : (items.findLast(({ id }) => this.passed.has(id)) ?? items.at(-1));
  }

  /** Of the findings on a line, the one that was last visited, or else the first in rank. */
  on(items: readonly ReviewItem[], line: number): ReviewItem | undefined {
    const here = items.filter(({ place, lineCount }) => place.line <= line && line < place.line + lineCount);
    return here.find(({ id }) => id === this.current) ?? here.at(0);
  }
}
