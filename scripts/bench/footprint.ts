// Memory, and what an idle display costs.
import type { Figure } from './figure';
import { USUAL_BOARD } from './speed';
import { LINE } from './stand-in/trace';
import type { Workshop } from './workshop';

const MB = 1e6;
const IDLE_SECONDS = 60;

export async function* memory(workshop: Workshop): AsyncGenerator<Figure> {
  const [without, withDisplays] = await Promise.all([
    workshop.run(USUAL_BOARD, 'resident', false),
    workshop.run(USUAL_BOARD, 'resident', true),
  ]);
  const added = withDisplays.result.nodeRed - without.result.nodeRed;
  yield { work: 'four displays: added to Node-RED, resident', value: added / MB, unit: 'MB', target: 20 };
  yield { work: 'four displays: the child, resident', value: withDisplays.result.child / MB, unit: 'MB', target: 70 };

  for (const isAway of [false, true]) {
    const { early, late } = (await workshop.run({ ...USUAL_BOARD, isAway }, 'growth', 1_000_000)).result;
    const work = `a million messages${isAway ? ', display away' : ''}`;
    // A leak of two bytes a message would be over this.
    yield { work: `${work}: heap growth`, value: (late.nodeRed - early.nodeRed) / MB, unit: 'MB', target: 1 };
    yield { work: `${work}: the child`, value: late.child / MB, unit: 'MB', target: 70 };
  }
}

export async function* idle(workshop: Workshop): AsyncGenerator<Figure> {
  const setups = [
    { name: 'I2C', setup: 'i2c', byteUs: 90 },
    { name: 'GPIO', setup: 'gpio', byteUs: undefined },
    { name: 'VFD picture, 4-bit GPIO', setup: 'parallel', byteUs: undefined },
    { name: 'VFD picture, UART', setup: 'uart', byteUs: 10e6 / 38400 },
    { name: 'OLED picture, I2C', setup: 'oled', byteUs: 90 },
  ] as const;
  const runs = setups.map(async ({ name, setup, byteUs }) => {
    const { result, trace } = await workshop.run(USUAL_BOARD, 'idle', setup, IDLE_SECONDS);
    const { fromUs, toUs, cpuShare } = result;
    const events = trace().filter(({ atUs }) => atUs >= fromUs && atUs <= toUs);
    if (!events.some(({ line }) => line !== LINE.i2cAddress)) throw new Error(`no repair reached ${name}`);
    const busShare = byteUs && (events.length * byteUs) / (toUs - fromUs);
    // On that bus the processor itself has to time two waits for each of the picture's 512 bytes.
    const verdict = setup === 'parallel' ? { note: 'a known exception to the target of 1 %' } : { target: 1 };
    return [
      { work: `idle with repair, ${name}: of a core`, value: 100 * cpuShare, unit: '%', ...verdict },
      ...(busShare
        ? [{ work: `idle with repair, ${name}: of the bus`, value: 100 * busShare, unit: '%', target: 10 }]
        : []),
    ];
  });
  yield* (await Promise.all(runs)).flat();
}
