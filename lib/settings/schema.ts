// A setting is declared once. The declaration gives its parser and error, its control in a form, and its type.
import type { Panel } from '../panel/panel';
import { InputError, invalid, isBlank } from './errors';
import type { Source } from './source';
import { readNumber, type Range, toBoolean, toInteger, toKeyword, toNumber } from './values';

/** `panel` is undefined in a form that cannot tell its display. */
type PerPanel<Value> = (panel: Panel | undefined) => Value;

interface Traits<Value> {
  /** What a blank stands for. */
  fallback?: Value;
  /** Never read from a message. */
  nodeOnly?: boolean;
  /** What a node that is made in the editor starts with, where a saved flow that lacks it gets the fallback. */
  initial?: Value;
}

export interface Setting<Value = unknown, Input = Value> extends Traits<Value> {
  kind: 'integer' | 'number' | 'flag' | 'choice' | 'text';
  /** Throws an InputError. It is not asked about a blank. */
  parse(name: string, value: unknown, panel?: Panel): Value;
  range?: PerPanel<Range>;
  options?: readonly (string | number)[];
  /** Never set: it carries the type that the plain API takes. */
  input?: Input;
}

export type Schema = Readonly<Record<string, Setting>>;

/** What a caller may give. */
export type Options<Declared extends Schema> = { [Name in keyof Declared]?: Declared[Name]['input'] };

/** Each is parsed when it is read, so a setting that does not apply is never refused. */
export type Values<Declared extends Schema> = {
  readonly [Name in keyof Declared]:
    ReturnType<Declared[Name]['parse']> | (Declared[Name] extends { fallback: unknown } ? never : undefined);
} & {
  /** Whether any of these is filled in. */
  has(...names: (keyof Declared)[]): boolean;
  /** Whether it is filled in by the node or the caller, and not by a message. */
  isOwn(name: keyof Declared): boolean;
};

const LONGEST_NAME = 256;
const LONGEST_TIME_S = 366 * 24 * 3600;

/** Gives a setting a fallback or other traits. */
export const having = <Value, Input, const More extends Traits<NoInfer<Value>>>(
  setting: Setting<Value, Input>,
  more: More,
): Setting<Value, Input> & More => ({ ...setting, ...more });

function numeric(kind: 'integer' | 'number', limits: Range | PerPanel<Range>): Setting<number> {
  const range = typeof limits === 'function' ? limits : () => limits;
  const parse = kind === 'integer' ? toInteger : toNumber;
  return { kind, range, parse: (name, value, panel) => parse(name, value, range(panel)) };
}

export const integer = (range: Range | PerPanel<Range> = {}): Setting<number> => numeric('integer', range);
export const number = (range: Range | PerPanel<Range> = {}): Setting<number> => numeric('number', range);
export const seconds: Setting<number> = number({ min: 0, max: LONGEST_TIME_S });
export const percent: Setting<number> = number({ min: 0, max: 100 });
export const flag: Setting<boolean> = { kind: 'flag', parse: toBoolean };
export const flagOff = having(flag, { fallback: false });

export const keyword = <const Word extends string | number>(options: readonly Word[]): Setting<Word> => ({
  kind: 'choice',
  options,
  parse: (name, value) => toKeyword(name, value, options),
});

/** A keyword whose default is the first. */
export const choice = <const Word extends string | number>(
  options: readonly [Word, ...Word[]],
): Setting<Word> & { fallback: Word } => ({ ...keyword(options), fallback: options[0] });

/** Anything else. `options` make it a list in a form. */
export const parsed = <Value, Input = string>(
  parse: Setting<Value>['parse'],
  options?: Setting['options'],
): Setting<Value, Input> => ({ kind: options ? 'choice' : 'text', parse, options });

/** A short name or path, trimmed. */
export const shortText: Setting<string> = parsed((name, value) => {
  const text = typeof value === 'number' ? String(value) : value;
  if (typeof text === 'string' && text.length <= LONGEST_NAME) return text.trim();
  throw invalid(name, value, `text of at most ${LONGEST_NAME} characters`, {
    key: 'shortText',
    values: { most: LONGEST_NAME },
  });
});

/** A row or column, given from 1 and read from 0. */
export function position(axis: 'rows' | 'columns'): Setting<number> {
  const fromOne = integer((panel) => ({ min: 1, max: panel?.grid[axis] }));
  return {
    ...fromOne,
    parse(name, value, panel) {
      if (readNumber(value) !== 0) return fromOne.parse(name, value, panel) - 1;
      const allowed = panel ? `from 1 to ${panel.grid[axis]}` : 'from 1 up';
      throw new InputError(`${name} is 0, but rows and columns count from 1: it must be ${allowed}`, {
        key: 'countsFromOne',
        values: { name },
      });
    },
  };
}

interface Sources {
  /** A node's own settings, or a caller's. One that is filled in wins. */
  own: Source;
  message?: Source;
  panel?: Panel;
}

const SOURCES = Symbol('sources');
type Reader = Record<typeof SOURCES, Sources>;

function findValue({ own, message }: Sources, name: string, setting: Setting | undefined): unknown {
  if (!isBlank(own[name])) return own[name];
  return setting?.nodeOnly || isBlank(message?.[name]) ? undefined : message?.[name];
}

function createPrototype(schema: Schema): object {
  const prototype = {
    has(this: Reader, ...names: string[]): boolean {
      return names.some((name) => findValue(this[SOURCES], name, schema[name]) !== undefined);
    },
    isOwn(this: Reader, name: string): boolean {
      return !isBlank(this[SOURCES].own[name]);
    },
  };
  for (const [name, setting] of Object.entries(schema)) {
    Object.defineProperty(prototype, name, {
      get(this: Reader): unknown {
        const value = findValue(this[SOURCES], name, setting);
        return value === undefined ? setting.fallback : setting.parse(name, value, this[SOURCES].panel);
      },
    });
  }
  return prototype;
}

/** One for each schema, so that a message costs one small object. */
const prototypes = new WeakMap<Schema, object>();

export function readSettings<Declared extends Schema>(schema: Declared, sources: Sources): Values<Declared> {
  let prototype = prototypes.get(schema);
  if (!prototype) prototypes.set(schema, (prototype = createPrototype(schema)));
  const reader = Object.create(prototype) as Reader;
  reader[SOURCES] = sources;
  return reader as unknown as Values<Declared>;
}

/** Equal for two nodes whose settings mean the same, however they were typed and whichever defaults they spell out. */
export function fingerprintSettings(schema: Schema, own: Source, panel: Panel, overrides: Source = {}): string {
  const values: Source = readSettings(schema, { own, panel });
  const meanings = Object.keys(schema).map((name) => {
    try {
      return name in overrides ? overrides[name] : values[name];
    } catch (error) {
      if (error instanceof InputError) return own[name];
      throw error;
    }
  });
  return JSON.stringify(meanings);
}
