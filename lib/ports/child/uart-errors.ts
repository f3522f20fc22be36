import fs from 'node:fs';
import { describeError } from '../../settings/errors';
import { PortError } from '../errors';
import { failed, keptFromContainer, notEnabled, notInGroup } from './errors';
import type { System } from './system';

const TTY_GROUP = 5;
const SERIAL_MENU = 'Serial Port: no login shell, hardware on';

/** Not behind USB: it cannot be unplugged, and starts on a byte as soon as it has it. */
export const isBuiltIn = (path: string): boolean => /^\/dev\/(serial|ttyAMA|ttyS)\d+$/.test(path);

function loginShell(text: string): PortError {
  const advice = `Turn that off in "sudo raspi-config" (Interface Options, ${SERIAL_MENU}), then reboot`;
  return new PortError(`${text}. ${advice}`, { key: 'loginShell' });
}

/** A login shell hands the port to the tty group, so that joining dialout does not help. */
function hasLoginShell(file: string): boolean {
  return fs.statSync(file, { throwIfNoEntry: false })?.gid === TTY_GROUP;
}

/** serialport's errors from opening have no code, only the system's words. */
export function explainOpening(system: System, error: unknown, path: string): PortError {
  const text = describeError(error);
  if (text.includes('not permitted')) return keptFromContainer(path);
  if (text.includes('Permission denied')) {
    return hasLoginShell(system.path(path)) ? loginShell(`A login shell runs on ${path}`) : notInGroup(path, 'dialout');
  }
  if (/Cannot lock port|resource busy|Access denied/.test(text)) {
    return new PortError(`${path} is in use. Stop the other node or program that has it open`, { key: 'serialInUse' });
  }
  if (text.includes('Inappropriate ioctl')) {
    return new PortError(`${path} is not a serial port. Correct the path`, { key: 'notSerial' });
  }
  if (!/No such (file|device)|File not found/.test(text)) return failed(path, error);
  const status = { key: 'noSerialPort' };
  if (isBuiltIn(path)) return notEnabled('The serial port', path, SERIAL_MENU, status);
  return new PortError(`There is no ${path}. Plug the serial adapter in, or correct the path`, status);
}

export function hungUp(path: string): PortError {
  if (isBuiltIn(path)) return loginShell(`${path} has hung up, as it does when a login shell starts on it`);
  return new PortError(`${path} has gone away. Plug the serial adapter back in`, { key: 'serialGone' });
}
