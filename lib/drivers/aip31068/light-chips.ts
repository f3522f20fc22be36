// The chips that dim the backlight of these boards, each at an I2C address of its own.
import type { Color } from '../../panel/frame';

type RegisterWrite = readonly [register: number, value: number];

interface LightChip {
  usualAddress: number;
  hasColor: boolean;
  /** From power-up, or from what other software left. It holds no reset, so that a repair cannot be seen. */
  setUp: readonly RegisterWrite[];
  /** Each channel's share of its full light. */
  show(shares: Color): RegisterWrite[];
}

/** The least light is still light. */
const scale = (share: number, steps: number): number => (share > 0 ? Math.max(1, Math.round(share * steps)) : 0);

const setDuties = (registers: readonly number[], shares: Color): RegisterWrite[] =>
  registers.map((register, channel) => [register, scale(shares[channel] ?? 0, 255)]);

/** Also the PCA9632. */
const pca9633: LightChip = {
  usualAddress: 0x62,
  hasColor: true,
  // Awake, each LED on its own PWM and the group's, and the group's blink steady.
  setUp: [
    [0x00, 0x00],
    [0x08, 0xff],
    [0x01, 0x20],
    [0x07, 0x00],
    [0x06, 0xff],
  ],
  show: (shares) => setDuties([0x04, 0x03, 0x02], shares),
};

const SGM_STEPS = 192;

const sgm31323: LightChip = {
  usualAddress: 0x30,
  hasColor: true,
  setUp: [
    [0x01, 0x00],
    [0x02, 0xff],
  ],
  show(shares) {
    const steps = shares.map((share) => scale(share, SGM_STEPS));
    // A current of 0 is the first step, and not dark: only a channel's two bits in register 04 turn it off.
    const currents = steps.map((step, channel): RegisterWrite => [0x06 + channel, Math.max(0, step - 1)]);
    return [
      ...currents,
      [0x04, steps.reduce((modes, step, channel) => modes | (Number(step > 0) << (2 * channel)), 0)],
    ];
  },
};

/** The SN3193 takes new duties only at a write to this register. */
const SN_UPDATE: RegisterWrite = [0x07, 0x00];

const sn3193: LightChip = {
  usualAddress: 0x6b,
  hasColor: true,
  setUp: [
    [0x00, 0x20],
    [0x01, 0x00],
    [0x02, 0x01],
    [0x03, 0x04],
  ],
  show: (shares) => [...setDuties([0x06, 0x05, 0x04], shares), SN_UPDATE],
};

const sn3193Single: LightChip = {
  usualAddress: 0x6b,
  hasColor: false,
  setUp: [
    [0x00, 0x20],
    [0x02, 0x00],
    [0x03, 0x00],
  ],
  show: (shares) => [...setDuties([0x04], shares), SN_UPDATE],
};

/** Its maker is not known. */
const dfrobot2d: LightChip = {
  usualAddress: 0x2d,
  hasColor: true,
  setUp: [],
  show: (shares) => setDuties([0x01, 0x02, 0x03], shares),
};

export const LIGHT_CHIPS = { pca9633, sgm31323, sn3193, 'sn3193-single': sn3193Single, 'dfrobot-2d': dfrobot2d };
export type LightChipName = keyof typeof LIGHT_CHIPS;

export interface FittedLight {
  name: LightChipName;
  address: number;
}
