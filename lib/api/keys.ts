import type { Keys, KeysOptions, KeyEvent, LcdOptions } from '..';
import { Keypad } from '../runtime/keypad';
import { quote } from '../settings/errors';
import type { Caller } from './caller';

export async function addKeys(
  caller: Caller,
  options: KeysOptions,
  onKey: ((event: KeyEvent) => void) | undefined,
  { onOutage, onWarning = console.warn }: LcdOptions,
): Promise<Keys> {
  const keypad = await caller.call(
    (display) => new Keypad(display, { ...options }, { name: quote(caller.createOwner()) }),
  );
  const close = (): Promise<void> => {
    caller.closers.delete(close);
    return keypad.close();
  };
  caller.closers.add(close);
  keypad.on('warning', onWarning).on('key', (event) => onKey?.(event));
  await keypad.start();
  const problem = caller.display.isClosed ? new Error('The display is closed') : keypad.problem;
  if (problem) {
    await close();
    throw problem;
  }
  keypad.on('outage', (cause) => onOutage?.(cause));
  return { close };
}
