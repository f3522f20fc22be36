import type { Panel } from '../panel/panel';
import { defineGlyph } from '../scene/glyphs';
import { InputError } from '../settings/errors';
import { integer, parsed } from '../settings/schema';
import { parsePattern } from '../text/pattern';
import { toGlyphKey } from '../text/repertoire';
import { isSlotName } from '../text/slots';
import type { Action } from './action';

const findLastSlot = (panel?: Panel): number => (panel?.glyphs.slots ?? 8) - 1;

/** A character, or the slot that a control character stands for. */
function toChar(_: string, value: unknown, panel?: Panel): string | number {
  const namesSlot = typeof value === 'string' && isSlotName(value) && value.charCodeAt(0) <= findLastSlot(panel);
  return namesSlot ? value.charCodeAt(0) : toGlyphKey(value);
}

const schema = {
  char: parsed(toChar),
  slot: integer((panel) => ({ min: 0, max: findLastSlot(panel) })),
  pattern: parsed<number[], string | readonly string[] | readonly number[] | Uint8Array>((_, value, panel) =>
    parsePattern(value, panel?.glyphs.rows ?? 8),
  ),
};

export const customChar: Action<typeof schema> = {
  schema,
  prepare({ scene, panel, mark }, settings, { payload }) {
    const { slot: pinnedTo, char: given } = settings;
    const [char, slot] = typeof given === 'number' ? [undefined, pinnedTo ?? given] : [given, pinnedTo];
    if (char === undefined && slot === undefined) {
      throw new InputError(
        `char and slot are both missing: give one character, or a slot from 0 to ${findLastSlot(panel)}`,
      );
    }
    const pattern = settings.pattern ?? parsePattern(payload, panel.glyphs.rows);
    return () => {
      defineGlyph(scene.glyphs, { owner: mark.owner, pattern, char, slot });
      return {};
    };
  },
};
