// Which bit of the header's lines, or of an expander, carries which of the module's signals.
import type { Backpack } from '../links/backpacks';
import type { GpioLine } from '../ports/transfers';
import type { Bus } from './parallel-interface';

/** Each signal as a mask; 0 where it is not wired. */
export interface PinMap {
  rs: number;
  /** With i80, /WR. */
  rw: number;
  /** E and E2; with i80, /RD. */
  enables: number[];
  /** D0 to D7. */
  data: number[];
}

/** The pins that the host's side holds high and low. */
export interface Drive {
  high: number;
  low: number;
  weakHighs: boolean;
}

const maskOf = (bit: number | undefined): number => (bit === undefined || bit < 0 ? 0 : 1 << bit);

export function lineMask(lines: readonly GpioLine[], ...signals: string[]): number {
  return maskOf(lines.findIndex(({ signal }) => signals.includes(signal)));
}

export function headerMap(lines: readonly GpioLine[]): PinMap {
  return {
    rs: lineMask(lines, 'RS'),
    rw: lineMask(lines, 'R/W', '/WR'),
    enables: [lineMask(lines, 'E', '/RD'), lineMask(lines, 'E2')],
    data: Array.from({ length: 8 }, (_, n) => lineMask(lines, `D${n}`)),
  };
}

export function backpackMap({ rs, rw, e, e2, data }: Backpack): PinMap {
  return { rs: maskOf(rs), rw: maskOf(rw), enables: [maskOf(e), maskOf(e2)], data: [0, 0, 0, 0, ...data.map(maskOf)] };
}

/** The data lines have pull-ups in the module; the others are taken to float low. */
export function busOf(map: PinMap, { high, low, weakHighs }: Drive): Bus {
  let data = 0;
  let wired = 0;
  map.data.forEach((mask, n) => {
    if (!(low & mask)) data |= 1 << n;
    wired |= mask;
  });
  const held = weakHighs ? low : low | high;
  return { rs: (high & map.rs) !== 0, rw: (high & map.rw) !== 0, data, drivesData: (held & wired) !== 0 };
}

/** The levels on the host's pins while the module leaves `data` on D7 to D0. */
export function levelsOf(map: PinMap, { high, low }: Drive, data: number): number {
  return map.data.reduce((levels, mask, n) => ((data >> n) & 1 ? levels | mask : levels & ~mask), high) & ~low;
}
