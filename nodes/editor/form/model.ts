// How a node's form is described. Its strings are found by the setting's name:
// `field.<name>`, and where there are any, `hint.<name>`, `blank.<name>` and `option.<name>.<value>`.
import type { Profile } from '../../../lib/drivers/modules';
import type { Panel } from '../../../lib/panel/panel';
import { isBlank } from '../../../lib/settings/errors';
import type { Source } from '../../../lib/settings/source';
import { findConfigNode, findPanel, findProfile, findWiredDisplay, isEnv } from '../saved';
import { type Translate, createTranslator } from '../strings';

export interface Context {
  /** The open form's text, or else the node as it is saved. */
  values: Source;
  /** Whether `values` are an open form's. */
  isOpen?: boolean;
  /** The settings of the lcd-display that the node is, draws on or serves. */
  display?: Source;
  /** The display that the node draws on, or that a wiring serves, if the editor can tell what it is. */
  panel: Panel | undefined;
  profile: Profile | undefined;
  isConfig: boolean;
  t: Translate;
}

export type Condition = (context: Context) => boolean;
export type Dynamic<Value> = Value | ((context: Context) => Value);

export interface Problem {
  text: string;
  /** The library's own words, which may quote the value. */
  detail?: string;
}

export interface Field {
  kind: 'field';
  name: string;
  /** A `flag` is a check box, or a select where a blank leaves it to the message. */
  control: 'text' | 'lines' | 'select' | 'flag' | 'typed' | 'hidden' | 'config';
  /** Of a new node; blank unless given. */
  initial?: string | boolean;
  /** Never read from a message. */
  nodeOnly?: boolean;
  /** The default that the form shows for a blank. */
  fallback?: Dynamic<string | number | undefined>;
  /** The message property that stands in for a blank, if that is not `name`. */
  property?: string;
  /** A select's values, or a text box's suggestions. */
  options?: Dynamic<readonly string[]>;
  /** In place of `field.<name>` and `hint.<name>`, where those depend on the other settings. */
  label?: (context: Context) => string | undefined;
  hint?: (context: Context) => string | undefined;
  describeOption?: (option: string, context: Context) => string | undefined;
  configType?: string;
  required?: Dynamic<boolean>;
  when?: Condition;
  /** Whether `check` is asked about a blank too. */
  checksBlank?: boolean;
  /** Not asked about environment variables. */
  check?: (value: unknown, context: Context) => Problem | undefined;
  /** The form's text for a saved value that the plain rules would get wrong. */
  show?: (saved: unknown, context: Context) => string | undefined;
  /** What to save for the form's text, if not that text. */
  store?: (text: string, context: Context, saved: unknown) => unknown;
}

/** Short fields side by side under `field.<name>`, or anything folded away under `section.<name>`. */
export interface Group {
  kind: 'row' | 'section';
  name: string;
  items: Item[];
  /** Whether a section starts unfolded; unless given, where something in it is set. */
  isOpen?: Condition;
}

export type ChangeListener = (context: Context, cause?: 'user') => void;

export interface OpenForm {
  nodeId: string;
  context(): Context;
  set(values: Readonly<Record<string, string | number>>): void;
  /** Runs once the form is built, and after every change. */
  onChange(listener: ChangeListener): void;
  /** Runs just before the settings are saved. */
  onSave(listener: () => void): void;
  onClose(listener: () => void): void;
}

/** A part with a life of its own, such as a picture. */
export interface Part {
  kind: 'part';
  when?: Condition;
  mount(form: OpenForm): JQuery;
}

export type Item = Field | Group | Part;

export interface NodeForm {
  type: string;
  isConfig?: boolean;
  items: Item[];
  /** For a node without a name. */
  label(context: Context): string;
  onPaletteAdd?: () => void;
  onPaletteRemove?: () => void;
}

export const resolve = <Value>(value: Dynamic<Value>, context: Context): Value =>
  typeof value === 'function' ? (value as (context: Context) => Value)(context) : value;

export function listFields(items: Item[]): Field[] {
  return items.flatMap((item) => (item.kind === 'field' ? [item] : item.kind === 'part' ? [] : listFields(item.items)));
}

function findDisplay(type: string, values: Source, nodeId: unknown): Source | undefined {
  if (type === 'lcd-display') return values;
  return type === 'lcd-wiring' ? findWiredDisplay(nodeId) : findConfigNode(values.display);
}

/** `open` is given for an open form; its `display`, where that is being edited too. */
export function createContext(
  { type, isConfig = false }: NodeForm,
  values: Source,
  open?: { nodeId: string; display?: Source },
): Context {
  const display = open?.display ?? findDisplay(type, values, open?.nodeId ?? values.id);
  const [panel, profile] = [findPanel(display), findProfile(display)];
  return { values, isOpen: open !== undefined, display, panel, profile, isConfig, t: createTranslator(type) };
}

/** A flow node acts on whatever is filled in, so nothing filled in is hidden there. */
export function applies(item: Item, context: Context): boolean {
  if (item.kind !== 'field' && item.kind !== 'part') return item.items.some((child) => applies(child, context));
  if (item.kind === 'field' && !context.isConfig && !isBlank(context.values[item.name])) return true;
  return item.when?.(context) ?? true;
}

export function findProblem(field: Field, context: Context): Problem | undefined {
  const value = context.values[field.name];
  if (!applies(field, context) || isEnv(value)) return undefined;
  if (!isBlank(value) || field.checksBlank) return field.check?.(value, context);
  return resolve(field.required ?? false, context) ? { text: context.t('problem.required') } : undefined;
}
