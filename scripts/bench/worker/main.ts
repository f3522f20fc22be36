// Does the one job that it is sent, and answers with the result.
import { setTimeout as sleep } from 'node:timers/promises';
import { FLUSH_MS } from '../stand-in/trace';
import { JOBS } from './jobs';

process.once('message', ([name, ...args]: [keyof typeof JOBS, ...unknown[]]) => {
  void (JOBS[name] as (...args: unknown[]) => Promise<unknown>)(...args).then(async (result) => {
    await sleep(2 * FLUSH_MS);
    process.send?.(result, () => process.exit());
  });
});
