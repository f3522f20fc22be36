import type { PortSpec, Transfer } from '../transfers';
import { i2cName, portName, pwmName, spiPath } from '../names';
import type { Port, PortInfo } from '../port';
import { claimLines, Pins } from './gpio';
import { I2cDevice } from './i2c';
import { Pwm } from './pwm';
import { Runner, type Drivers } from './runner';
import { SpiDevice } from './spi';
import { releaseAll, type System } from './system';
import { Uart } from './uart';

/** One display's hardware, driven from this very process. */
export class LocalPort implements Port {
  private readonly drivers: Drivers = {};
  private readonly runner: Runner;
  /** Undoes `open`, last step first. */
  private readonly releases: (() => unknown)[] = [];
  private lastCall: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly system: System,
    private readonly spec: PortSpec,
  ) {
    this.runner = new Runner(this.drivers, portName(spec));
  }

  open(onLost: (error: Error) => void): Promise<PortInfo> {
    return this.inOrder(async () => {
      try {
        this.claim();
        await this.openDrivers(onLost);
      } catch (error) {
        await releaseAll(this.releases);
        throw error;
      }
      const { i2c, uart } = this.drivers;
      return { ...(i2c?.hz && { i2cHz: i2c.hz }), ...(uart && { drains: uart.drains }) };
    });
  }

  run(transfers: Transfer[]): Promise<number[]> {
    return this.inOrder(() => this.runner.run(transfers));
  }

  close(): Promise<void> {
    return this.inOrder(async () => {
      await this.runner.ready();
      await releaseAll(this.releases);
    });
  }

  /** A close that overtook a run would leave it writing to a descriptor that may by then be another display's. */
  private inOrder<T>(call: () => Promise<T>): Promise<T> {
    const result = this.lastCall.then(call);
    this.lastCall = result.catch(() => undefined);
    return result;
  }

  private claim(): void {
    const { i2c, spi, gpio, pwm } = this.spec;
    const claim = (name: string): number => this.releases.unshift(this.system.claim(name));
    if (i2c) claim(i2cName(i2c));
    if (spi) claim(spiPath(spi));
    if (pwm) claim(pwmName(pwm));
    if (gpio) this.releases.unshift(claimLines(this.system, gpio));
  }

  private async openDrivers(onLost: (error: Error) => void): Promise<void> {
    const { system, drivers } = this;
    const { i2c, spi, uart, gpio, pwm } = this.spec;
    if (i2c) drivers.i2c = this.hold(new I2cDevice(system, i2c));
    if (spi) drivers.spi = this.hold(new SpiDevice(system, spi));
    if (uart) drivers.uart = this.hold(await Uart.open(system, uart, onLost));
    if (gpio) drivers.gpio = this.hold(await Pins.open(system, gpio));
    if (pwm) drivers.pwm = await Pwm.open(system, pwm);
  }

  private hold<Driver extends { close(): unknown }>(driver: Driver): Driver {
    this.releases.unshift(() => driver.close());
    return driver;
  }
}
