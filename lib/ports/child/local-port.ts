import type { PortSpec, Transfer } from '../transfers';
import { PortError } from '../errors';
import { i2cName, pinName, portName, pwmName, spiPath } from '../names';
import type { Port, PortInfo } from '../port';
import { Pins } from './gpio';
import { I2cDevice } from './i2c';
import { Pwm } from './pwm';
import { Runner, type Drivers } from './runner';
import { SpiDevice } from './spi';
import type { System } from './system';
import { Uart } from './uart';

/** One display's hardware, driven from this very process. */
export class LocalPort implements Port {
  private readonly drivers: Drivers = {};
  private readonly runner: Runner;
  /** Undoes `open`, last step first. */
  private releases: (() => unknown)[] = [];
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
        await this.release();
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
      await this.release();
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
    const claim = (name: string, key?: string): number => this.releases.unshift(this.system.claim(name, key));
    if (i2c) claim(i2cName(i2c));
    if (spi) claim(spiPath(spi));
    if (pwm) claim(pwmName(pwm));
    gpio?.lines.forEach((line, n) => {
      const twin = gpio.lines.slice(0, n).find(({ pin }) => pin === line.pin);
      if (twin) {
        const text = `${pinName(line)} is listed twice, also as ${twin.signal}. Give each signal its own pin`;
        throw new PortError(text, { key: 'pinInUse', values: { pin: line.pin } });
      }
      claim(pinName(line), `pin ${line.pin} of ${gpio.chip ?? 'the header'}`);
    });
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

  private async release(): Promise<void> {
    for (const release of this.releases.splice(0)) {
      try {
        await release();
      } catch {
        // Hardware that has gone away may fail to close, and the rest must still be freed.
      }
    }
  }
}
