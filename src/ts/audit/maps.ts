/** What a map holds for a key. If it holds nothing yet, `make` fills the place. */
export function obtain<K, V>(map: Map<K, V>, key: K, make: () => NoInfer<V>): V {
  const found = map.get(key);
  if (found !== undefined) return found;
  const made = make();
  map.set(key, made);
  return made;
}

/** Adds an item to the list that a map holds for a key. */
export function addTo<K, V>(map: Map<K, V[]>, key: K, item: V): void {
  obtain(map, key, () => []).push(item);
}
