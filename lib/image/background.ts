// Decodes files off the event loop, one at a time and in order.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Bitmap } from '../panel/bitmap';
import { describeError, InputError } from '../settings/errors';
import type { ImageFile } from './file';
import { bmp } from './formats/bmp';
import type { ImageOptions } from './options';
import { decodeWithSharp, loadSharp } from './sharp';

export interface WorkerJob {
  file: ArrayBuffer;
  options: ImageOptions;
}

export type WorkerAnswer = { image: Bitmap } | { refusal: string };

interface DecodeJob {
  file: ImageFile;
  options: ImageOptions;
  resolve: (image: Bitmap | undefined) => void;
  reject: (error: unknown) => void;
}

const MOST_WAITING = { forOnePlace: 8, inAll: 256, bytes: 32 * 2 ** 20 };

/** Oldest first, without the one that is being decoded. */
const waiting: DecodeJob[] = [];
let isDecoding = false;

/** Settles once the thread has gone, so that two never hold a picture's memory at once. */
function runWorker(job: WorkerJob): Promise<Bitmap> {
  return new Promise((resolve, reject) => {
    const script = path.join(__dirname, 'worker.js');
    const worker = new Worker(script, { workerData: job, transferList: [job.file], execArgv: [] });
    let answer: WorkerAnswer | undefined;
    let failure = 'its thread ended early';
    worker.on('message', (message: WorkerAnswer) => (answer = message));
    worker.on('error', (error) => (failure = describeError(error)));
    worker.on('exit', () => {
      if (!answer) reject(new Error(`the image could not be decoded: ${failure}`));
      else if ('image' in answer) resolve(answer.image);
      else reject(new InputError(answer.refusal));
    });
  });
}

async function decode({ file, options }: DecodeJob): Promise<Bitmap> {
  const sharp = file.own?.format === bmp ? undefined : loadSharp();
  if (typeof sharp === 'function') return decodeWithSharp(sharp, file, options);
  if (file.own) return runWorker({ file: file.bytes.buffer as ArrayBuffer, options });
  throw new InputError(
    `${file.name} images need the optional module sharp, which ${sharp?.message ?? ''}: send a PNG, JPEG or BMP instead`,
  );
}

async function decodeAll(): Promise<void> {
  isDecoding = true;
  for (let job = waiting.shift(); job; job = waiting.shift()) await decode(job).then(job.resolve, job.reject);
  isDecoding = false;
}

/** The oldest picture that must go to keep the queue within its limits. */
function findSurplus(place: string | undefined): DecodeJob | undefined {
  const rivals = waiting.filter(({ options }) => options.place === place);
  if (rivals.length > MOST_WAITING.forOnePlace) return rivals[0];
  const bytes = waiting.reduce((sum, { file }) => sum + file.bytes.length, 0);
  if (waiting.length <= MOST_WAITING.inAll && bytes <= MOST_WAITING.bytes) return undefined;
  const isOutdated = (job: DecodeJob): boolean =>
    waiting.findLast(({ options }) => options.place === job.options.place) !== job;
  return waiting.find(isOutdated) ?? waiting[0];
}

/** Gives undefined for a picture that was dropped for newer ones. */
export function decodeInBackground(file: ImageFile, options: ImageOptions): Promise<Bitmap | undefined> {
  // A copy, because the message travels on and may be changed. It has a memory of its own, which a worker can take over.
  const bytes = Buffer.from(new Uint8Array(file.bytes).buffer);
  return new Promise((resolve, reject) => {
    waiting.push({ file: { ...file, bytes }, options: { ...options }, resolve, reject });
    for (let surplus = findSurplus(options.place); surplus; surplus = findSurplus(options.place)) {
      waiting.splice(waiting.indexOf(surplus), 1);
      surplus.resolve(undefined);
    }
    if (!isDecoding) void decodeAll();
  });
}
