// The VFD's expansion port (F4h–F8h): seven pins that work as I/O, or as a serial port of their own.
import { numberOf, toInteger, toKeyword, toList } from '../settings/values';
import { command, data, read, type Step } from './steps';
import { BYTE_US, withArguments } from './vfd';

/** From bit 0 up. */
export const PORT_PINS = ['sck', 'rxd', 'mosi', 'miso', 'txd', 'mb', 'hb'] as const;
export type PortPin = (typeof PORT_PINS)[number];

/** In the order of their codes. */
export const SYNC_SPEEDS = [4_000_000, 1_000_000, 250_000, 125_000] as const;
export const ASYNC_BAUDS = [4800, 9600, 19200, 38400] as const;
const PARITY_CODES = { none: 0, even: 2, odd: 3 };

export const PORT_BUFFER_SIZE = 128;

export type PortConfig =
  | { mode: 'io'; inputs: readonly PortPin[] }
  | {
      mode: 'sync';
      speedHz: (typeof SYNC_SPEEDS)[number];
      clockIdlesHigh: boolean;
      risingEdge: boolean;
      handshake: boolean;
      txdHigh: boolean;
    }
  | {
      mode: 'async';
      baud: (typeof ASYNC_BAUDS)[number];
      parity: keyof typeof PARITY_CODES;
      handshake: boolean;
      misoHigh: boolean;
    };

export const pinMask = (pins: readonly PortPin[]): number =>
  pins.reduce((mask, pin) => mask | (1 << PORT_PINS.indexOf(pin)), 0);

/** Names, or a mask of bits. */
export function toPortPins(name: string, value: unknown): PortPin[] {
  if (numberOf(value) === undefined) return toList(value).map((pin) => toKeyword(name, pin, PORT_PINS));
  const mask = toInteger(name, value, { min: 0, max: 127 });
  return PORT_PINS.filter((pin) => mask & pinMask([pin]));
}

function configByte(config: PortConfig): number {
  if (config.mode === 'io') return 0x80 | pinMask(config.inputs);
  const handshake = Number(config.handshake) << 4;
  if (config.mode === 'async') {
    const frame = (PARITY_CODES[config.parity] << 2) | ASYNC_BAUDS.indexOf(config.baud);
    return 0x40 | (Number(config.misoHigh) << 5) | handshake | frame;
  }
  const clock = (Number(config.clockIdlesHigh) << 3) | (Number(config.risingEdge) << 2);
  return (Number(config.txdHigh) << 5) | handshake | clock | SYNC_SPEEDS.indexOf(config.speedHz);
}

export const configurePort = (config: PortConfig): Step[] => withArguments(0xf4, configByte(config));
export const readPortStatus = (): Step[] => [command(0xf5, BYTE_US), read(1, BYTE_US)];
export const writePort = (byte: number): Step[] => withArguments(0xf6, byte);
export const readPort = (): Step[] => [command(0xf7, BYTE_US), read(1, BYTE_US)];

/** At most PORT_BUFFER_SIZE bytes. */
export const sendPortBuffer = (bytes: Uint8Array): Step[] => [
  ...withArguments(0xf8, bytes.length),
  ...Array.from(bytes, (byte) => data(byte, BYTE_US)),
];

/** How long the port takes to send one byte. Without a known configuration, the slowest. */
export function portByteMs(config: PortConfig | undefined): number {
  if (config?.mode === 'io') return 0;
  return config?.mode === 'sync' ? 8000 / config.speedHz : 11_000 / (config?.baud ?? ASYNC_BAUDS[0]);
}

export const decodePortStatus = (byte: number) => ({
  hb: (byte & 0x10) !== 0,
  txPending: (byte & 0x08) !== 0,
  txComplete: (byte & 0x04) !== 0,
  rxComplete: (byte & 0x02) !== 0,
  rxError: (byte & 0x01) !== 0,
});
