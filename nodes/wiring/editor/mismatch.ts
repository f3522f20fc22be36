// A wiring that its display cannot work on, though each field by itself is right.
import { parseWiring } from '../../../lib/links/parse-wiring';
import { InputError } from '../../../lib/settings/errors';
import type { Source } from '../../../lib/settings/source';
import { explainError } from '../../editor/explain';
import { attempt, findDevice, isEnv } from '../../editor/saved';

export function explainMismatch(wiring: Source | undefined, display: Source | undefined): string | undefined {
  const device = findDevice(display);
  const result = device && wiring && attempt(() => parseWiring(wiring, device));
  if (!(result instanceof InputError)) return undefined;
  // A variable may stand for anything but a connection that the module lacks.
  const lacksKind = !device?.driver.links.some(({ kind }) => kind === wiring?.kind) && !isEnv(wiring?.kind);
  return lacksKind || !Object.values(wiring ?? {}).some(isEnv) ? explainError(result) : undefined;
}
