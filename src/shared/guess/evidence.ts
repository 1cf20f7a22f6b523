/** The bits by which `hits` of `trials` tell against a chance of `chance` for each. 0 for too few. */
export function surprise(hits: number, trials: number, chance: number): number {
  const share = hits / trials;
  if (!(share > chance)) return 0;
  const misses = share < 1 ? (1 - share) * Math.log2((1 - share) / (1 - chance)) : 0;
  return trials * (share * Math.log2(share / chance) + misses);
}

/** The bits that it takes to write down things that occur so many times each. */
export function bitsOf(counts: Iterable<number>): number {
  let [total, bits] = [0, 0];
  for (const count of counts) {
    if (count === 0) continue;
    total += count;
    bits -= count * Math.log2(count);
  }
  return total > 0 ? bits + total * Math.log2(total) : 0;
}

/** How often each value occurs, the most frequent first. */
export function tally<Value>(values: Iterable<Value>): [value: Value, count: number][] {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** At most `most` items, from all over the list. */
export function spread<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items;
  // An even stride could keep to one message of a device that sends several in turn.
  return Array.from(
    { length: most },
    (_, k) => items[Math.floor(((k + ((k * 0.618) % 1)) * items.length) / most)],
  );
}

export const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;
