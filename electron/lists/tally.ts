/** How often each value occurs, the most frequent first. Of equally frequent ones, the first. */
export function tally<T, Value>(items: Iterable<T>, valueOf: (item: T) => Value): [value: Value, count: number][] {
  const counts = new Map<Value, number>();
  for (const item of items) {
    const value = valueOf(item);
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}
