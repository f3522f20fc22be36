/**
 * What an English message says, for the editor to translate: `error.<key>` in each other language's lcd-display.json.
 * Where common.json has `status.<key>`, those few words stand under the node.
 */
export interface Phrase {
  key: string;
  values?: Record<string, string | number | Phrase>;
}

/** Something that the user gave and can correct. Its text names the setting, the value and what is allowed. */
export class InputError extends Error {
  constructor(
    text: string,
    readonly phrase?: Phrase,
  ) {
    super(text);
  }
}

const LONGEST_QUOTE = 40;

/** A value as an error message quotes it: short, whatever its size. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (value instanceof Uint8Array) return 'a Buffer';
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The error for a setting whose value is not `allowed`, which reads on from "it must be", as `phrase` does. */
export function invalid(
  name: string,
  value: unknown,
  allowed: string,
  phrase: Phrase = { key: 'untranslated' },
): InputError {
  const text = `${name} is ${isBlank(value) ? 'missing' : quote(value)}, but it must be ${allowed}`;
  // A name of several words, such as "pattern row 3", is English itself, and is left out.
  const isPart = name.includes(' ');
  if (isBlank(value))
    return new InputError(
      text,
      isPart
        ? { key: 'missingPart', values: { allowed: phrase } }
        : { key: 'missing', values: { name, allowed: phrase } },
    );
  const data: Phrase = Array.isArray(value) ? { key: 'anArray' } : { key: 'otherData' };
  const values = { name, value: typeof value === 'object' ? data : quote(value), allowed: phrase };
  return new InputError(text, isPart ? { key: 'invalidPart', values } : { key: 'invalid', values });
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** "a, b or c" */
export function formatChoices(words: readonly (string | number)[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${String(words.at(-1))}`;
}
