/** Small helpers for the tables in which analyses keep their facts. */

/** Nodes are frozen, so a fact about one stays true for as long as the node exists. */
export function remembered<Key extends object, Fact>(find: (key: Key) => Fact): (key: Key) => Fact {
  const facts = new WeakMap<Key, Fact>();
  return (key) => {
    const known = facts.get(key);
    if (known !== undefined) return known;
    const fact = find(key);
    facts.set(key, fact);
    return fact;
  };
}

/** Adds to the list that a table holds for a key. */
export function append<Key, Item>(table: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = table.get(key);
  if (items) items.push(item);
  else table.set(key, [item]);
}

export function tally<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

/** The entry for a key that must have one. */
export function entry<Key, Value>(table: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = table.get(key);
  if (value === undefined) throw new Error(`nothing is known of ${key}`);
  return value;
}

export function areEqual<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
