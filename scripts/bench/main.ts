// Usage: npm run bench [-- PART...]   It fails if a figure misses its target. The method is in docs/performance.md.
import os from 'node:os';
import { describeError, formatChoices } from '../../lib/settings/errors';
import { isMissed, formatFigure } from './figure';
import { idle, memory } from './footprint';
import { layout } from './layout';
import { oled } from './oled';
import { knob, sidebar } from './controls';
import { burst, changes, delays, frames } from './speed';
import { Workshop } from './workshop';

const PARTS = new Map(Object.entries({ frames, changes, oled, delays, burst, knob, sidebar, layout, memory, idle }));

async function main(names: string[]): Promise<void> {
  const parts = names.map((name) => {
    const part = PARTS.get(name);
    if (!part) throw new Error(`The benchmark has no part "${name}": choose from ${formatChoices([...PARTS.keys()])}`);
    return part;
  });
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model ?? os.arch()}\n`);
  const workshop = new Workshop();
  for (const part of parts.length > 0 ? parts : PARTS.values()) {
    for await (const figure of part(workshop)) {
      console.log(formatFigure(figure));
      if (isMissed(figure)) process.exitCode = 1;
    }
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(describeError(error));
  process.exitCode = 1;
});
