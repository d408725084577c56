/** How often each value occurs, the most frequent first. */
export function tally<T>(items: Iterable<T>, valueOf: (item: T) => string): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const item of items) {
    const value = valueOf(item);
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}
