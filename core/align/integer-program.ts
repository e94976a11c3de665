import type { Arcs } from "./lattices";

/** Takes a program in CPLEX's LP format, and names the variables that are 1 in the best solution that it finds. */
export type Solver = (program: string) => ReadonlySet<string>;

/**
 * The cheapest set of pairs with which every lattice has a path (Jiampojamarn 2011, equation 3.5). A unit of flow
 * crosses each lattice, and may take an arc only if its pair is chosen or costs nothing.
 */
export function cheapestPairs(lattices: readonly Arcs[], costOf: (pair: number) => number, solve: Solver): number[] {
  const priced = new Set<number>();
  const constraints: string[] = [];
  lattices.forEach((arcs, word) => {
    const goal = arcs[arcs.length - 2];
    const balances = new Map<number, string>();
    const flow = (cell: number, term: string): unknown => balances.set(cell, `${balances.get(cell) ?? ""} ${term}`);
    for (let at = 0; at < arcs.length; at += 3) {
      const [from, to, pair] = arcs.subarray(at, at + 3);
      const arc = `x${word}_${at}`;
      flow(from, `+ ${arc}`);
      flow(to, `- ${arc}`);
      if (costOf(pair) === 0) continue;
      priced.add(pair);
      constraints.push(`${arc} - g${pair} <= 0`);
    }
    for (const [cell, terms] of balances) if (cell !== goal) constraints.push(`${terms} = ${cell === 0 ? 1 : 0}`);
  });
  const pairs = [...priced];
  const chosen = solve(
    [
      "Minimize",
      ...pairs.map((pair) => `+ ${costOf(pair).toFixed(4)} g${pair}`),
      "Subject To",
      ...constraints,
      // Once the pairs are whole numbers, some whole path carries flow, so the arcs need not be.
      "Binary",
      ...pairs.map((pair) => `g${pair}`),
      "End",
    ].join("\n"),
  );
  return pairs.filter((pair) => chosen.has(`g${pair}`));
}
