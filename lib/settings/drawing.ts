// The settings that the drawing nodes share with the elements of a layout.
import { clamp } from '../panel/arithmetic';
import { InputError } from './errors';
import { flagOff, having, integer, number } from './schema';

export const DECIMALS = { decimals: integer({ min: 0, max: 20 }) };

/** How a picture's shades become dots. */
export const SHADING = {
  dither: flagOff,
  invert: flagOff,
  threshold: having(number({ min: 0, max: 255 }), { fallback: 128 }),
};

export const SCALE = { min: having(number(), { fallback: 0 }), max: having(number(), { fallback: 100 }) };

type Scale = Record<keyof typeof SCALE, number>;

export function checkScale({ min, max }: Scale): void {
  if (max <= min) throw new InputError(`max is ${max}, but it must be above min, which is ${min}`);
}

/** Where a value lies between `min` and `max`, from 0 to 1. */
export const toShare = (value: number, { min, max }: Scale): number => clamp((value - min) / (max - min), 0, 1);
