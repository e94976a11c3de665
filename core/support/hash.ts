/** The hash of a sequence with one more id at its end. */
export function mixed(hash: number, id: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ (id + 2), 0x9e3779b1);
}
