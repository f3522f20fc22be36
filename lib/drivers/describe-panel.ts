// What a module can do on a link, for the layers that must not know which it is.
import type { Link } from '../links/link';
import type { Panel } from '../panel/panel';
import type { Device } from './driver';

/** Without `link`, as in a form, the wiring is taken to limit nothing. */
export function describePanel(device: Device, link?: Link, isRepaired = true): Panel {
  const { driver } = device;
  return {
    ...driver.describe(device, link, isRepaired),
    isReadable: driver.planRead !== undefined,
    hasExpansionPort: driver.expansionPort !== undefined,
  };
}
