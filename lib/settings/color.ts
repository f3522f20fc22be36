import type { Color } from '../panel/frame';
import { ownValue, readJson } from '../text/message-data';
import { COLOR_NAMES } from './color-names';
import { invalid } from './errors';
import { readNumber, readWord, toList } from './values';

const FULL = 255;
/** An alpha channel, as colour pickers add it, means nothing to a backlight. */
const HEX = /^#?([\da-f]{6}|[\da-f]{3})$|^#([\da-f]{6})[\da-f]{2}$/;
const CSS_FUNCTION = /^rgba?\s*\((.*)\)$/;

/** Numbers with no stated scale run up to 1 if none is larger, else up to 255 or the largest. */
function scaleChannels(values: unknown[], leastFull = 1): number[] {
  const levels = values.map((value) => {
    const percent = /^(.*)%$/.exec(readWord(value) ?? '')?.[1];
    return percent === undefined ? (readNumber(value) ?? NaN) : ((readNumber(percent) ?? NaN) * FULL) / 100;
  });
  const largest = Math.max(leastFull, ...levels);
  return levels.map((level) => level / (largest > 1 ? Math.max(largest, FULL) : 1));
}

function readChannels(value: unknown): number[] {
  const word = readWord(value);
  if (word === undefined) {
    if (Array.isArray(value)) return value.length === 3 ? scaleChannels(value) : [];
    return scaleChannels(['red', 'green', 'blue'].map((key) => ownValue(value, key.charAt(0)) ?? ownValue(value, key)));
  }
  const [, short, withAlpha] = HEX.exec(word) ?? [];
  const hex = COLOR_NAMES.get(word.replace(/[ _-]/g, '')) ?? short ?? withAlpha;
  if (hex)
    return (hex.match(hex.length === 6 ? /../g : /./g) ?? []).map(
      (digits) => parseInt(digits.padEnd(2, digits), 16) / FULL,
    );
  const inner = CSS_FUNCTION.exec(word)?.[1];
  if (inner !== undefined) {
    const list = toList(inner.replace('/', ' '));
    return list.length <= 4 ? scaleChannels(list.slice(0, 3), FULL) : [];
  }
  const data = readJson(word);
  if (typeof data === 'object') return readChannels(data);
  const list = toList(word);
  return list.length === 3 ? scaleChannels(list) : [];
}

export function toColor(name: string, value: unknown): Color {
  const [red = NaN, green = NaN, blue = NaN] = readChannels(value);
  if (red >= 0 && green >= 0 && blue >= 0) return [red, green, blue];
  throw invalid(name, value, 'a name such as red or orange, #rrggbb, rgb(255, 128, 0), or three numbers', {
    key: 'color',
  });
}

/** For LEDs that are on or off: a channel is on from half of the brightest one. */
export function switchChannels(color: Color): Color {
  const half = Math.max(...color) / 2;
  const [red = 0, green = 0, blue = 0] = color.map((level) => Number(level > 0 && level >= half));
  return [red, green, blue];
}
