import type { ExpansionPort } from '../runtime/expansion-port';
import {
  ASYNC_BAUDS,
  PARITIES,
  pinMask,
  PORT_PINS,
  type PortConfig,
  type PortPin,
  SYNC_SPEEDS,
  toPortPins,
} from '../panel/expansion-port';
import { InputError, invalid } from '../settings/errors';
import { choice, flagOff, having, keyword, parsed, type Values } from '../settings/schema';
import type { Source } from '../settings/source';
import { toBoolean, toInteger, toKeyword, toList, readWord } from '../settings/values';
import { countBytes, readBytes } from '../text/message-data';

const LONGEST_WRITE = 65_536;
const BYTE = { min: 0, max: 255 };

function toHigh(name: string, value: unknown): boolean {
  const word = readWord(value);
  return word === 'high' || (word !== 'low' && toBoolean(`${name} (high or low)`, value));
}

const level = having(parsed<boolean, 'low' | 'high' | boolean>(toHigh, ['low', 'high']), { fallback: false });

export const PORT = {
  action: choice(['configure', 'write', 'read', 'status']),
  portMode: choice(['io', 'sync', 'async']),
  inputs: parsed<PortPin[], string | number | readonly PortPin[]>(toPortPins),
  speedHz: choice(SYNC_SPEEDS),
  clockIdle: level,
  clockEdge: choice(['falling', 'rising']),
  txd: level,
  baud: having(keyword(ASYNC_BAUDS), { fallback: 9600 }),
  parity: choice(PARITIES),
  miso: level,
  handshake: flagOff,
};

type Settings = Values<typeof PORT>;

function readConfig(settings: Settings): PortConfig {
  const mode = settings.portMode;
  if (mode === 'io') return { mode, inputs: settings.inputs ?? [] };
  const { handshake } = settings;
  if (mode === 'async')
    return { mode, baud: settings.baud, parity: settings.parity, handshake, misoHigh: settings.miso };
  const { speedHz, clockIdle: clockIdlesHigh, clockEdge, txd: txdHigh } = settings;
  return { mode, speedHz, clockIdlesHigh, risingEdge: clockEdge === 'rising', handshake, txdHigh };
}

/** Text goes out as UTF-8. Pins take a number, also as a string, or `{ hb: true, … }`. */
function toBytes(payload: unknown, isIo: boolean): Uint8Array {
  const isSequence = typeof payload === 'string' || Array.isArray(payload);
  if ((isSequence ? payload.length : (countBytes(payload) ?? 0)) > LONGEST_WRITE) {
    throw new InputError(`payload is too long: the limit is ${LONGEST_WRITE} bytes in one write`);
  }
  const bytes = readBytes(payload, 'payload', LONGEST_WRITE);
  if (bytes) return Uint8Array.from(bytes);
  if (typeof payload === 'string' && !isIo) return Buffer.from(payload);
  if (isSequence || typeof payload === 'number') {
    return Uint8Array.from(toList(payload), (byte) => toInteger('a byte of payload', byte, BYTE));
  }
  if (!isIo || typeof payload !== 'object' || payload === null) {
    throw invalid('payload', payload, 'text, a Buffer, a byte or a list of bytes');
  }
  const high = Object.entries(payload as Source).filter(([pin, level]) => toHigh(pin, level));
  return Uint8Array.of(pinMask(high.map(([pin]) => toKeyword('a pin in payload', pin, PORT_PINS))));
}

export const readsPort = (settings: Settings): boolean => ['read', 'status'].includes(settings.action);

/** Bad input throws at once. The promise gives what a reading action adds to the message. */
export function usePort(port: ExpansionPort, settings: Settings, payload: unknown): Promise<object | undefined> {
  const { action } = settings;
  if (action === 'configure') return port.configure(readConfig(settings));
  if (action === 'write') return port.write(toBytes(payload, port.isIo));
  if (action === 'status') return port.status().then((status) => ({ payload: status }));
  return port.read().then((byte) => {
    const pins = Object.fromEntries(PORT_PINS.map((pin) => [pin, (byte & pinMask([pin])) !== 0]));
    return port.isIo ? { payload: byte, pins } : { payload: byte };
  });
}
