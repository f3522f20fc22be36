// The setting of the modules that run on either of the header's voltages.
import type { Panel } from '../panel/panel';
import { having, parsed } from '../settings/schema';
import { readWord, toKeyword } from '../settings/values';

const VOLTS = [3.3, 5] as const;

/** Also as boards print it: 3V3, 5.0 V. */
function toSupply(name: string, value: unknown): Panel['supply'] {
  const word = readWord(value) ?? '';
  if (/^3[.,v]3\s*v?$/.test(word)) return 3.3;
  return /^5([.,v]0)?\s*v?$/.test(word) ? 5 : toKeyword(name, value, VOLTS);
}

export const supply = having(parsed<Panel['supply'], number | string>(toSupply, VOLTS), { fallback: 3.3 });
