// How each expander chip is made to put levels on its pins.
import type { ExpanderName } from './backpacks';
import type { TransferList } from '../transfer-list';

export interface ExpanderChip {
  /** Clock periods from one set of levels to the next. */
  clocks: number;
  /** From any state: makes the pins of `outputs` outputs, at `levels`, and pulls those of `pullUps` up. */
  prepare(list: TransferList, levels: number, outputs: number, pullUps: number): void;
  /** Only SPI can delay a byte; on I2C the caller repeats one. */
  write(list: TransferList, levels: number, delayUs?: number): void;
  setOutputs?(list: TransferList, outputs: number): void;
  /** Yields the levels of port 0 (A) or 1 (B). */
  read?(list: TransferList, port: number): void;
}

const I2C_BYTE_CLOCKS = 9;
/** IOCON: stay on one register (the MCP23017: on one A/B pair) instead of moving on after each byte. */
const SEQOP = 0x20;
/** IPOL, GPINTEN, DEFVAL and INTCON. */
const UNUSED_REGISTERS = [0x01, 0x02, 0x03, 0x04];

const send = (list: TransferList, ...bytes: number[]): void =>
  list.push({ type: 'i2c-write', bytes: Uint8Array.from(bytes) });

const pcf8574: ExpanderChip = {
  clocks: I2C_BYTE_CLOCKS,
  prepare: (list, levels) => list.appendI2c([levels]),
  write: (list, levels) => list.appendI2c([levels]),
  read: (list) => list.push({ type: 'i2c-read' }),
};

/** With IOCON.BANK at 0, as other software expects it, the MCP23017 has each register of the MCP23008 twice. */
function mcp230xx(ports: 1 | 2): ExpanderChip {
  const [iodir, iocon, gppu, gpio, olat] = [0x00, 0x05 * ports, 0x06 * ports, 0x09 * ports, 0x0a * ports];
  const toBytes = (levels: number): number[] => [levels & 0xff, (levels >> 8) & 0xff].slice(0, ports);
  const setOutputs = (list: TransferList, outputs: number): void => send(list, iodir, ...toBytes(~outputs));
  return {
    clocks: I2C_BYTE_CLOCKS * ports,
    prepare(list, levels, outputs, pullUps) {
      if (ports === 2) send(list, 0x05, 0); // IOCON, if BANK was left at 1; else interrupts of port B, unused
      send(list, iocon, SEQOP);
      // After a power cut, a stream of levels has run through every register.
      for (const register of UNUSED_REGISTERS) send(list, register * ports, ...toBytes(0));
      send(list, gppu, ...toBytes(pullUps));
      send(list, olat, ...toBytes(levels));
      setOutputs(list, outputs);
    },
    write: (list, levels) => list.appendI2c(toBytes(levels), olat),
    setOutputs,
    read(list, port) {
      send(list, gpio + port);
      list.push({ type: 'i2c-read' });
    },
  };
}

const shiftRegister: ExpanderChip = {
  clocks: 8,
  prepare: (list, levels) => list.append('spi', levels),
  write: (list, levels, delayUs) => list.append('spi', levels, delayUs),
};

export const EXPANDER_CHIPS: Record<ExpanderName, ExpanderChip> = {
  pcf8574,
  mcp23008: mcp230xx(1),
  mcp23017: mcp230xx(2),
  '74hc595': shiftRegister,
};
