/** Named values as they were given, unchecked: a node's settings, a message, a caller's options. */
export type Source = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Source => typeof value === 'object' && value !== null;

export const isRecord = (value: unknown): value is Source => isObject(value) && !Array.isArray(value);
