import { invalid, oneOf } from './errors';
import { numberOf, toList, wordOf } from './values';

const NAMED = new Map(
  Object.entries({
    white: 'ffffff',
    red: 'ff0000',
    green: '00ff00',
    blue: '0000ff',
    yellow: 'ffff00',
    cyan: '00ffff',
    teal: '00ffff',
    magenta: 'ff00ff',
    violet: 'ff00ff',
    purple: 'ff00ff',
  }),
);

function channelsOf(value: unknown): (number | undefined)[] {
  const word = wordOf(value) ?? '';
  const hex = NAMED.get(word) ?? /^#?([\da-f]{6}|[\da-f]{3})$/.exec(word)?.[1];
  if (hex) return (hex.match(hex.length === 6 ? /../g : /./g) ?? []).map((digits) => parseInt(digits, 16));
  const list = toList(Array.isArray(value) ? value : word.replace(/^rgb\((.*)\)$/, '$1'));
  return list.length === 3 ? list.map(numberOf) : [];
}

/** Red, green and blue, each on or off: a channel is on from half of the brightest one. */
export function toColor(name: string, value: unknown): readonly [number, number, number] {
  const channels = channelsOf(value).filter((level): level is number => level !== undefined && level >= 0);
  if (channels.length !== 3) throw invalid(name, value, `${oneOf([...NAMED.keys()])}, #rrggbb, or three numbers`);
  const half = Math.max(...channels) / 2;
  const [red = 0, green = 0, blue = 0] = channels.map((level) => Number(level > 0 && level >= half));
  return [red, green, blue];
}
