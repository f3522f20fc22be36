import { constants } from 'node:os';
import { messageOf } from '../../settings/errors';

/** This way to the hardware does not exist here, so another may be tried. */
export class Unavailable extends Error {}

export class MissingModule extends Unavailable {
  constructor(user: string, name: string, alternative?: string) {
    const missing = alternative ? `Neither ${alternative} nor ${name} is` : `${name} is not`;
    super(`${missing} installed, which ${user} needs. Run "npm install ${name}" in ~/.node-red, then restart Node-RED`);
  }
}

/** An error like those of node:fs. */
export function systemError(errno: number): Error {
  const name = Object.entries(constants.errno).find(([, number]) => number === errno)?.[0];
  return Object.assign(new Error(name ?? `errno ${errno}`), { code: name, errno });
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}

export const isDenied = (error: unknown): boolean => hasCode(error, 'EACCES', 'EPERM');

export function noPermission(file: string, group: 'i2c' | 'spi' | 'gpio' | 'dialout'): Error {
  return new Error(
    `No permission for ${file}. Add Node-RED's user to the ${group} group ("sudo usermod -aG ${group} $USER"), then reboot`,
  );
}

export function notEnabled(what: string, file: string, menuEntry: string): Error {
  return new Error(
    `${what} is not enabled: there is no ${file}. Turn it on in "sudo raspi-config" (Interface Options, ${menuEntry}), then reboot`,
  );
}

/** For a cause that has no advice of its own. */
export function failed(name: string, error: unknown): Error {
  return new Error(`Cannot use ${name}: ${messageOf(error)}. Check its wiring and settings`, { cause: error });
}
