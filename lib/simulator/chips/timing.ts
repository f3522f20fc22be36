// Each controller's times, from its datasheet.
import type { Chip } from '../../drivers/profiles';

export interface Timing {
  powerUpUs: number;
  /** After the reset pin rises; none on a module without that pin. */
  resetUs?: number;
  commandUs: number;
  dataUs: number;
  clearUs: number;
  homeUs: number;
  /** From one rise of E to the next. */
  cycleUs: number;
  /** The same between two writes, where that is longer. */
  writeCycleUs?: number;
  nibbleGapUs?: number;
}

/** The datasheets give times for 270 kHz, but the oscillator may be as slow as `slowestKhz`. */
function lcd(commandUs: number, dataUs: number, clearUs: number, slowestKhz: number): Omit<Timing, 'cycleUs'> {
  const stretch = 270 / slowestKhz;
  return {
    powerUpUs: 40_000,
    commandUs: commandUs * stretch,
    dataUs: dataUs * stretch,
    clearUs: clearUs * stretch,
    homeUs: clearUs * stretch,
  };
}

export const TIMINGS: Record<Chip, Timing> = {
  hd44780: { ...lcd(37, 37, 1520, 190), cycleUs: 1 },
  st7066u: { ...lcd(37, 37, 1520, 190), cycleUs: 1.2 },
  ks0066u: { ...lcd(39, 43, 1530, 190), cycleUs: 1.2 },
  ks0078: { ...lcd(40, 46, 1640, 190), cycleUs: 0.5 },
  sa8016: { ...lcd(37, 37, 1520, 250), powerUpUs: 60_000, resetUs: 60_000, cycleUs: 1.2, writeCycleUs: 60 },
  'gu128x32f-7806a': {
    powerUpUs: 8000,
    resetUs: 3000,
    commandUs: 40,
    dataUs: 40,
    clearUs: 150,
    homeUs: 500,
    cycleUs: 0.5,
    nibbleGapUs: 40,
  },
};
