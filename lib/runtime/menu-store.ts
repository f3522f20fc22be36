// What one menu remembers, and when that is written: soon enough to trust, and seldom enough for an SD card.
import { listItems, listValueItems } from '../scene/menu';
import { findFittingValue, type MenuItem, type Scalar } from '../scene/menu-items';
import { describeError, quote } from '../settings/errors';
import type { MenuFile, StoredValues } from './menu-file';

/** A choice leaves most of its second to a slow card. */
const WRITE_DELAY_MS = { choice: 250, outside: 60_000 };
/** Items that come by message may have ever new ids. Past this, the value that was set longest ago is forgotten. */
const MOST_VALUES = 1024;

type Origin = keyof typeof WRITE_DELAY_MS;
type Warn = (text: string) => void;

/** By path: stores that were closed with values that the disk has not taken, so that these outlive a deploy anyway. */
const unwritten = new Map<string, MenuStore>();

export class MenuStore {
  readonly values: StoredValues;
  private due?: { source: Origin; timer: NodeJS.Timeout };
  private writing = Promise.resolve();
  private isFailing = false;
  private isClosed = false;

  private constructor(
    private readonly file: MenuFile,
    private warn: Warn,
  ) {
    this.values = file.read(warn);
  }

  static open(file: MenuFile, warn: Warn): MenuStore {
    const kept = unwritten.get(file.path);
    if (!kept) return new MenuStore(file, warn);
    unwritten.delete(file.path);
    kept.warn = warn;
    kept.isClosed = false;
    kept.schedule('outside');
    return kept;
  }

  set(id: string, value: Scalar, source: Origin): void {
    if (this.values.get(id) !== value) this.values.delete(id);
    this.values.set(id, value);
    const [oldest] = this.values.keys();
    if (oldest !== undefined && this.values.size > MOST_VALUES) this.values.delete(oldest);
    this.schedule(source);
  }

  /** Gives the items their stored values. Returns the ids of those that keep their default, as the value no longer fits. */
  restore(items: readonly MenuItem[]): string[] {
    // Sent at the next start, the old value of what is now an action would set that off.
    for (const { id, type } of listItems(items)) {
      if ((type === 'action' || type === 'info') && this.values.delete(id)) this.schedule('choice');
    }
    return listValueItems(items).flatMap((item) => {
      const stored = this.values.get(item.id);
      if (stored === undefined) return [];
      const fitting = findFittingValue(item, stored);
      item.value = fitting ?? item.value;
      if (item.value !== stored) this.set(item.id, item.value, 'choice');
      if (fitting !== undefined) return [];
      this.warn(
        `menu item ${quote(item.id)}: the stored ${quote(stored)} no longer fits, so it is ${quote(item.value)}`,
      );
      return [item.id];
    });
  }

  /** Writes what has changed. It never rejects: a disk that refuses is a warning, and is tried again. */
  flush(): Promise<void> {
    clearTimeout(this.due?.timer);
    this.due = undefined;
    return (this.writing = this.writing.then(() => this.write()));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    unwritten.set(this.file.path, this);
    await this.flush();
    if (this.file.holds(this.values)) unwritten.delete(this.file.path);
  }

  private schedule(source: Origin): void {
    if (this.isClosed || this.due?.source === 'choice' || this.due?.source === source) return;
    clearTimeout(this.due?.timer);
    this.due = { source, timer: setTimeout(() => void this.flush(), WRITE_DELAY_MS[source]) };
  }

  private async write(): Promise<void> {
    if (this.file.holds(this.values)) return;
    try {
      await this.file.write(this.values);
      this.isFailing = false;
    } catch (error) {
      const cause = `${this.file.path} cannot be written (${describeError(error)})`;
      if (!this.isFailing) this.warn(`the menu works, but its values will not outlive a restart: ${cause}`);
      this.isFailing = true;
      this.schedule('outside');
    }
  }
}
