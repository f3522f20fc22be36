// The controller's own I2C, and beside it the board's light chip, without which the text still shows.
import type { Bus, Run } from '../../links/bus';
import type { LinkType } from '../../links/link';
import { hex } from '../../links/parse';
import type { TransferList } from '../../links/transfer-list';
import { InputError } from '../../settings/errors';
import { OWN_I2C } from '../hd44780/driver';
import type { CharacterDevice } from '../hd44780/instructions';
import type { Light } from '../steps';
import { type FittedLight, LIGHT_CHIPS } from './light-chips';

export type LitDevice = CharacterDevice & { light: FittedLight | undefined };

class LitBus implements Bus {
  private isMissing = false;

  constructor(
    private readonly text: Bus,
    private readonly fitted: FittedLight,
    private readonly place: string,
  ) {}

  writeRun(list: TransferList, run: Run): void {
    this.text.writeRun?.(list, run);
  }

  flush(list: TransferList): void {
    this.text.flush?.(list);
  }

  prepare(list: TransferList, light: Light): void {
    this.sendLight(list, light, true);
  }

  light(list: TransferList, light: Light): void {
    this.sendLight(list, light, this.isMissing);
  }

  findNewProblem(answers: readonly number[]): string | undefined {
    if (answers.length === 0) return undefined;
    const wasMissing = this.isMissing;
    this.isMissing = answers.includes(0);
    if (wasMissing || !this.isMissing) return undefined;
    const { name, address } = this.fitted;
    return (
      `The display on ${this.place} works, but its light chip (${name}) does not answer at ${hex(address)}, ` +
      'so the backlight cannot be set. Versions of a board differ in this chip: check the profile'
    );
  }

  private sendLight(list: TransferList, { brightness, color }: Light, needsSetUp: boolean): void {
    const { name, address } = this.fitted;
    const chip = LIGHT_CHIPS[name];
    const [red, green, blue] = color ?? [1, 1, 1];
    const level = brightness / 100;
    const writes = [...(needsSetUp ? chip.setUp : []), ...chip.show([red * level, green * level, blue * level])];
    this.flush(list);
    for (const write of writes) list.push({ type: 'i2c-try', address, bytes: Uint8Array.from(write) });
  }
}

export const i2cWithLight: LinkType<LitDevice> = {
  ...OWN_I2C,
  listPins: () => [],
  connect(own, device) {
    const framing = OWN_I2C.connect(own, device);
    const { light } = device;
    if (!light) return framing;
    if (light.address === framing.spec.i2c?.address) {
      const address = hex(light.address);
      throw new InputError(
        `address is ${address}, which is the light chip's: the text goes to 0x3E, so leave it blank`,
        {
          key: 'lightAddress',
          values: { address },
        },
      );
    }
    return {
      ...framing,
      lightChip: LIGHT_CHIPS[light.name],
      createBus: (context) => new LitBus(framing.createBus(context), light, context.place),
    };
  },
};
