// What lcd-panel costs.
import type { Figure } from './figure';
import { USUAL_BOARD } from './speed';
import type { Workshop } from './workshop';

export async function* layout(workshop: Workshop): AsyncGenerator<Figure> {
  const { result: costs } = await workshop.run(USUAL_BOARD, 'unknownTopics');
  for (const [form, value] of Object.entries(costs)) {
    yield { work: `lcd-panel: an unknown topic, ${form}`, value, unit: 'µs', target: 20 };
  }
  for (const glass of ['20x4', '128x64'] as const) {
    const { result } = await workshop.run({ i2cHz: 400_000 }, 'fedLayout', glass);
    const note = `${Math.round(result.perSecond)} messages a second`;
    yield {
      work: `lcd-panel: delay at p99, 200 elements, ${glass}`,
      value: result.delayMs,
      unit: 'ms',
      target: 5,
      note,
    };
  }
}
