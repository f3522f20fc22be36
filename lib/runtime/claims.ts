// Which display holds which wiring, address and pin. Linux does not stop two of ours from sharing most of them.
import { InputError } from '../settings/errors';
import { hex } from '../links/parse';
import type { PortSpec } from '../ports/transfers';

const holders = new Map<string, Claims>();

/** Each as it reads in an error. */
export function listResources({ i2c, spi, uart, gpio, pwm }: PortSpec): string[] {
  return [
    i2c && `Address ${hex(i2c.address)} on I2C bus ${i2c.bus}`,
    spi && `SPI ${spi.bus}.${spi.chipSelect}`,
    uart && `Serial port ${uart.path}`,
    pwm && `PWM channel ${pwm.channel} of chip ${pwm.chip}`,
    ...(gpio?.lines ?? []).map(({ pin }) => `GPIO pin ${pin}${gpio?.chip === undefined ? '' : ` of ${gpio.chip}`}`),
  ].filter((resource) => resource !== undefined);
}

export class Claims {
  constructor(
    private readonly name: string,
    private readonly resources: readonly string[],
  ) {}

  /** All or none. They are kept through an outage. */
  take(): void {
    for (const resource of this.resources) {
      const holder = holders.get(resource) ?? this;
      if (holder === this) continue;
      throw new InputError(`${resource} is already in use by the display ${holder.name}: two displays cannot share it`);
    }
    for (const resource of this.resources) holders.set(resource, this);
  }

  release(): void {
    for (const resource of this.resources) if (holders.get(resource) === this) holders.delete(resource);
  }
}
