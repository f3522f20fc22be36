// The worker thread: decodes one file, answers and ends, which gives all its memory back.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../settings/errors';
import type { Answer, Job } from './background';
import { decodeFile, identify } from './file';
import { rasterise } from './rasterise';

function answer({ file: packed, options }: Job): Answer {
  try {
    const file = identify(typeof packed === 'string' ? Buffer.from(packed, 'base64') : Buffer.from(packed));
    if (!file) throw new Error('the file has lost its header');
    return { image: rasterise(decodeFile(file), options) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

parentPort?.postMessage(answer(workerData as Job));
