// The knob and the sidebar.
import { type Figure, median } from './figure';
import { Replay } from './replay';
import { USUAL_BOARD } from './speed';
import type { Workshop } from './workshop';

const [START, DETENTS] = [100, 61];

export async function* knob(workshop: Workshop): AsyncGenerator<Figure> {
  const { result, trace } = await workshop.run(USUAL_BOARD, 'detents', START, DETENTS);
  const replay = new Replay('i2c', trace());
  const times = result.map((span, n) => {
    const events = replay.play(span, (rows) => rows.join().includes(String(START + n + 1)));
    return (events.at(-1)?.atUs ?? NaN) - span.fromUs;
  });
  yield { work: 'a detent to the glass, I2C 100 kHz', value: median(times) / 1000, unit: 'ms', target: 10 };
}

export async function* sidebar(workshop: Workshop): AsyncGenerator<Figure> {
  const { unwatchedCaptures, needlessReports } = (await workshop.run(USUAL_BOARD, 'sidebar')).result;
  yield { work: 'with no editor open: captures', value: unwatchedCaptures, unit: 'times', target: 0 };
  yield { work: 'with one: an unchanged display is sent', value: needlessReports, unit: 'times', target: 0 };
}
