// The kinds of field that forms are made of. Each checks with the parser that the runtime uses.
import { InputError } from '../../../lib/settings/errors';
import type { Schema, Setting } from '../../../lib/settings/schema';
import { type Range, readWord, toInteger, toKeyword, toList, toNumber } from '../../../lib/settings/values';
import { explainError } from '../explain';
import { attempt, isEnv, orUndefined, toText } from '../saved';
import { type Condition, type Context, type Dynamic, type Field, type Group, type Item, resolve } from './model';

type More = Partial<Field>;
type Parser = (value: unknown, context: Context) => unknown;

export const text = (name: string, more?: More): Field => ({ kind: 'field', name, control: 'text', ...more });

/** A check that says `problem.<key>` where the parser refuses the value. */
export function parsedBy(parser: Parser, key: string, { detailed = false } = {}): Field['check'] {
  return (value, context) => {
    const result = attempt(() => parser(value, context));
    if (!(result instanceof InputError)) return undefined;
    return { text: context.t(`problem.${key}`), detail: detailed ? explainError(result) : undefined };
  };
}

function numeric(kind: 'integer' | 'number', name: string, range: Dynamic<Range>, more?: More): Field {
  const parse = kind === 'integer' ? toInteger : toNumber;
  const check: Field['check'] = (value, context) => {
    const { min, max } = resolve(range, context);
    if (orUndefined(() => parse(name, value, { min, max })) !== undefined) return undefined;
    const bounds = min === undefined ? 'any' : max === undefined ? 'from' : 'between';
    return { text: context.t(`problem.${kind}.${bounds}`, { min, max }) };
  };
  return text(name, { check, ...more });
}

/** One of `options`, of which the first is the default unless `fallback` says otherwise. */
export function choice(name: string, options: Dynamic<readonly string[]>, more?: More): Field {
  const match = (value: unknown, context: Context): string | undefined =>
    more?.show?.(value, context) ?? orUndefined(() => toKeyword(name, value, resolve(options, context)));
  return text(name, {
    control: 'select',
    options,
    fallback: (context) => resolve(options, context)[0],
    check: (value, context) =>
      match(value, context) === undefined ? { text: context.t('problem.choice') } : undefined,
    ...more,
    show: match,
  });
}

/** Entries with commas between them; a flow may also hold them as an array. */
export function list(name: string, more?: More): Field {
  return text(name, {
    show: (saved) => (Array.isArray(saved) ? toList(saved).map(toText).join(', ') : undefined),
    ...more,
  });
}

/** A value that can stand in a text box. */
const spell = (value: unknown): string | undefined =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;

/**
 * The field of a declared setting: its control, default, options and check. A value that its parser refuses gets
 * `problem.<name>`, or else the library's own words. `find` gives the declaration where that depends on the context.
 */
export function declared(
  name: string,
  first: Setting,
  more?: More,
  find?: (context: Context) => Setting | undefined,
): Field {
  const current = (context: Context): Setting => find?.(context) ?? first;
  const parse = (value: unknown, context: Context): unknown => current(context).parse(name, value, context.panel);
  const common: More = {
    initial: typeof first.initial === 'boolean' ? first.initial : spell(first.initial),
    nodeOnly: first.nodeOnly,
    fallback: (context) => spell(current(context).fallback),
  };
  if (first.kind === 'integer' || first.kind === 'number') {
    return numeric(first.kind, name, (context) => current(context).range?.(context.panel) ?? {}, {
      ...common,
      ...more,
    });
  }
  const check: Field['check'] = (value, context) => {
    const result = attempt(() => parse(value, context));
    if (!(result instanceof InputError)) return undefined;
    const text = context.t.optional(`problem.${name}`);
    if (text) return { text };
    return first.kind === 'text' ? { text: explainError(result) } : { text: context.t('problem.choice') };
  };
  if (first.kind === 'text') return text(name, { ...common, check, ...more });

  const listOptions = (context: Context): string[] => {
    const { kind, options = [], fallback } = current(context);
    const all = kind === 'flag' ? ['false', 'true'] : options.map(String);
    if (!context.isConfig) return all;
    // A config node shows a blank as the first entry.
    if (fallback === undefined) return ['', ...all];
    return all.toSorted((a, b) => Number(b === spell(fallback)) - Number(a === spell(fallback)));
  };
  /** The option that means what was typed. */
  const show = (saved: unknown, context: Context): string | undefined => {
    const meaning = orUndefined(() => parse(saved, context));
    if (meaning === undefined) return undefined;
    return listOptions(context).find((option) => orUndefined(() => parse(option, context)) === meaning);
  };
  const fallback = (context: Context): string | undefined => show(current(context).fallback, context);
  const describeOption: Field['describeOption'] = (option, { t }) =>
    first.kind === 'flag' && option ? t(`flag.${option}`) : undefined;
  return text(name, {
    ...common,
    control: first.kind === 'flag' ? 'flag' : 'select',
    options: listOptions,
    fallback,
    show,
    check,
    describeOption,
    ...more,
  });
}

/** `field('row')` for the settings of one schema. */
export const fromSchema =
  <Declared extends Schema>(schema: Declared) =>
  (name: keyof Declared & string, more?: More): Field =>
    declared(name, schema[name] as Setting, more);

export const row = (name: string, ...items: Item[]): Group => ({ kind: 'row', name, items });

export const section = (name: string, ...items: Item[]): Group => ({ kind: 'section', name, items });

export function onlyIf(condition: Condition, ...items: Item[]): Item[] {
  return items.map((item) => {
    if ('items' in item) return { ...item, items: onlyIf(condition, ...item.items) };
    return { ...item, when: (context: Context) => condition(context) && (item.when?.(context) ?? true) };
  });
}

/** A setting as a lower-case word; empty where it is blank. */
export const wordIn = ({ values }: Context, name: string): string => readWord(values[name]) ?? '';

/** Whether a setting is one of `words` (the empty one for blank), or an environment variable that may be. */
export function mayBe(name: string, ...words: string[]): Condition {
  return (context) => isEnv(context.values[name]) || words.includes(wordIn(context, name));
}
