// Decodes large files off the event loop, one at a time and in order.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError, messageOf } from '../settings/errors';
import type { Bitmap } from '../panel/bitmap';
import type { ImageOptions } from './bitmap';

export interface Job {
  /** The bytes, or their base64. */
  file: ArrayBuffer | string;
  options: ImageOptions;
}

export type Answer = { image: Bitmap } | { refusal: string };

const LONGEST_BACKLOG = 8;

let backlog = 0;
let lastJob: Promise<unknown> = Promise.resolve();

/** Settles once the thread has gone, so that two never hold a picture's memory at once. */
function runWorker(job: Job): Promise<Bitmap> {
  return new Promise((resolve, reject) => {
    const script = path.join(__dirname, 'worker.js');
    const transferList = typeof job.file === 'string' ? [] : [job.file];
    const worker = new Worker(script, { workerData: job, transferList, execArgv: [] });
    let answer: Answer | undefined;
    let failure = 'its thread ended early';
    worker.on('message', (message: Answer) => (answer = message));
    worker.on('error', (error) => (failure = messageOf(error)));
    worker.on('exit', () => {
      if (!answer) reject(new Error(`the image could not be decoded: ${failure}`));
      else if ('image' in answer) resolve(answer.image);
      else reject(new InputError(answer.refusal));
    });
  });
}

export function decodeInBackground(file: Uint8Array | string, options: ImageOptions): Promise<Bitmap> {
  if (backlog >= LONGEST_BACKLOG) {
    throw new InputError(
      `images come faster than they can be decoded, and ${LONGEST_BACKLOG} are waiting: send fewer or smaller ones`,
    );
  }
  // A copy, because the message travels on and may be changed.
  const job = { file: typeof file === 'string' ? file : new Uint8Array(file).buffer, options: { ...options } };
  backlog++;
  const result = lastJob.then(() => runWorker(job)).finally(() => backlog--);
  lastJob = result.catch(() => undefined);
  return result;
}
