import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode } from './errors';

const RETRY_MS = 10;
const RETRIES = 200;

export const readAttribute = (file: string): string => fs.readFileSync(file, 'utf8').trim();

export function writeAttribute(file: string, value: number | string): void {
  fs.writeFileSync(file, String(value));
}

/** What is exported belongs to root at first: udev hands it to the gpio group a moment later. */
export async function untilWritable(folder: string, attributes: string[]): Promise<void> {
  for (let retries = 0; ; retries++) {
    try {
      for (const attribute of attributes) fs.accessSync(`${folder}/${attribute}`, fs.constants.W_OK);
      return;
    } catch (error) {
      if (retries === RETRIES || !hasCode(error, 'EACCES', 'EPERM', 'ENOENT')) throw error;
    }
    await sleep(RETRY_MS);
  }
}

export function namesIn(folder: string, pattern: RegExp): string[] {
  return fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => pattern.test(name)) : [];
}
