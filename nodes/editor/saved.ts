// Reading settings as they are saved in a flow, where any of them may be missing or an environment variable.
import { type Device, parseDevice } from '../../lib/drivers/device';
import { InputError, isBlank } from '../../lib/settings/errors';
import { Settings, type Source } from '../../lib/settings/settings';

/** Node-RED replaces only a whole value, and only when the flow starts. */
export const isEnv = (value: unknown): boolean => typeof value === 'string' && /^\$(\{\S+\}|\(\S+\))$/.test(value);

export function textOf(value: unknown): string {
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

export const configNodeOf = (id: unknown): EditorNode | undefined => RED.nodes.node(textOf(id)) ?? undefined;

export function configNodesOf(type: string): EditorNode[] {
  const nodes: EditorNode[] = [];
  RED.nodes.eachConfig((node) => {
    if (node.type === type) nodes.push(node);
  });
  return nodes;
}

/** The module that an lcd-display describes; undefined where only the runtime can tell. */
export function deviceOf(display: Source | undefined): Device | undefined {
  if (!display) return undefined;
  const { profile, size, tallFont } = display;
  return orUndefined(() => parseDevice(new Settings({ profile, size, tallFont })));
}
