import { glyphRowsOf } from '../drivers/device';
import { InputError } from '../settings/errors';
import { parsePattern } from '../text/pattern';
import { glyphKey } from '../text/repertoire';
import { isSlotName } from '../text/slots';
import type { Command } from './command';

export const customChar: Command = ({ screen }, settings, payload) => {
  const { glyphs, device } = screen;
  const slots = { min: 0, max: glyphs.pinned.length - 1 };
  const given = settings.value('char');
  const namesSlot = typeof given === 'string' && isSlotName(given) && given.charCodeAt(0) <= slots.max;
  const slot = settings.integer('slot', slots) ?? (namesSlot ? given.charCodeAt(0) : undefined);
  const char = given === undefined || namesSlot ? undefined : glyphKey(given);
  if (char === undefined && slot === undefined) {
    throw new InputError(`char and slot are both missing: give one character, or a slot from 0 to ${slots.max}`);
  }
  glyphs.define(parsePattern(settings.value('pattern') ?? payload, glyphRowsOf(device)), char, slot);
  return undefined;
};
