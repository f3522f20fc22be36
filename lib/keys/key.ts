export const KEYS = ['up', 'down', 'left', 'right', 'select', 'back', 'next', 'previous'] as const;

export type Key = (typeof KEYS)[number];

export interface KeyPress {
  key: Key;
  /** It comes from holding the button. */
  repeat?: true;
}
