import type { Layout, LayoutOptions, LcdOptions } from '..';
import { parseLayout } from '../layout/parse';
import { LayoutRunner } from '../runtime/layout-runner';
import { InputError } from '../settings/errors';
import type { Caller } from './caller';

export async function addLayout(
  caller: Caller,
  options: LayoutOptions,
  { onWarning = console.warn }: LcdOptions,
): Promise<Layout> {
  const owner = caller.createOwner();
  const runner = new LayoutRunner(caller.display.stage, owner, onWarning);
  await caller.call(({ panel }) => {
    const { layout, problems } = parseLayout({ ...options }, panel);
    if (problems.length > 0) throw new InputError(problems.join('\n'));
    return runner.draw(layout);
  });
  return {
    async feed(topic, payload) {
      await caller.call(() => runner.feed({ topic, payload }));
    },
    remove: () => caller.call(({ stage }) => stage.evict(owner)),
  };
}
