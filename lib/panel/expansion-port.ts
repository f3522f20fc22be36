// A module's expansion port: seven pins that work as I/O, or as a serial port of their own.
import { readNumber, toInteger, toKeyword, toList } from '../settings/values';

/** From bit 0 up. */
export const PORT_PINS = ['sck', 'rxd', 'mosi', 'miso', 'txd', 'mb', 'hb'] as const;
export type PortPin = (typeof PORT_PINS)[number];

/** In the order of their codes. */
export const SYNC_SPEEDS = [4_000_000, 1_000_000, 250_000, 125_000] as const;
export const ASYNC_BAUDS = [4800, 9600, 19200, 38400] as const;
export const PARITIES = ['none', 'even', 'odd'] as const;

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
      parity: (typeof PARITIES)[number];
      handshake: boolean;
      misoHigh: boolean;
    };

export const pinMask = (pins: readonly PortPin[]): number =>
  pins.reduce((mask, pin) => mask | (1 << PORT_PINS.indexOf(pin)), 0);

/** Names, or a mask of bits. */
export function toPortPins(name: string, value: unknown): PortPin[] {
  if (readNumber(value) === undefined) return toList(value).map((pin) => toKeyword(name, pin, PORT_PINS));
  const mask = toInteger(name, value, { min: 0, max: 127 });
  return PORT_PINS.filter((pin) => mask & pinMask([pin]));
}

/** How long the port takes to send one byte. Without a known configuration, the slowest. */
export function portByteMs(config: PortConfig | undefined): number {
  if (config?.mode === 'io') return 0;
  return config?.mode === 'sync' ? 8000 / config.speedHz : 11_000 / (config?.baud ?? ASYNC_BAUDS[0]);
}

export type PortStatus = Record<'hb' | 'txPending' | 'txComplete' | 'rxComplete' | 'rxError', boolean>;
