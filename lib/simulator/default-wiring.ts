import type { Device } from '../drivers/device';
import { BACKPACKS } from '../links/backpacks';
import type { Wiring } from '../links/wiring';

/** What the wiring kind `simulated` stands for: the usual way to connect a device that reaches all of it. */
export function simulatedWiringFor(device: Device, readBack: boolean): Wiring {
  const common = { readBack, gpioDriver: 'auto' } as const;
  const gpio = { ...common, kind: 'gpio', handshake: 'm68', rs: 25, rw: 27, e: 24 } as const;
  const upperData = [23, 17, 18, 22];
  const backlight = device.isVfd ? undefined : 4;
  if (device.isVfd || device.chip === 'sa8016') return { ...gpio, data: [5, 6, 13, 19, ...upperData], backlight };

  const i2c = { ...common, kind: 'i2c', bus: 1, address: 0x27 } as const;
  if (device.geometry.units === 1) return { ...i2c, backpack: BACKPACKS.pcf8574 };
  // On a PCF8574 the second E takes the R/W bit, so reading a 40x4 needs pins of its own.
  const { rw, ...writeOnly } = BACKPACKS.pcf8574;
  return readBack ? { ...gpio, data: upperData, e2: 26, backlight } : { ...i2c, backpack: { ...writeOnly, e2: rw } };
}
