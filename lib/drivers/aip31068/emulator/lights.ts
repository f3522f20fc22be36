// The light chips, as their registers make them glow.
import { hasBit } from '../../../simulator/emulation';
import type { Appearance } from '../../appearance';
import type { LightChipName } from '../light-chips';

type Read = (register: number) => number;

interface Model {
  /** The registers that are not 0 after power-up. */
  defaults?: Record<number, number>;
  /** What is written takes effect only at a write to this register. */
  update?: number;
  /** From 0 to 1: red, green and blue, or the one LED. */
  glow(read: Read): number[];
}

const glowSn3193 = (read: Read, registers: number[]): number[] =>
  registers.map((register) => ((read(0x00) & 0x21) === 0x20 && !hasBit(read(0x02), 5) ? read(register) / 255 : 0));

const MODELS: Record<LightChipName, Model> = {
  pca9633: {
    defaults: { 0x00: 0x11, 0x01: 0x05, 0x06: 0xff },
    glow: (read) =>
      [2, 1, 0].map((led) => {
        const duty = hasBit(read(0x00), 4) ? 0 : read(0x02 + led) / 255;
        return [0, 1, duty, (duty * read(0x06)) / 255][(read(0x08) >> (2 * led)) & 3] ?? 0;
      }),
  },
  sgm31323: {
    defaults: { 0x06: 0x4f, 0x07: 0x4f, 0x08: 0x4f },
    glow: (read) =>
      [0, 1, 2].map((led) => ((read(0x04) >> (2 * led)) & 3 ? (Math.min(read(0x06 + led), 191) + 1) / 192 : 0)),
  },
  sn3193: { defaults: { 0x00: 0x01 }, update: 0x07, glow: (read) => glowSn3193(read, [0x06, 0x05, 0x04]) },
  'sn3193-single': { defaults: { 0x00: 0x01 }, update: 0x07, glow: (read) => glowSn3193(read, [0x04]) },
  'dfrobot-2d': { glow: (read) => [0x01, 0x02, 0x03].map((register) => read(register) / 255) },
};

export class EmulatedLight {
  private readonly model: Model;
  private readonly written: Record<number, number>;
  private inForce: Record<number, number>;

  constructor(name: LightChipName) {
    this.model = MODELS[name];
    this.written = { ...this.model.defaults };
    this.inForce = { ...this.written };
  }

  write([register = 0, value = 0]: Uint8Array): void {
    this.written[register] = value;
    if ((this.model.update ?? register) === register) this.inForce = { ...this.written };
  }

  show(): Pick<Appearance, 'brightness' | 'color'> {
    const shares = this.model.glow((register) => this.inForce[register] ?? 0);
    const brightest = Math.max(...shares);
    const [red = 0, green = 0, blue] = shares.map((share) => share && share / brightest);
    return { brightness: Math.round(100 * brightest), color: blue === undefined ? null : [red, green, blue] };
  }
}
