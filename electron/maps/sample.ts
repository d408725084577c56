/** Up to `size` items, at even distances. */
export function spreadSample<T>(items: readonly T[], size: number): T[] {
  const length = Math.min(size, items.length);
  return Array.from({ length }, (_, at) => items[Math.floor((at * items.length) / length)]!);
}
