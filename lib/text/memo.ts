const MAX_ENTRIES = 2048;

/** Remembers what a function of one character gave. It starts afresh when full, so its memory is bounded. */
export function memoize<Result extends object>(compute: (char: string) => Result): (char: string) => Result {
  const results = new Map<string, Result>();
  return (char) => {
    let result = results.get(char);
    if (!result) {
      if (results.size >= MAX_ENTRIES) results.clear();
      result = compute(char);
      results.set(char, result);
    }
    return result;
  };
}
