import { InputError, invalid, isBlank } from './errors';
import { readNumber, type Range, toBoolean, toInteger, toKeyword, toNumber } from './values';

export type Source = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Source => typeof value === 'object' && value !== null;

const LONGEST_NAME = 256;

/** Named values from several sources: the first that is not blank wins. A reader gives undefined where all are. */
export class Settings {
  private readonly sources: readonly Source[];

  constructor(...sources: Source[]) {
    this.sources = sources;
  }

  value(name: string): unknown {
    for (const source of this.sources) if (!isBlank(source[name])) return source[name];
    return undefined;
  }

  has(name: string): boolean {
    return this.value(name) !== undefined;
  }

  parse<Result>(name: string, parser: (name: string, value: unknown) => Result): Result | undefined {
    const value = this.value(name);
    return value === undefined ? undefined : parser(name, value);
  }

  number(name: string, range?: Range): number | undefined {
    return this.parse(name, (_, value) => toNumber(name, value, range));
  }

  integer(name: string, range?: Range): number | undefined {
    return this.parse(name, (_, value) => toInteger(name, value, range));
  }

  boolean(name: string): boolean | undefined {
    return this.parse(name, toBoolean);
  }

  keyword<Word extends string | number>(name: string, words: readonly Word[]): Word | undefined {
    return this.parse(name, (_, value) => toKeyword(name, value, words));
  }

  /** A keyword whose default is the first of `words`. */
  choice<Word extends string | number>(name: string, words: readonly [Word, ...Word[]]): Word {
    return this.keyword(name, words) ?? words[0];
  }

  /** A short name or path, trimmed. */
  name(name: string): string | undefined {
    return this.parse(name, (_, value) => {
      const text = typeof value === 'number' ? String(value) : value;
      if (typeof text === 'string' && text.length <= LONGEST_NAME) return text.trim();
      throw invalid(name, value, `text of at most ${LONGEST_NAME} characters`, {
        key: 'shortText',
        values: { most: LONGEST_NAME },
      });
    });
  }

  /** A row or column, given from 1 and returned from 0. */
  position(name: string, count: number): number | undefined {
    return this.parse(name, (_, value) => {
      if (readNumber(value) !== 0) return toInteger(name, value, { min: 1, max: count }) - 1;
      throw new InputError(`${name} is 0, but rows and columns count from 1: it must be from 1 to ${count}`, {
        key: 'countsFromOne',
        values: { name },
      });
    });
  }
}
