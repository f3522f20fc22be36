// What the two GPIO drivers have in common.
import type { GpioLine, GpioSpec } from '../transfers';
import { PortError } from '../errors';
import type { Sample } from '../inputs';
import { gpioName, pinName } from '../names';
import { Unavailable } from './errors';
import { readAttribute } from './sysfs';
import type { System } from './system';

/** Claimed lines. In every mask and level, bit n is line n of the spec. */
export interface Lines {
  write(mask: number, levels: number): void;
  read(mask: number): number;
  /** The lines that are not in `inputs` are driven to `levels`. */
  configure(inputs: number, levels: number): void;
  close(): void;
}

/** Claimed inputs whose edges are queued. */
export interface EdgeSource {
  readonly canPull: boolean;
  /** Asks the pins themselves. */
  read(): Sample;
  /** Empties the queue, and never waits. */
  take(): Sample[];
  /** Resolves when there may be something to take, and on `close`. */
  untilEdge(): Promise<void>;
  close(): Promise<void> | void;
}

export interface Chip {
  /** The N of /dev/gpiochipN. */
  number: number | undefined;
  label: string;
  lineCount: number;
}

/** Pi 1 to 3 and Zero, Pi 4, Pi 5. Their numbers change from one kernel to the next. */
const HEADER_LABELS = ['pinctrl-bcm2835', 'pinctrl-bcm2711', 'pinctrl-rp1'];

const LAST_HEADER_PIN = 27;

function isComputeModule(system: System): boolean {
  try {
    return readAttribute(system.path('/proc/device-tree/model')).includes('Compute Module');
  } catch {
    return false;
  }
}

export function maskStarting(lines: GpioLine[], start: GpioLine['start']): number {
  return lines.reduce((mask, line, n) => (line.start === start ? mask | (1 << n) : mask), 0);
}

function isWanted({ number, label }: Chip, wanted: string | undefined): boolean {
  if (wanted === undefined) return HEADER_LABELS.includes(label);
  const digits = /^(?:(?:\/dev\/)?gpiochip)?(\d+)$/i.exec(wanted)?.[1];
  return digits === undefined ? label.toLowerCase() === wanted.toLowerCase() : number === Number(digits);
}

export class NoGpioChip extends Unavailable {
  constructor(spec: GpioSpec, chips: Chip[]) {
    const advice =
      chips.length > 0
        ? `Set gpioChip to one of: ${chips.map(({ label }) => label).join(', ')}`
        : 'Is this a Raspberry Pi? In a container, pass /dev/gpiochip0 through';
    super(`No GPIO chip${spec.chip === undefined ? '' : ` "${spec.chip}"`} found for ${gpioName(spec)}. ${advice}`, {
      key: 'noGpioChip',
    });
  }
}

/** The chip that `spec` means, if it is there. It must have all the pins. */
export function chooseChip<C extends Chip>(system: System, chips: C[], spec: GpioSpec): C | undefined {
  const chip = chips.find((candidate) => isWanted(candidate, spec.chip));
  const beyond = chip && spec.lines.find(({ pin }) => pin >= chip.lineCount);
  if (beyond) {
    throw new PortError(
      `There is no ${pinName(beyond)} on ${chip.label}. Use a BCM number from 0 to ${chip.lineCount - 1}`,
      { key: 'noPin', values: { pin: beyond.pin } },
    );
  }
  const offHeader = spec.chip === undefined && spec.lines.find(({ pin }) => pin > LAST_HEADER_PIN);
  if (chip && offHeader && !isComputeModule(system)) {
    throw new PortError(
      `${pinName(offHeader)} is not on the header, and the Pi may need it for Wi-Fi or its SD card. Use the BCM number (0 to ${LAST_HEADER_PIN}), not the position on the header. If you do mean it, set gpioChip to ${chip.label}`,
      { key: 'noPin', values: { pin: offHeader.pin } },
    );
  }
  return chip;
}

export function pinInUse(line: GpioLine, consumer?: string): PortError {
  const user = consumer ? ` by "${consumer}"` : '';
  return new PortError(
    `${pinName(line)} is in use${user}. Choose another pin, or stop the program or overlay that has it`,
    { key: 'pinInUse', values: { pin: line.pin } },
  );
}
