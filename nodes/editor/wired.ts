// A node's display together with its wiring, for the checks of what the two can do.
import { describePanel } from '../../lib/drivers/device';
import type { Device } from '../../lib/drivers/driver';
import type { Wiring } from '../../lib/links/link';
import { isSimulatedWiring, parseWiring } from '../../lib/links/parse-wiring';
import type { Panel } from '../../lib/panel/panel';
import type { Context } from './form/model';
import { findConfigNode, findDevice, orUndefined } from './saved';

interface WiredDisplay {
  device: Device;
  wiring: Wiring;
  panel: Panel;
  isSimulated: boolean;
}

/** Undefined where the settings are wrong, or only the runtime can tell. */
export function findWired({ values }: Context): WiredDisplay | undefined {
  const display = findConfigNode(values.display);
  const device = findDevice(display);
  const source = findConfigNode(display?.wiring) ?? {};
  const wiring = device && orUndefined(() => parseWiring(source, device));
  return wiring && { device, wiring, panel: describePanel(device, wiring), isSimulated: isSimulatedWiring(source) };
}
