// Drives a simulator the way the datasheets' timing diagrams do, without the package's own encoder.
const { parseDevice } = require('../../dist/lib/drivers/device');
const { parseWiring } = require('../../dist/lib/links/parse-wiring');
const { Simulator } = require('../../dist/lib/simulator/simulator');

const VFD = 'gu128x32f-7806a';
/** Longer than any instruction takes. */
const AMPLE_US = 5000;

const wait = (us) => ({ type: 'wait', us });
const codes = (text) => [...Buffer.from(text, 'latin1')];
const listBytes = (items) => items.flatMap((item) => (typeof item === 'string' ? codes(item) : item));
const readRows = (sim) => sim.appearance().cells.map((row) => String.fromCharCode(...row.map(({ code }) => code)));
const readText = (sim) => readRows(sim).map((row) => row.trimEnd());

/** Each step is [levels, hold in µs]. */
const pins = (...steps) => ({
  type: 'pins',
  levels: Uint16Array.from(steps, ([levels]) => levels),
  holdsUs: Float32Array.from(steps, ([, us]) => us),
});

async function opened(settings, wiring, options) {
  const device = parseDevice(settings);
  const sim = new Simulator(device, parseWiring(wiring, device), options);
  await sim.open(() => {});
  return sim;
}

/** A module on GPIO, M68. The bits are RS, the data lines, R/W, E, then whatever `wiring` adds; `idle` stays high. */
async function onGpio(settings, { width = 8, idle = 0, ...wiring } = {}) {
  const data = [2, 3, 4, 5, 6, 7, 8, 9].slice(-width);
  const sim = await opened(settings, {
    kind: 'gpio',
    handshake: 'm68',
    rs: 1,
    rw: 10,
    e: 11,
    data,
    readBack: true,
    ...wiring,
  });
  const [RW, E] = [2 << width, 4 << width];
  const DATA = RW - 2;
  const bench = {
    sim,
    RW,
    E,
    DATA,
    /** One pulse, whose falling edge is 1 µs after its start and `afterUs` before its end. */
    pulse(rs, lines, afterUs = AMPLE_US, enable = E) {
      const levels = idle | rs | (lines << 1);
      return pins([levels, 0], [levels | enable, 1], [levels, afterUs]);
    },
    byte(rs, byte, afterUs, enable) {
      if (width === 8) return [bench.pulse(rs, byte, afterUs, enable)];
      return [bench.pulse(rs, byte >> 4, 60, enable), bench.pulse(rs, byte & 15, afterUs, enable)];
    },
    nibbles: (...nibbles) => sim.run(nibbles.map((nibble) => bench.pulse(0, nibble))),
    command: (...bytes) => sim.run(bytes.flatMap((byte) => bench.byte(0, byte))),
    data: (...items) => sim.run(listBytes(items).flatMap((byte) => bench.byte(1, byte))),
    readCycle: (rs) => [
      { type: 'pin-directions', inputs: DATA },
      pins([idle | RW | rs, 0], [idle | RW | rs | E, 1]),
      { type: 'pin-read' },
      pins([idle | RW | rs, 1]),
      { type: 'pin-directions', inputs: 0 },
    ],
    async read(rs) {
      const cycle = [...bench.readCycle(rs), wait(100)];
      const values = await sim.run(width === 8 ? cycle : [...cycle, ...cycle]);
      return values.reduce((byte, levels) => (byte << 4) | (levels >> 1), 0);
    },
    get chip() {
      return sim.controllers[0];
    },
  };
  return bench;
}

const spi = (bytes, delayUs = AMPLE_US) => ({
  type: 'spi',
  bytes: Uint8Array.from(listBytes(bytes)),
  delaysUs: Uint16Array.from(listBytes(bytes), () => delayUs),
});
const uart = (...items) => ({ type: 'uart-write', bytes: Uint8Array.from(listBytes(items)) });
const i2c = (...bytes) => ({ type: 'i2c-write', bytes: Uint8Array.from(bytes) });

const SPI = { kind: 'spi', bus: 0, chipSelect: 0, speedHz: 100_000 };
const UART = { kind: 'uart', path: '/dev/serial0', baud: 9600 };
const I2C = { kind: 'i2c', bus: 1, address: 0x27 };

module.exports = { codes, I2C, i2c, onGpio, opened, pins, readRows, SPI, spi, readText, UART, uart, VFD, wait };
