// Brightness, power and colour, and the idle time-out.
import type { Color } from '../panel/frame';

export interface LightSettings {
  /** 0–100. */
  level: number;
  power: boolean;
  color: Color;
}

export class Lighting {
  private settings: LightSettings = { level: 100, power: true, color: [1, 1, 1] };
  private lastLitLevel = 100;
  private idleMs = Infinity;
  private darkAt = Infinity;
  private isIdle = false;

  /** Changes only what is given. An `idleMs` of 0 ends the time-out. */
  change({ level, power, color, idleMs }: Partial<LightSettings> & { idleMs?: number }, now: number): void {
    const old = this.settings;
    this.settings = { level: level ?? old.level, power: power ?? old.power, color: color ?? old.color };
    if (level) this.lastLitLevel = level;
    if (idleMs !== undefined) this.idleMs = idleMs || Infinity;
    this.wake(now);
  }

  wake(now: number): void {
    this.darkAt = now + this.idleMs;
    this.isIdle = false;
  }

  /** `mustBeSeen` overrides the time-out and a light or glass that was switched off. */
  current(mustBeSeen: boolean): LightSettings {
    if (mustBeSeen) return { ...this.settings, level: this.lastLitLevel, power: true };
    return this.isIdle ? { ...this.settings, level: 0 } : this.settings;
  }

  advance(now: number): boolean {
    if (now < this.darkAt) return false;
    this.darkAt = Infinity;
    this.isIdle = true;
    return true;
  }

  nextChange(): number {
    return this.darkAt;
  }
}
