// Mustache templates over a message: plain text out, and nothing in the message is ever run.
import Mustache from 'mustache';
import { describeError, InputError, quote } from '../settings/errors';
import { Formatter, joinLines, missingPayload, plainLine, splitLines, type TextLine } from './formatter';
import { Allowance, MAX_TEXT_BYTES } from './limit';
import { ownValue, peekText, readJson } from './message-data';

interface TemplateOptions {
  decimals?: number;
  /** Serves `{{env.NAME}}` where `msg.env` lacks it. Never give it to a template that came in a message. */
  env?: (name: string) => unknown;
  /** Stands in place of every reading. */
  stale?: string;
}

type Token = [kind: string, name: string, start: number, end: number, children?: Token[]];

/** A value, and the property of the message that it lies in. */
interface Found {
  value: unknown;
  root?: string;
}

const MAX_DEPTH = 16;
/** Bounds the work of sections that repeat without printing anything. */
const MAX_STEPS = 16 * MAX_TEXT_BYTES;
/** Mustache's parser takes quadratic time over a run of blanks inside a tag. */
const MAX_BLANKS = 256;
const MAX_CACHED_TEMPLATES = 256;
const LONGEST_CAUSE = 80;

const VALUE_TAGS = ['name', '&'];

const withoutFunction = (value: unknown): unknown => (typeof value === 'function' ? undefined : value);
const hasValueTag = (tokens: Token[]): boolean =>
  tokens.some(
    ([kind, , , , children = []]) => VALUE_TAGS.includes(kind) || (/[#^]/.test(kind) && hasValueTag(children)),
  );

/** One run of a template, within the limits. Mustache's own would climb prototypes, call functions and escape HTML. */
class Rendering {
  readonly parts: TextLine[] = [];
  hasStaleValue = false;
  private readonly allowance = new Allowance("the template's text");
  private readonly formatter: Formatter;
  private readonly parsed = new Map<unknown, unknown>();
  private readonly needsPayload: boolean;
  private steps = 0;

  constructor(
    tokens: Token[],
    message: object,
    private readonly options: TemplateOptions,
    private readonly isReading: (root: string) => boolean,
  ) {
    this.formatter = new Formatter(this.allowance, options.decimals);
    this.needsPayload = !tokens.some(([kind, name]) => kind === '^' && name === 'payload');
    this.write(tokens, [{ value: message }], 0);
  }

  /** `scopes` has the innermost section's value first, and the message last. */
  private write(tokens: Token[], scopes: Found[], depth: number): void {
    this.steps += tokens.reduce((steps, [, name]) => steps + 1 + name.length, 8);
    if (this.steps > MAX_STEPS) throw new InputError('template repeats its sections too often; give it less data');
    if (depth > MAX_DEPTH) {
      throw new InputError(`template nests its sections too deeply: the limit is ${MAX_DEPTH} levels`, {
        key: 'templateTooDeep',
        values: { most: MAX_DEPTH },
      });
    }
    for (const token of tokens) {
      const [kind, name] = token;
      if (kind === 'text') this.writeText(name);
      else if (kind === '#' || kind === '^') this.writeSection(token, scopes, depth + 1);
      else if (VALUE_TAGS.includes(kind)) {
        const found = this.lookUp(name, scopes);
        if (found.value !== undefined && this.isStale(found)) this.writeStale();
        else this.parts.push(this.formatter.formatEmbedded(found.value));
      }
    }
  }

  private writeSection([kind, name, , , children = []]: Token, scopes: Found[], depth: number): void {
    const found = this.lookUp(name, scopes);
    const data = this.parse(found.value);
    const members: unknown[] = Array.isArray(data) ? data : found.value ? [found.value] : [];
    if ((members.length === 0) !== (kind === '^')) return;
    const first = this.parts.length;
    if (kind === '^' || found.value === true) this.write(children, scopes, depth);
    else {
      for (let index = 0; index < members.length; index++) {
        const value = withoutFunction(ownValue(members, String(index)));
        this.write(children, [{ value, root: found.root }, ...scopes], depth);
      }
    }
    // The word that a section chooses, such as "open" or "shut", is a reading too.
    if (this.isStale(found) && !hasValueTag(children)) {
      const { text } = joinLines(this.parts.splice(first));
      const word = text.trim();
      this.writeText(text.slice(0, text.indexOf(word)));
      if (word) this.writeStale();
      this.writeText(text.slice(text.indexOf(word) + word.length));
    }
  }

  private writeText(text: string): void {
    this.parts.push(plainLine(this.allowance.spendOn(text)));
  }

  private writeStale(): void {
    this.hasStaleValue = true;
    this.writeText(this.options.stale ?? '');
  }

  private isStale({ root }: Found): boolean {
    return this.options.stale !== undefined && root !== undefined && this.isReading(root);
  }

  private lookUp(name: string, scopes: Found[]): Found {
    if (name === '.') return scopes[0] ?? { value: undefined };
    const path = name.split('.');
    const [first, second] = path;
    const isMissing = ({ value }: Found): boolean => (this.readKey(value, 'payload') ?? null) === null;
    if (this.needsPayload && first === 'payload' && scopes.every(isMissing)) throw missingPayload();
    const follow = (start: unknown, keys: string[]): unknown =>
      keys.reduce((owner, key, depth) => {
        const value = this.readKey(owner, key);
        if (value === undefined && depth > 0) this.refuseBrokenJson(owner, name);
        return value;
      }, start);
    for (const scope of scopes) {
      const value = follow(scope.value, path);
      if (value !== undefined) return { value, root: scope.root ?? first };
    }
    const variable = first === 'env' && second ? withoutFunction(this.options.env?.(second)) : undefined;
    return { value: follow(variable, path.slice(2)), root: first };
  }

  /** A message that was cut off would otherwise print as a label with nothing beside it. */
  private refuseBrokenJson(owner: unknown, name: string): void {
    const head = peekText(owner, LONGEST_CAUSE);
    if (head === undefined || !head.trimStart().startsWith('{') || this.parse(owner) !== owner) return;
    throw new InputError(`the template reads ${quote(name)} from ${quote(head)}, which is not valid JSON`);
  }

  private readKey(owner: unknown, key: string): unknown {
    const value = ownValue(this.parse(owner), key);
    return withoutFunction(value === undefined && key === 'length' ? ownValue(owner, key) : value);
  }

  /** JSON that nobody parsed is parsed once, when the template reads into it. */
  private parse(value: unknown): unknown {
    if (typeof value !== 'string' && typeof value !== 'object') return value;
    if (!this.parsed.has(value)) this.parsed.set(value, readJson(value, 'the JSON that the template reads'));
    return this.parsed.get(value);
  }
}

function parse(template: string): Token[] {
  new Allowance('template').spendOn(template);
  if (template.match(/\s+/g)?.some((blanks) => blanks.length > MAX_BLANKS)) {
    throw new InputError(`template has too many blanks in a row: the limit is ${MAX_BLANKS}`, {
      key: 'manyBlanks',
      values: { most: MAX_BLANKS },
    });
  }
  try {
    // A writer of its own: Mustache's shared one keeps every template for ever.
    return new Mustache.Writer().parse(template, ['{{', '}}']) as Token[];
  } catch (error) {
    const cause = describeError(error).slice(0, LONGEST_CAUSE);
    throw new InputError(`template ${quote(template)} is not valid Mustache: ${cause}`, { key: 'mustache' });
  }
}

const cache = new Map<string, Token[]>();
let cachedLength = 0;

function parseCached(template: string): Token[] {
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

/** Throws an InputError that says what is wrong with a template. */
export function checkTemplate(template: string): void {
  parseCached(template);
}

/** Where the readings are: in the payload, or for a template that shows none of it, in all that is not a label. */
const READINGS = [(root: string) => root === 'payload', (root: string) => root !== 'topic' && root !== 'env'];

function render(template: string, message: object, options: TemplateOptions): TextLine {
  const tokens = parseCached(template);
  for (const isReading of READINGS) {
    const { parts, hasStaleValue } = new Rendering(tokens, message, options, isReading);
    if (options.stale === undefined || hasStaleValue) return joinLines(parts);
  }
  return plainLine(options.stale ?? '');
}

export function renderLines(template: string, message: object, options: TemplateOptions = {}): TextLine[] {
  return splitLines(render(template, message, options), options.decimals);
}
