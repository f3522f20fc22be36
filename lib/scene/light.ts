// Brightness, power and colour, and the time-outs that put the light out.
import type { Color } from '../panel/frame';
import type { Owner } from './mark';

export interface LightSettings {
  /** 0–100. */
  level: number;
  power: boolean;
  color: Color;
}

export interface Light extends LightSettings {
  lastLitLevel: number;
  timeout?: { owner: Owner; ms: number };
  /** The display's own time-out. */
  sleepMs: number;
  /** Of the last key, alert or brightness message. */
  wokenAt: number;
  /** A key has lit a display that was switched off, until then. */
  litUntil?: number;
  /** An open menu has had a key since the last brightness message, so it is lit whatever that said. */
  isMenuInUse?: boolean;
}

const WHITE: Color = [1, 1, 1];
/** For a display without a time-out. */
const LIT_BY_KEY_MS = 10_000;

export const createLight = (now: number): Light => ({
  level: 100,
  power: true,
  color: WHITE,
  lastLitLevel: 100,
  sleepMs: Infinity,
  wokenAt: now,
});

const measureTimeout = ({ timeout, sleepMs }: Light): number => Math.min(timeout?.ms ?? Infinity, sleepMs);

export const isTimedOut = (light: Light, now: number): boolean => now >= light.wokenAt + measureTimeout(light);

/** Changes only what is given. */
export function changeLight(light: Light, { level, power, color }: Partial<LightSettings>, now: number): void {
  Object.assign(light, { level: level ?? light.level, power: power ?? light.power, color: color ?? light.color });
  if (level) light.lastLitLevel = level;
  light.wokenAt = now;
  light.litUntil = undefined;
  light.isMenuInUse = false;
}

/** A new time counts from now, but does not wake a display that is asleep. */
export function setSleepTime(light: Light, sleepMs: number, now: number): void {
  if (sleepMs !== light.sleepMs && !isTimedOut(light, now)) light.wokenAt = now;
  light.sleepMs = sleepMs;
}

/** Even where it was switched off. */
export function lightForKey(light: Light, now: number): void {
  const timeoutMs = measureTimeout(light);
  light.wokenAt = now;
  light.litUntil = now + (timeoutMs < Infinity ? timeoutMs : LIT_BY_KEY_MS);
}

/** An alert must be seen whatever the light says; a menu only until the time-out, or a brightness message. */
export function viewLight(light: Light, now: number, front: 'alert' | 'menu' | 'page'): LightSettings {
  const { level, power, color } = light;
  if (front !== 'alert' && isTimedOut(light, now)) return { level: 0, power, color };
  const isInUse = front === 'alert' || (front === 'menu' && light.isMenuInUse);
  if (!isInUse && now >= (light.litUntil ?? -Infinity)) return { level, power, color };
  return { level: light.lastLitLevel, power: true, color: color.some(Boolean) ? color : WHITE };
}

export function findNextLightChange(light: Light, now: number): number {
  const times = [light.wokenAt + measureTimeout(light), light.litUntil ?? Infinity];
  return Math.min(...times.filter((time) => time > now));
}
