// What each device can do on each wiring. Every refusal says what would work.
import type { Device } from '../drivers/device';
import type { Link } from '../drivers/link';
import { InputError } from '../settings/errors';
import type { Backpack } from './backpacks';
import { gpioLinesOf } from './port-spec';
import type { Wiring } from './wiring';

export const backpackOf = (wiring: Wiring): Backpack | undefined =>
  wiring.kind === 'i2c' || wiring.kind === 'spi' ? wiring.backpack : undefined;

function busProblem(wiring: Wiring, { chip, isVfd }: Device): string | undefined {
  const backpack = backpackOf(wiring);
  if (wiring.kind === 'uart' && !isVfd) {
    return `the ${chip} has no UART: use gpio, or i2c or spi with a backpack. Only the gu128x32f-7806a works on uart`;
  }
  if (wiring.kind === 'spi' && !backpack && !isVfd && chip !== 'sa8016') {
    return `the ${chip} has no SPI of its own: set backpack to 74hc595, or use gpio or i2c`;
  }
  if (backpack && (wiring.kind === 'spi') !== (backpack.expander === '74hc595')) {
    return `backpack: a ${backpack.expander} does not work on ${wiring.kind}; the 74hc595 needs spi, the others i2c`;
  }
  return undefined;
}

function pinProblem(wiring: Wiring, { chip, isVfd, geometry }: Device): string | undefined {
  if (wiring.kind === 'gpio' && wiring.handshake === 'i80') {
    if (!isVfd) return `handshake is i80, which only the gu128x32f-7806a has: use m68 for the ${chip}`;
    if (wiring.rw === undefined) return 'handshake i80 needs the rw pin, which is /WR';
  }
  if (wiring.busy !== undefined && !isVfd) {
    return `the ${chip} has no busy pin: leave busy blank, or wire rw and turn on readBack to poll its busy flag`;
  }
  if (geometry.units > 1 && (wiring.kind === 'gpio' ? wiring : backpackOf(wiring))?.e2 === undefined) {
    return 'a 40x4 has two enable lines: set e2 on gpio, or use a pcf8574 backpack or a custom map with e2';
  }
  const lines = gpioLinesOf(wiring);
  for (const line of lines) {
    const first = lines.find(({ pin }) => pin === line.pin) ?? line;
    if (first !== line) return `GPIO pin ${line.pin} is listed twice, for ${first.signal} and ${line.signal}`;
  }
  return undefined;
}

export function checkWiring(wiring: Wiring, device: Device): void {
  const problem = busProblem(wiring, device) ?? pinProblem(wiring, device);
  if (problem) throw new InputError(problem);
}

function busOf(wiring: Wiring, device: Device): Link['bus'] {
  if (wiring.kind === 'gpio') return wiring.data.length === 8 ? 'eight-bit' : 'four-bit';
  if (backpackOf(wiring)) return 'four-bit';
  if (device.isVfd) return 'prefixed';
  return wiring.kind === 'spi' && wiring.rs !== undefined ? 'four-wire' : 'three-wire';
}

function byteUsOf(wiring: Wiring): number {
  if (wiring.kind === 'uart') return 10e6 / wiring.baud;
  if (wiring.kind === 'spi') return ((wiring.backpack ? 4 : 1) * 8e6) / wiring.speedHz;
  // On I2C, four bytes of the expander's at 100 kHz.
  return wiring.kind === 'i2c' ? 360 : 0;
}

export function linkOf(wiring: Wiring, device: Device): Link {
  const bus = busOf(wiring, device);
  const lights = backpackOf(wiring)?.lights.length ?? 0;
  const isSwitched = lights > 0 || wiring.backlight !== undefined;
  return {
    bus,
    addressCost: bus === 'three-wire' ? 4 : bus === 'prefixed' ? 2 : wiring.kind === 'gpio' ? 1 : 1.5,
    byteUs: byteUsOf(wiring),
    light: wiring.pwm ? 'dimmed' : isSwitched ? 'switched' : 'fixed',
    hasColor: lights === 3,
  };
}

/** Why the busy flag and address (`status`), or memory and the expansion port (`data`), cannot be read. */
export function readProblem(wiring: Wiring, device: Device, what: 'status' | 'data'): string | undefined {
  const backpack = backpackOf(wiring);
  if (wiring.kind === 'spi') {
    if (device.isVfd && !backpack) return 'reading the VFD over SPI is undocumented: use uart, or gpio on 8 bits';
    return 'this module cannot be read over SPI: use gpio with an rw pin, or a pcf8574 backpack';
  }
  if (!wiring.readBack) {
    return 'reading the module needs readBack in its wiring. A 5 V module then needs a level shifter';
  }
  if (wiring.kind === 'gpio' && wiring.rw === undefined) return 'reading the module needs the rw pin in its wiring';
  if (backpack && backpack.rw === undefined) {
    return 'this backpack has no R/W line, so it cannot read: use gpio with an rw pin, or a pcf8574 without e2';
  }
  if (backpack && new Set(backpack.data.map((bit) => bit >> 3)).size > 1) {
    return 'reading through an MCP23017 needs D4 to D7 on one of its ports';
  }
  if (what === 'data' && device.isVfd && busOf(wiring, device) === 'four-bit') {
    return 'the VFD cannot read data on a 4-bit bus: use gpio on 8 bits (or uart, for its memory)';
  }
  return undefined;
}

/** Why the VFD's expansion port cannot be used. */
export function portProblem(wiring: Wiring, device: Device): string | undefined {
  if (!device.isVfd) return `the ${device.chip} has no expansion port: lcd-port needs the gu128x32f-7806a VFD on gpio`;
  if (busOf(wiring, device) !== 'prefixed') return undefined;
  return `the expansion port shares its pins with the ${wiring.kind} serial line: lcd-port needs the parallel bus, gpio`;
}
