// The commands of the VFD's expansion port, F4h to F8h.
import type { Link } from '../../links/link';
import { ASYNC_BAUDS, pinMask, type PortConfig, SYNC_SPEEDS } from '../../panel/expansion-port';
import type { PortProtocol } from '../driver';
import { command, data, read } from '../steps';
import { BYTE_US, withArguments } from './instructions';

const PARITY_CODES = { none: 0, even: 2, odd: 3 };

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

export const refuseDataRead = ({ bus }: Link): string | undefined =>
  bus === 'four-bit'
    ? 'the VFD cannot read data on a 4-bit bus: use gpio on 8 bits (or uart, for its memory)'
    : undefined;

export const expansionPort: PortProtocol = {
  bufferSize: 128,
  refuse(link, use) {
    if (link.bus !== 'prefixed') return use === 'read' ? refuseDataRead(link) : undefined;
    return 'the expansion port shares its pins with the serial line: lcd-port needs the parallel bus, gpio';
  },
  configure: (config) => withArguments(0xf4, configByte(config)),
  readStatus: () => [command(0xf5, BYTE_US), read(1, BYTE_US)],
  write: (byte) => withArguments(0xf6, byte),
  read: () => [command(0xf7, BYTE_US), read(1, BYTE_US)],
  send: (bytes) => [...withArguments(0xf8, bytes.length), data(bytes, BYTE_US)],
  decodeStatus: (byte) => ({
    hb: (byte & 0x10) !== 0,
    txPending: (byte & 0x08) !== 0,
    txComplete: (byte & 0x04) !== 0,
    rxComplete: (byte & 0x02) !== 0,
    rxError: (byte & 0x01) !== 0,
  }),
};
