/** Reads `key value key value …`, the shape in which phone tables are easiest to proofread. */
export function table(text: string): ReadonlyMap<string, string> {
  const cells = text.trim().split(/\s+/);
  return new Map(cells.flatMap((cell, i) => (i % 2 === 0 ? [[cell, cells[i + 1]] as const] : [])));
}
