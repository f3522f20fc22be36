import { PortError } from '../errors';
import type { Transfer } from '../transfers';
import { nowUs } from './clock';
import type { Pins } from './gpio';
import type { I2cDevice } from './i2c';
import type { Pwm } from './pwm';
import type { SpiDevice } from './spi';
import type { Uart } from './uart';
import { until } from './until';

/** An update keeps its turn on the I2C bus through waits as long as a Clear's, and gives it up for longer ones. */
const LONGEST_WAIT_ON_BUS_US = 3000;
/** A module that is still busy after this long is asked with a sleep between the rounds. */
const EAGER_POLLING_US = 100;
const POLLING_PAUSE_US = 150;

export interface Drivers {
  i2c?: I2cDevice;
  spi?: SpiDevice;
  uart?: Uart;
  gpio?: Pins;
  pwm?: Pwm;
}

type Only<Type> = Extract<Transfer, { type: Type }>;

/** Carries out one port's transfers, each at its time. */
export class Runner {
  /** When the last wait or hold ends. */
  private readyAt = 0;

  constructor(
    private readonly drivers: Drivers,
    private readonly name: string,
  ) {}

  async run(transfers: Transfer[]): Promise<number[]> {
    const { i2c, spi } = this.drivers;
    try {
      if (spi?.spec.gpioSelect) await spi.takeBus();
      return await this.sequence(transfers);
    } finally {
      i2c?.releaseBus();
      spi?.releaseBus();
    }
  }

  ready(): Promise<void> | undefined {
    if (this.readyAt - nowUs() > LONGEST_WAIT_ON_BUS_US) this.drivers.i2c?.releaseBus();
    return until(this.readyAt);
  }

  private async sequence(transfers: Transfer[]): Promise<number[]> {
    const values: number[] = [];
    for (const transfer of transfers) {
      await this.ready();
      const yielded = await this.carryOut(transfer);
      if (yielded) values.push(...yielded);
    }
    return values;
  }

  private async carryOut(transfer: Transfer): Promise<number[] | undefined> {
    switch (transfer.type) {
      case 'i2c-read':
        return [await this.driver('i2c').read()];
      case 'i2c-try':
        return [Number(await this.driver('i2c').tryWrite(transfer.address, transfer.bytes))];
      case 'uart-read':
        return this.driver('uart').read(transfer.count);
      case 'pin-read':
        return [this.driver('gpio').read()];
      case 'wait':
        this.readyAt = nowUs() + transfer.us;
        break;
      case 'i2c-write':
        await this.driver('i2c').write(transfer.bytes, transfer.prefix);
        break;
      case 'spi':
        await this.driver('spi').writeSingly(transfer.bytes, transfer.delaysUs);
        break;
      case 'spi-write':
        await this.driver('spi').write(transfer.bytes);
        break;
      case 'uart-write':
        await this.driver('uart').write(transfer.bytes);
        break;
      case 'pins':
        await this.drive(transfer);
        break;
      case 'pin-directions':
        this.driver('gpio').setInputs(transfer.inputs);
        break;
      case 'pwm':
        this.driver('pwm').set(transfer.duty);
        break;
      case 'poll':
        await this.poll(transfer);
    }
    return undefined;
  }

  private async drive({ levels, holdsUs }: Only<'pins'>): Promise<void> {
    const pins = this.driver('gpio');
    for (let n = 0; n < levels.length; n++) {
      // Most holds are shorter than an await.
      const pause = until(this.readyAt);
      if (pause) await pause;
      pins.set(levels[n] ?? 0);
      this.readyAt = nowUs() + (holdsUs[n] ?? 0);
    }
  }

  private async poll({ transfers, mask, timeoutUs, failure }: Only<'poll'>): Promise<void> {
    const start = nowUs();
    for (;;) {
      const elapsed = nowUs() - start;
      const [value = 0] = await this.sequence(transfers);
      if (!(value & mask)) return;
      if (elapsed > timeoutUs) throw new PortError(failure, { key: 'staysBusy' });
      if (elapsed > LONGEST_WAIT_ON_BUS_US) this.drivers.i2c?.releaseBus();
      if (elapsed > EAGER_POLLING_US) await until(nowUs() + POLLING_PAUSE_US);
    }
  }

  private driver<Kind extends keyof Drivers>(kind: Kind): NonNullable<Drivers[Kind]> {
    const driver = this.drivers[kind];
    if (!driver) throw new Error(`The wiring of ${this.name} has no ${kind.toUpperCase()}`);
    return driver;
  }
}
