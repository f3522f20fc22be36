// Reading settings as they are saved in a flow, where any of them may be missing or an environment variable.
import { describePanel, DEVICE_SETTINGS, parseDevice } from '../../lib/drivers/device';
import type { Device } from '../../lib/drivers/driver';
import type { Profile } from '../../lib/drivers/modules';
import type { Panel } from '../../lib/panel/panel';
import { InputError, isBlank } from '../../lib/settings/errors';
import { readSettings } from '../../lib/settings/schema';
import type { Source } from '../../lib/settings/source';

/** Node-RED replaces only a whole value, and only when the flow starts. */
export const isEnv = (value: unknown): boolean => typeof value === 'string' && /^\$(\{\S+\}|\(\S+\))$/.test(value);

/** Only the runtime can fill an environment variable in, so the editor takes it for a blank. */
export const omitVariables = (settings: Source): Source =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => !isEnv(value)));

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  return isBlank(value) ? '' : JSON.stringify(value);
}

/** What one of the library's parsers returns, or the error that it throws. */
export function attempt<Result>(parse: () => Result): Result | InputError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function orUndefined<Result>(parse: () => Result): Result | undefined {
  const result = attempt(parse);
  return result instanceof InputError ? undefined : result;
}

export const findConfigNode = (id: unknown): EditorNode | undefined => RED.nodes.node(toText(id)) ?? undefined;

export function listConfigNodes(type: string): EditorNode[] {
  const nodes: EditorNode[] = [];
  RED.nodes.eachConfig((node) => {
    if (node.type === type) nodes.push(node);
  });
  return nodes;
}

/** The flow that the config node in the open dialog is to belong to; undefined for all flows. */
export const readScope = (): string | undefined => toText($('#red-ui-editor-config-scope').val()) || undefined;

/** Undefined where only the runtime can tell. */
export const findProfile = (own: Source | undefined): Profile | undefined =>
  own && orUndefined(() => readSettings(DEVICE_SETTINGS, { own }).profile);

/** The settings that decide how many cells and dots there are. */
const SHAPE_SETTINGS = ['profile', 'size', 'tallFont', 'rotation', 'cellFont', 'fontFile'];

/** The module that an lcd-display describes; undefined where only the runtime can tell its shape. */
export function findDevice(display: Source | undefined): Device | undefined {
  if (!display) return undefined;
  const shape = Object.fromEntries(SHAPE_SETTINGS.map((name) => [name, display[name]]));
  return orUndefined(() => parseDevice(display)) ?? orUndefined(() => parseDevice(shape));
}

export function findPanel(display: Source | undefined): Panel | undefined {
  const device = findDevice(display);
  return device && describePanel(device);
}

/** The first lcd-display that uses this wiring. */
export const findWiredDisplay = (wiringId: unknown): EditorNode | undefined =>
  listConfigNodes('lcd-display').find(({ wiring }) => wiring === wiringId);

/** Undefined for text that is no JSON. */
export function parseJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return undefined;
  }
}
