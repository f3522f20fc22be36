/** Reads a table of words such as `aàá eèé`, in which each character maps to the first of its word. */
export function mapToFirst(words: string): ReadonlyMap<string, string> {
  return new Map(
    words.split(' ').flatMap((word) => {
      const [first = '', ...others] = word;
      return others.map((char) => [char, first] as const);
    }),
  );
}
