// From the settings of a wiring to the port that serves it.
import type { Device } from '../drivers/device';
import { InputError } from '../settings/errors';
import { Settings, type Source } from '../settings/settings';
import { LinuxPort } from '../ports/linux-port';
import type { Port } from '../ports/port';
import { simulatedWiringFor } from '../simulator/default-wiring';
import { Simulator } from '../simulator/simulator';
import { describeWiring } from '../links/describe';
import { parseWiring } from '../links/from-settings';
import { portSpecOf } from '../links/port-spec';
import type { Wiring } from '../links/wiring';
import { resourcesOf } from './claims';

export interface Connection {
  wiring: Wiring;
  port: Port;
  /** Whether the user asked for the simulated wiring. */
  isSimulated: boolean;
  /** For people; empty where there is no hardware. */
  description: string;
  /** What no other display may use at the same time. */
  resources: string[];
  /** Where other displays may be on the same wires. */
  busName?: string;
}

const NO_HARDWARE = { isSimulated: false, description: '', resources: [] };

/** Wrong settings are an outage that never ends: the screen and its preview still work. */
function broken(device: Device, error: Error): Connection {
  const refuse = (): Promise<never> => Promise.reject(error);
  const port = { open: refuse, run: refuse, close: () => Promise.resolve() };
  return { ...NO_HARDWARE, wiring: simulatedWiringFor(device, false), port };
}

/** Touches no hardware: that happens when the port is opened. */
export function connectionOf(source: Source, device: Device): Connection {
  const settings = new Settings(source);
  try {
    const wiring = parseWiring(settings, device);
    if (!wiring) {
      const standIn = simulatedWiringFor(device, settings.boolean('readBack') ?? false);
      return { ...NO_HARDWARE, isSimulated: true, wiring: standIn, port: new Simulator(device, standIn) };
    }
    const spec = portSpecOf(wiring);
    return {
      wiring,
      port: new LinuxPort(spec),
      isSimulated: false,
      description: describeWiring(wiring),
      resources: resourcesOf(spec),
      busName: 'bus' in wiring ? `${wiring.kind} ${wiring.bus}` : undefined,
    };
  } catch (error) {
    if (error instanceof InputError) return broken(device, error);
    throw error;
  }
}
