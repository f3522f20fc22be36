import type { ParallelController } from '../../../links/parallel/decoder';
import type { Emulation } from '../../../simulator/emulation';

/** A controller's times, from its datasheet. */
export type Timing = Emulation['timing'] &
  ParallelController['timing'] &
  Record<'commandUs' | 'dataUs' | 'clearUs' | 'homeUs', number>;

/** The datasheets give times for 270 kHz, but the oscillator may be as slow as `slowestKhz`. */
export function stretchTiming(commandUs: number, dataUs: number, clearUs: number, slowestKhz: number): Timing {
  const stretch = 270 / slowestKhz;
  return {
    powerUpUs: 40_000,
    commandUs: commandUs * stretch,
    dataUs: dataUs * stretch,
    clearUs: clearUs * stretch,
    homeUs: clearUs * stretch,
    cycleUs: 1.2,
  };
}
