/** Remembers a function's results. A list repeats the same names and words thousands of times. */
export function memo<T>(compute: (text: string) => T, maxEntries = 50_000): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (results.has(text)) return results.get(text)!;
    if (results.size === maxEntries) results.clear();
    const result = compute(text);
    results.set(text, result);
    return result;
  };
}
