// Times and bytes on the wire.
import { type Figure, median, rounded } from './figure';
import { Replay } from './replay';
import { drawPicture, makeScreen } from './samples';
import type { Board } from './stand-in/board';
import type { WireEvent } from './stand-in/trace';
import type { Setup } from './worker/node-red';
import type { Rival } from './worker/rivals';
import type { Workshop } from './workshop';

export const USUAL_BOARD: Board = { i2cHz: 100_000 };

const I2C_RIVALS: Rival[] = ['raspberrypi-liquid-crystal, sync', 'raspberrypi-liquid-crystal, async'];
/** One address and 80 characters. */
const WRITES = 81;

/** `writeUs`: four expander bytes, or five where four would be over before the controller is; on GPIO, its own time. */
const RACES = [
  { name: 'I2C 100 kHz', setup: 'i2c', i2cHz: 100_000, writeUs: 4 * 90, ratio: 1.1, rivals: I2C_RIVALS },
  { name: 'I2C 400 kHz', setup: 'i2c', i2cHz: 400_000, writeUs: 5 * 22.5, ratio: 1.3, rivals: I2C_RIVALS },
  { name: 'GPIO', setup: 'gpio', i2cHz: 100_000, writeUs: (37 * 270) / 190, ratio: 1.35, rivals: ['lcd'] },
] as const;

/** For each payload: when it was sent, and what it put on the wires. */
export async function sendEach(workshop: Workshop, board: Board, setup: Setup, payloads: string[][], rival?: Rival) {
  const { result, trace } = await workshop.run(board, 'oneByOne', rival ?? setup, payloads);
  const replay = new Replay(setup, trace());
  // Fonts differ, so of text on a graphic panel all that can be asked is that it changes.
  let before = '';
  const isNew = (rows: string[]): boolean => before !== (before = rows.join()) && before.includes('#');
  return result.map((span, n) => ({
    sentUs: span.fromUs,
    events: replay.play(span, setup === 'oledText' ? isNew : (payloads[n] ?? [])),
  }));
}

export const timeFromMessage = ({ sentUs, events }: { sentUs: number; events: WireEvent[] }): number =>
  (events.at(-1)?.atUs ?? NaN) - sentUs;

export async function* frames(workshop: Workshop): AsyncGenerator<Figure> {
  for (const { name, setup, i2cHz, writeUs, ratio, rivals } of RACES) {
    const limitMs = (WRITES * writeUs) / 1000;
    const work = `full 20x4 frame, ${name}, ${setup === 'gpio' ? 'on the wires' : 'from the message'}`;
    for (const rival of [undefined, ...rivals]) {
      const screens = Array.from({ length: rival?.endsWith(', sync') ? 11 : 61 }, (_, n) => makeScreen(n));
      const times = (await sendEach(workshop, { i2cHz }, setup, screens, rival)).map(
        ({ sentUs, events }) => (events.at(-1)?.atUs ?? NaN) - (setup === 'gpio' ? (events[0]?.atUs ?? NaN) : sentUs),
      );
      const value = median(times) / 1000;
      const note = `${rounded(value / limitMs)}× the limit of ${rounded(limitMs)} ms`;
      yield { work, rival, value, unit: 'ms', target: rival ? undefined : ratio * limitMs, note };
    }
  }
}

export async function* changes(workshop: Workshop): AsyncGenerator<Figure> {
  const countBytes = async (setup: Setup, payloads: string[][]): Promise<number[]> =>
    (await sendEach(workshop, USUAL_BOARD, setup, payloads)).slice(1).map(({ events }) => events.length);

  const readings = ['21.5', '21.6', '21.6'].map((value) => [`Kitchen ${value}`, '', '', '']);
  const [digit = NaN, same = NaN] = await countBytes('i2c', readings);
  yield { work: 'one changed digit, I2C', value: digit, unit: 'bytes', target: 11 };
  const digits = Array.from({ length: 62 }, (_, n) => [`Kitchen 21.${n % 10}`, '', '', '']);
  const times = (await sendEach(workshop, USUAL_BOARD, 'i2c', digits)).slice(1).map(timeFromMessage);
  yield {
    work: 'one changed digit, message to glass, I2C 100 kHz',
    value: median(times) / 1000,
    unit: 'ms',
    target: 3,
  };
  yield { work: 'no change', value: same, unit: 'bytes', target: 0 };

  const dots = [
    { work: 'one VFD dot, UART', target: 8, places: ['0 0', '50 20', '51 20', '127 31'] },
    { work: 'one VFD dot on x or y = 15', target: 10, places: ['15 3', '15 15', '15 16', '60 15', '61 15'] },
  ];
  for (const { work, target, places } of dots) {
    const flipped = (place?: string) => drawPicture((x, y) => (x + 2 * y) % 5 < 2 !== (`${x} ${y}` === place));
    const bytes = await countBytes('uart', [flipped(), ...places.flatMap((place) => [flipped(place), flipped()])]);
    yield { work, value: Math.max(...bytes), unit: 'bytes', target };
  }
}

export async function* delays(workshop: Workshop): AsyncGenerator<Figure> {
  const drivers: [string, Setup, readonly Rival[]][] = [
    ['I2C', 'i2c', I2C_RIVALS],
    ['GPIO', 'gpio', ['lcd']],
    ['VFD pictures on SPI', 'spi', []],
    ['OLED pictures on I2C', 'oled', ['oled-i2c-bus']],
    ['OLED pictures on SPI', 'oledOnSpi', []],
  ];
  for (const [name, setup, rivals] of drivers) {
    for (const rival of [undefined, ...rivals]) {
      const { result: value } = await workshop.run(USUAL_BOARD, 'loopDelay', rival ?? setup);
      yield { work: `event-loop delay at p99, ${name}`, rival, value, unit: 'ms', target: rival ? undefined : 5 };
    }
  }
}

export async function* burst(workshop: Workshop): AsyncGenerator<Figure> {
  const count = 10_000;
  const { result, trace } = await workshop.run(USUAL_BOARD, 'burst', count);
  const shownUs = new Replay('i2c', trace()).play(result, makeScreen(count - 1)).at(-1)?.atUs ?? NaN;
  yield {
    work: 'burst of 10,000: last message to the glass',
    value: (shownUs - result.fromUs) / 1000,
    unit: 'ms',
    target: 150,
    note: `${rounded((result.fromUs - result.firstSentUs) / count)} µs a message`,
  };
  yield { work: 'burst of 10,000: done() missing or repeated', value: result.wrongDones, unit: 'times', target: 0 };
}
