import { MAX_TEXT_BYTES, tooLong } from './limit';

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
    this.spend(Buffer.byteLength(text) - text.length);
    return text;
  }
}
