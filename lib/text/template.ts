// Mustache templates over a message: plain text out, and nothing in the message is ever run.
import Mustache from 'mustache';
import { InputError, messageOf, quote } from '../settings/errors';
import { Allowance } from './allowance';
import { Formatter } from './formatter';
import { MAX_TEXT_BYTES } from './limit';
import { ownValue } from './message-data';
import { missingPayload } from './payload';

type Tokens = string[][];

const MAX_DEPTH = 16;
/** Bounds the work of sections that repeat without printing anything. */
const MAX_STEPS = 16 * MAX_TEXT_BYTES;
/** Mustache's parser takes quadratic time over a run of blanks inside a tag. */
const MAX_BLANKS = 256;
const MAX_CACHED_TEMPLATES = 256;
const LONGEST_CAUSE = 80;

/** Finds names among own data only, where Mustache would climb prototypes and call functions. */
class DataContext extends Mustache.Context {
  constructor(
    /** The innermost section's value first, the message last. */
    private readonly scopes: readonly unknown[],
    private readonly needsPayload: boolean,
  ) {
    super({});
  }

  override push(scope: unknown): DataContext {
    return new DataContext([scope, ...this.scopes], this.needsPayload);
  }

  override lookup(name: string): unknown {
    const path = name === '.' ? [] : name.split('.');
    const found = this.scopes.map((scope) => path.reduce(dataAt, scope)).find((value) => value !== undefined);
    const isMissing = (scope: unknown): boolean => (dataAt(scope, 'payload') ?? null) === null;
    if (this.needsPayload && path[0] === 'payload' && this.scopes.every(isMissing)) throw missingPayload();
    return name === '.' ? withoutFunction(this.scopes[0]) : found;
  }
}

const withoutFunction = (value: unknown): unknown => (typeof value === 'function' ? undefined : value);
const dataAt = (owner: unknown, key: string): unknown => withoutFunction(ownValue(withoutFunction(owner), key));

/** Renders once, within the limits, and prints values as a payload is printed. */
class TextWriter extends Mustache.Writer {
  private readonly allowance = new Allowance("the template's text");
  private readonly formatter: Formatter;
  private depth = 0;
  private steps = 0;

  constructor(decimals?: number) {
    super();
    this.formatter = new Formatter(this.allowance, decimals);
  }

  override renderTokens(tokens: Tokens, context: Mustache.Context): string {
    this.steps += tokens.reduce((steps, [, name = '']) => steps + 1 + name.length, 8);
    if (this.steps > MAX_STEPS) throw new InputError('template repeats its sections too often; give it less data');
    if (this.depth++ > MAX_DEPTH) {
      throw new InputError(`template nests its sections too deeply: the limit is ${MAX_DEPTH} levels`);
    }
    const text = super.renderTokens(tokens, context);
    this.depth--;
    return text;
  }

  override rawValue([, text = '']: string[]): string {
    return this.allowance.spendOn(text);
  }

  override unescapedValue([, name = '']: string[], context: Mustache.Context): string {
    return this.formatter.rowsOf(context.lookup(name)).join('\n');
  }

  override escapedValue(token: string[], context: Mustache.Context): string {
    return this.unescapedValue(token, context);
  }
}

function parse(template: string): Tokens {
  new Allowance('template').spendOn(template);
  if (template.match(/\s+/g)?.some((blanks) => blanks.length > MAX_BLANKS)) {
    throw new InputError(`template has too many blanks in a row: the limit is ${MAX_BLANKS}`);
  }
  try {
    // A writer of its own: Mustache's shared one keeps every template for ever.
    return new Mustache.Writer().parse(template, ['{{', '}}']) as Tokens;
  } catch (error) {
    const cause = messageOf(error).slice(0, LONGEST_CAUSE);
    throw new InputError(`template ${quote(template)} is not valid Mustache: ${cause}`);
  }
}

const cache = new Map<string, Tokens>();
let cachedLength = 0;

function tokensOf(template: string): Tokens {
  let tokens = template.length > MAX_TEXT_BYTES ? undefined : cache.get(template);
  if (tokens) return tokens;
  tokens = parse(template);
  cachedLength += template.length;
  if (cache.size >= MAX_CACHED_TEMPLATES || cachedLength > MAX_TEXT_BYTES) {
    cache.clear();
    cachedLength = template.length;
  }
  cache.set(template, tokens);
  return tokens;
}

export function renderTemplate(template: string, msg: object, decimals?: number): string {
  const tokens = tokensOf(template);
  const expectsNoPayload = tokens.some(([kind, name]) => kind === '^' && name === 'payload');
  return new TextWriter(decimals).renderTokens(tokens, new DataContext([msg], !expectsNoPayload));
}
