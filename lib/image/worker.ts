// The worker thread: decodes one file, answers and ends, which gives all its memory back.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../settings/errors';
import type { WorkerAnswer, WorkerJob } from './background';
import { decodeFile, identify } from './file';
import { rasterise } from './rasterise';

function answer({ file: bytes, options }: WorkerJob): WorkerAnswer {
  try {
    const file = identify(Buffer.from(bytes));
    if (!file) throw new Error('the file has lost its header');
    return { image: rasterise(decodeFile(file), options) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

parentPort?.postMessage(answer(workerData as WorkerJob));
