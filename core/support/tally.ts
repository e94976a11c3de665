export class Tally<Key> extends Map<Key, number> {
  static of<Key>(keys: Iterable<Key>): Tally<Key> {
    const tally = new Tally<Key>();
    for (const key of keys) tally.add(key);
    return tally;
  }

  add(key: Key, amount = 1): void {
    const count = this.count(key) + amount;
    if (count === 0) this.delete(key);
    else this.set(key, count);
  }

  count(key: Key): number {
    return this.get(key) ?? 0;
  }

  /** Of equals, the one seen first. */
  commonest(): Key | undefined {
    let best: Key | undefined;
    for (const [key, count] of this) if (best === undefined || count > this.count(best)) best = key;
    return best;
  }

  total(): number {
    let total = 0;
    for (const count of this.values()) total += count;
    return total;
  }
}

export function appendTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}
