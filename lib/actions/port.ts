import type { ExpansionPort } from '../runtime/expansion-port';
import { ASYNC_BAUDS, pinMask, PORT_PINS, type PortConfig, SYNC_SPEEDS, toPortPins } from '../panel/expansion-port';
import { InputError, invalid } from '../settings/errors';
import type { Settings, Source } from '../settings/settings';
import { toBoolean, toInteger, toKeyword, toList, readWord } from '../settings/values';
import { countBytes, readBytes } from '../text/message-data';

const LONGEST_WRITE = 65_536;
const BYTE = { min: 0, max: 255 };

function toHigh(name: string, value: unknown): boolean {
  const word = readWord(value);
  return word === 'high' || (word !== 'low' && toBoolean(`${name} (high or low)`, value));
}

function configOf(settings: Settings): PortConfig {
  const mode = settings.choice('portMode', ['io', 'sync', 'async']);
  if (mode === 'io') return { mode, inputs: settings.parse('inputs', toPortPins) ?? [] };
  const handshake = settings.boolean('handshake') ?? false;
  const isHigh = (name: string): boolean => settings.parse(name, toHigh) ?? false;
  if (mode === 'async') {
    const baud = settings.keyword('baud', ASYNC_BAUDS) ?? 9600;
    return {
      mode,
      baud,
      parity: settings.choice('parity', ['none', 'even', 'odd']),
      handshake,
      misoHigh: isHigh('miso'),
    };
  }
  return {
    mode,
    speedHz: settings.choice('speedHz', SYNC_SPEEDS),
    clockIdlesHigh: isHigh('clockIdle'),
    risingEdge: settings.choice('clockEdge', ['falling', 'rising']) === 'rising',
    handshake,
    txdHigh: isHigh('txd'),
  };
}

/** Text goes out as UTF-8. Pins take a number, also as a string, or `{ hb: true, … }`. */
function bytesOf(payload: unknown, isIo: boolean): Uint8Array {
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

const portActionOf = (settings: Settings) => settings.choice('action', ['configure', 'write', 'read', 'status']);

export const readsPort = (settings: Settings): boolean => ['read', 'status'].includes(portActionOf(settings));

/** Bad input throws at once. The promise gives what a reading action adds to the message. */
export function usePort(port: ExpansionPort, settings: Settings, payload: unknown): Promise<object | undefined> {
  const action = portActionOf(settings);
  if (action === 'configure') return port.configure(configOf(settings));
  if (action === 'write') return port.write(bytesOf(payload, port.isIo));
  if (action === 'status') return port.status().then((status) => ({ payload: status }));
  return port.read().then((byte) => {
    const pins = Object.fromEntries(PORT_PINS.map((pin) => [pin, (byte & pinMask([pin])) !== 0]));
    return port.isIo ? { payload: byte, pins } : { payload: byte };
  });
}
