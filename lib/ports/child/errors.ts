import { constants } from 'node:os';
import { describeError } from '../../settings/errors';
import { PortError, type Status } from '../errors';

const LONGEST_REASON = 200;

/** This way to the hardware does not exist here, so another may be tried. */
export class Unavailable extends PortError {}

/** A native module that cannot be used. Without `reason` it is not installed. */
export interface UnusableModule {
  name: string;
  reason?: string;
}

/** Why a module that is installed did not load, in one line. */
export function findLoadProblem(name: string, error: unknown): string | undefined {
  const [firstLine = '', ...rest] = describeError(error).trim().split('\n');
  const missing = /^Cannot find module '(.+)'/.exec(firstLine)?.[1];
  if (hasCode(error, 'MODULE_NOT_FOUND') && missing === name) return undefined;
  // Node wraps its complaint about a module for another version; other errors go on with lists of paths.
  const words = hasCode(error, 'ERR_DLOPEN_FAILED') ? [firstLine, ...rest].join(' ') : firstLine;
  return words
    .replace(/\S*[\\/]node_modules[\\/]/g, '')
    .replace(/\.? Tried:$/, '')
    .slice(0, LONGEST_REASON);
}

function describeModules(user: string, wanted: UnusableModule, alternative?: UnusableModule): [string, Status] {
  const broken = [wanted, alternative].find((module) => module?.reason !== undefined);
  if (broken) {
    const { name, reason = '' } = broken;
    const other = broken === wanted ? alternative : wanted;
    const otherProblem = other?.reason === undefined ? 'is not installed' : `will not load either ("${other.reason}")`;
    return [
      `${name}, which ${user} needs, is installed but will not load: "${reason}". ` +
        (other ? `${other.name} would do as well, but ${otherProblem}. ` : '') +
        `If it was not built, or built for another Node, run "npm rebuild ${name}" in ~/.node-red, then restart Node-RED`,
      { key: 'moduleBroken', values: { name } },
    ];
  }
  const { name } = wanted;
  const missing = alternative ? `Neither ${alternative.name} nor ${name} is` : `${name} is not`;
  return [
    `${missing} installed, which ${user} needs. Run "npm install ${name}" in ~/.node-red, then restart Node-RED`,
    { key: 'moduleMissing', values: { name } },
  ];
}

export class MissingModule extends Unavailable {
  constructor(user: string, wanted: UnusableModule, alternative?: UnusableModule) {
    super(...describeModules(user, wanted, alternative));
  }
}

/** An error like those of node:fs. */
export function systemError(errno: number): Error {
  const name = Object.entries(constants.errno).find(([, number]) => number === errno)?.[0];
  // Node has no name for Linux's EREMOTEIO.
  const code = name ?? (errno === 121 ? 'EREMOTEIO' : undefined);
  return Object.assign(new Error(code ?? `errno ${errno}`), { code, errno });
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}

export const isDenied = (error: unknown): boolean => hasCode(error, 'EACCES', 'EPERM', 'EROFS');

type Group = 'i2c' | 'spi' | 'gpio' | 'dialout';

export function notInGroup(file: string, group: Group): PortError {
  return new PortError(
    `No permission for ${file}. Add Node-RED's user to the ${group} group ("sudo usermod -aG ${group} $USER"), then reboot`,
    { key: 'notInGroup', values: { group } },
  );
}

export function keptFromContainer(file: string): PortError {
  return new PortError(
    `The container or sandbox that Node-RED runs in may not use ${file}. Pass it in (in Docker, with --device). Home Assistant's add-on is given serial ports only`,
    { key: 'container' },
  );
}

/** For an error that `isDenied`. Only EACCES is about the file's owner: no group helps against the others. */
export function explainDenial(error: unknown, file: string, group: Group): PortError {
  if (hasCode(error, 'EACCES')) return notInGroup(file, group);
  if (hasCode(error, 'EPERM')) return keptFromContainer(file);
  return new PortError(
    `Cannot write to ${file}: it is read-only, as /sys is in a container. Mount /sys writable, or for GPIO pass /dev/gpiochip0 in and leave gpioDriver on auto`,
    { key: 'readOnlySys' },
  );
}

export function notEnabled(what: string, file: string, menuEntry: string, status: Status): PortError {
  return new PortError(
    `${what} is not enabled: there is no ${file}. Turn it on in "sudo raspi-config" (Interface Options, ${menuEntry}), then reboot. In a container, pass it in`,
    status,
  );
}

/** For a cause that has no advice of its own. One that has is left as it is. */
export function failed(name: string, error: unknown): PortError {
  if (error instanceof PortError) return error;
  const text = `Cannot use ${name}: ${describeError(error)}. Check its wiring and settings`;
  return new PortError(text, { key: 'hardwareError' }, { cause: error });
}
