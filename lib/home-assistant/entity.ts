import type { Display } from '../runtime/display';
import type { Outcome } from '../runtime/stage';
import type { Mark } from '../scene/mark';
import type { Source } from '../settings/source';

/** One entity of the device, as it is now. */
export interface Entity {
  /** Made by `toSlug`, and never changed: its id and topics are made of it. */
  key: string;
  platform: string;
  name: string;
  /** What its platform needs to know besides topics. */
  config?: Source;
  /** Null for one whose state is only ever an event. */
  state?: string | null;
  /** Throws an InputError for a wrong payload. */
  command?: (payload: unknown, mark: Mark) => Outcome | Promise<Outcome>;
}

export type EntitySource = Pick<Display, 'stage' | 'panel' | 'health' | 'choose'>;

/** Only letters, digits, `_` and `-`. Where others are lost, a hash keeps `Tür` apart from `Tör`. */
export function toSlug(text: string): string {
  const slug = text.replace(/[^\w-]+/g, '_');
  if (slug === text) return slug;
  let hash = 0;
  for (let n = 0; n < text.length; n++) hash = (Math.imul(hash, 31) + text.charCodeAt(n)) >>> 0;
  return `${slug}_${hash.toString(36)}`;
}
