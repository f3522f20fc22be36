// Which bit of the header's lines, or of an expander, carries which of the module's signals.
import type { Backpack } from '../links/expander/backpacks';
import { findLineMask } from '../links/pins';
import type { GpioLine } from '../ports/transfers';
import type { BusLevels } from '../links/parallel/decoder';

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

const toMask = (bit: number | undefined): number => (bit === undefined ? 0 : 1 << bit);

export function headerMap(lines: readonly GpioLine[]): PinMap {
  return {
    rs: findLineMask(lines, 'RS'),
    rw: findLineMask(lines, 'R/W', '/WR'),
    enables: [findLineMask(lines, 'E', '/RD'), findLineMask(lines, 'E2')],
    data: Array.from({ length: 8 }, (_, n) => findLineMask(lines, `D${n}`)),
  };
}

export function backpackMap({ rs, rw, e, e2, data }: Backpack): PinMap {
  return { rs: toMask(rs), rw: toMask(rw), enables: [toMask(e), toMask(e2)], data: [0, 0, 0, 0, ...data.map(toMask)] };
}

/** The data lines have pull-ups in the module; the others are taken to float low. */
export function senseBus(map: PinMap, { high, low, weakHighs }: Drive): BusLevels {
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
export function senseLevels(map: PinMap, { high, low }: Drive, data: number): number {
  return map.data.reduce((levels, mask, n) => ((data >> n) & 1 ? levels | mask : levels & ~mask), high) & ~low;
}
