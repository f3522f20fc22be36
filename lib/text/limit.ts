// How much text a message may hold.
import { InputError } from '../settings/errors';

export const MAX_TEXT_BYTES = 64 * 1024;

const UTF_8 = new TextEncoder();

export function tooLong(name: string, limit = MAX_TEXT_BYTES): InputError {
  const rounded = limit % 2 ** 20 === 0 ? `${limit / 2 ** 20} MiB` : `${Math.round(limit / 1024)} KiB`;
  return new InputError(
    `${name} is too long: the limit is ${limit < 1024 ? `${limit} bytes` : `${rounded} (${limit} bytes)`}`,
    { key: 'tooLong', values: { most: limit } },
  );
}

/** Counts text as it is gathered, so that work stops the moment the limit is passed. */
export class Allowance {
  private left = MAX_TEXT_BYTES;

  constructor(readonly name: string) {}

  spend(bytes: number): void {
    this.left -= bytes;
    if (this.left < 0) throw tooLong(this.name);
  }

  /** Counts text as UTF-8, which is never shorter than its length: huge text is refused unread. */
  spendOn(text: string): string {
    this.spend(text.length);
    if (/[\u0080-\uffff]/.test(text)) this.spend(UTF_8.encode(text).length - text.length);
    return text;
  }
}
