// The settings that every display has, whatever its module. The editor reads this too.
import { STOP } from '../actions/stop';
import { flagOff, having, number, seconds } from '../settings/schema';

export const DISPLAY = {
  refresh: having(number({ min: 0 }), { fallback: 5 }),
  resume: having(flagOff, { initial: true }),
  sleepAfter: having(seconds, { fallback: 0 }),
  ...STOP,
};
