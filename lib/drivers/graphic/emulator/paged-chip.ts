// The controllers with pages of eight rows and commands that take parameters: the OLEDs and the ST7565's family.
import { decodeControlBytes } from '../../../links/i2c-control/decoder';
import { decodeDataCommand } from '../../../links/spi-dc/decoder';
import { clamp } from '../../../panel/arithmetic';
import { readNumber } from '../../../settings/values';
import { type Bench, type Emulation, hasBit } from '../../../simulator/emulation';
import type { Random } from '../../../simulator/noise';
import type { ProtocolChecker } from '../../../simulator/protocol-checker';
import { DotChip, emulateDots, readDevice } from '.';

/** How a piece of glass is bonded to the chip. */
export interface Bonding {
  /** Of the chip's memory. */
  columns: number;
  rows: number;
  /** How many segments lie unused before the glass's left edge. */
  offset: number;
  /** Its left edge is at the last segment; its top at the last COM line. */
  isReversed: { segments: boolean; coms: boolean };
  /** The parameter of DAh that its rows are wired for. */
  comPins?: number;
}

/** A command's first parameters. */
type RegisterValues = [first: number, second?: number];

export abstract class PagedChip extends DotChip {
  on = false;
  column = 0;
  page = 0;
  startLine = 0;
  rowOffset = 0;
  rows = 64;
  comPins = 0x12;
  contrast = 0x80;
  remapsSegments = false;
  reversesComs = false;
  allLit = false;
  inverse = false;
  /** A command and the parameters that it has so far. It outlasts the end of a transfer. */
  pending: number[] = [];

  constructor(
    checker: ProtocolChecker,
    protected readonly glass: Bonding,
  ) {
    super(checker, 9 * glass.columns);
  }

  get isLit(): boolean {
    return this.on;
  }

  isSet(x: number, y: number): boolean {
    const { columns, rows, offset, isReversed, comPins = 0x12 } = this.glass;
    const segment = isReversed.segments ? columns - 1 - offset - x : offset + x;
    const line = isReversed.coms ? rows - 1 - y : y;
    // With other COM pins than the glass is wired for, the rows interleave.
    const com = this.comPins === comPins ? line : (line >> 1) + 32 * (line & 1);
    const row = ((this.reversesComs ? this.rows - 1 - com : com) + this.rowOffset) & 63;
    if (row >= this.rows) return false;
    const stored = (row + this.startLine) & 63;
    return this.allLit || hasBit(this.ram[(stored >> 3) * columns + segment] ?? 0, stored & 7) !== this.inverse;
  }

  /** Random commands, of which the last may be left waiting for its parameters. */
  scramble(random: Random): void {
    this.fillMemory(random);
    for (let count = 0; count < 200; count++) this.execute(false, random(256));
  }

  /** Undefined for a code that the datasheet does not list. */
  protected countParameters(code: number): number | undefined {
    if (code === 0x81) return 1;
    const isAddress = code < 0x20 || code >> 6 === 1 || code >> 3 === 0xb0 >> 3;
    return isAddress || [0xa0, 0xa1, 0xa4, 0xa5, 0xa6, 0xa7, 0xae, 0xaf, 0xc0, 0xc8, 0xe3].includes(code)
      ? 0
      : undefined;
  }

  protected execute(rs: boolean, byte: number): number {
    if (rs) {
      this.store(byte);
      return 0;
    }
    const [code, ...parameters] = [...this.pending, byte];
    const count = this.countParameters(code);
    this.pending = parameters.length < (count ?? 0) ? [code, ...parameters] : [];
    if (count === undefined) this.checker.misuse(`${code.toString(16)}h, which is no command of this controller`);
    return count === parameters.length ? this.instruct(code, parameters[0] ?? 0, parameters[1]) : 0;
  }

  /** The remap acts as data is written, not on what is shown. */
  protected store(byte: number): void {
    const { columns } = this.glass;
    if (this.column >= columns) this.checker.misuse('data past the last column');
    else this.ram[this.page * columns + (this.remapsSegments ? columns - 1 - this.column : this.column)] = byte;
    this.column++;
  }

  /** Returns the busy time. */
  protected instruct(code: number, ...[value]: RegisterValues): number {
    const isOdd = hasBit(code, 0);
    if (code < 0x10) this.column = (this.column & 0xf0) | code;
    else if (code < 0x20) this.column = (this.column & 0x0f) | ((code & 0x0f) << 4);
    else if (code >> 6 === 1) this.startLine = code & 63;
    else if (code >> 4 === 0xb) this.page = code & 15;
    else if (code >> 4 === 0xc) this.reversesComs = hasBit(code, 3);
    else if (code >> 1 === 0xa0 >> 1) this.remapsSegments = isOdd;
    else if (code >> 1 === 0xa4 >> 1) this.allLit = isOdd;
    else if (code >> 1 === 0xa6 >> 1) this.inverse = isOdd;
    else if (code >> 1 === 0xae >> 1) this.on = isOdd;
    else if (code === 0x81) this.contrast = value;
    else if (code === 0xa8) this.rows = (value & 63) + 1;
    else if (code === 0xd3) this.rowOffset = value & 63;
    else if (code === 0xda) this.comPins = value & 0x32;
    return 0;
  }
}

/** The commands with one parameter that every OLED controller has. */
export const OLED_REGISTERS = [0xa8, 0xd3, 0xd5, 0xd9, 0xda, 0xdb];

/** Glass that is not the usual one is as its settings describe it. */
export const findOffset = (bench: Bench, usual: number): number =>
  readNumber(readDevice(bench).source.columnOffset) ?? usual;

export function emulatePages(bench: Bench, chip: PagedChip, fastestHz: number, timing: Emulation['timing']): Emulation {
  const isI2c = bench.wiring.kind === 'i2c';
  return emulateDots(
    bench,
    chip,
    isI2c ? decodeControlBytes(bench, chip) : decodeDataCommand(bench, chip, fastestHz),
    timing,
  );
}

/** Its brightness is the contrast register's share of the one that stands for 100: `usual`, or the setting. */
export function addGlow(bench: Bench, emulation: Emulation, chip: PagedChip, usual: number): Emulation {
  const setting = readNumber(readDevice(bench).source.contrast);
  const full = Math.max(1, setting === undefined ? usual : 2.55 * setting);
  return {
    ...emulation,
    show: () => ({
      ...emulation.show(),
      brightness: clamp(Math.round((100 * chip.contrast) / full), 1, 100),
    }),
  };
}
