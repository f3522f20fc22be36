/** Keeps what `compute` gave, a miss too. It starts afresh when it has `most` results, so its memory is bounded. */
export function memoize<Result>(compute: (key: string) => Result, most = 512): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    if (!results.has(key)) {
      if (results.size >= most) results.clear();
      results.set(key, compute(key));
    }
    return results.get(key) as Result;
  };
}
