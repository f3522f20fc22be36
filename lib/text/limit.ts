import { InputError } from '../settings/errors';

export const MAX_TEXT_BYTES = 64 * 1024;

export function tooLong(name: string): InputError {
  return new InputError(`${name} is too long: the limit is 64 KiB (${MAX_TEXT_BYTES} bytes)`);
}
