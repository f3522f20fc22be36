// Who holds which wiring, address and pin. Linux does not stop two of ours from sharing most of them.
import { listBusPins } from '../links/bus-pins';
import { hex } from '../links/parse';
import { PortError, type Status } from '../ports/errors';
import type { GpioSpec, PortSpec } from '../ports/transfers';

export interface Resource {
  /** As it reads in an error. */
  name: string;
  /** What the holder uses a pin for. */
  signal?: string;
  /** A bus's pin: displays share it, and it is only kept from keys. */
  isOnBus?: boolean;
  status?: Status;
}

const holders = new Set<Claims>();

const describePin = (pin: number, signal: string, chip?: string): Resource => ({
  name: `GPIO pin ${pin}${chip === undefined ? '' : ` of ${chip}`}`,
  signal,
  status: { key: 'pinInUse', values: { pin } },
});

export const listPinResources = ({ lines, chip }: GpioSpec): Resource[] =>
  lines.map(({ pin, signal }) => describePin(pin, signal, chip));

export function listResources(spec: PortSpec, readBack: boolean): Resource[] {
  const { i2c, spi, uart, gpio, pwm } = spec;
  const names = [
    i2c && `Address ${hex(i2c.address)} on I2C bus ${i2c.bus}`,
    spi && `SPI ${spi.bus}.${spi.chipSelect}`,
    uart && `Serial port ${uart.path}`,
    pwm && `PWM channel ${pwm.channel} of chip ${pwm.chip}`,
  ];
  return [
    ...names.flatMap((name) => (name ? { name } : [])),
    ...(gpio ? listPinResources(gpio) : []),
    ...listBusPins(spec, readBack).map(({ pin, signal }) => ({ ...describePin(pin, signal), isOnBus: true })),
  ];
}

export class Claims {
  private readonly resources: Resource[];

  constructor(
    private readonly name: string,
    resources: readonly (Resource | string)[],
    private readonly kind: 'display' | 'keys' = 'display',
  ) {
    this.resources = resources.map((resource) => (typeof resource === 'string' ? { name: resource } : resource));
  }

  get isHeld(): boolean {
    return holders.has(this);
  }

  /** All or none. They are kept through an outage. */
  take(): void {
    if (this.isHeld) return;
    for (const holder of holders) {
      for (const own of this.resources) {
        for (const theirs of holder.resources) if (own.name === theirs.name) this.refuseToShare(own, holder, theirs);
      }
    }
    holders.add(this);
  }

  release(): void {
    holders.delete(this);
  }

  private refuseToShare(own: Resource, holder: Claims, theirs: Resource): void {
    const areDisplays = this.kind === 'display' && holder.kind === 'display';
    if (areDisplays && (own.isOnBus || theirs.isOnBus)) return;
    const text = areDisplays
      ? `the display ${holder.name}: two displays cannot share it`
      : `${holder.describeUse(theirs)}, so ${this.describeUse(own)} cannot have it`;
    throw new PortError(`${own.name} is already in use by ${text}`, own.status ?? { key: 'taken' });
  }

  private describeUse({ signal }: Resource): string {
    return `the ${this.kind} ${this.name}${signal ? ` (${signal})` : ''}`;
  }
}
