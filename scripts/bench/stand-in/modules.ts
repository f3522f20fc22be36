// Stand-ins for the native modules. Each call takes as long as the wire would, and blocks what the real one blocks.
import { createRequire } from 'node:module';
import { nowUs } from '../../../lib/ports/child/clock';
import { readBoard } from './board';
import { addGpioChip } from './gpio-chip';
import { LINE, Trace } from './trace';

/** An assumed figure for one write to sysfs. */
const PIN_WRITE_US = 1;
/** A sleep ends late by up to this much, so the last of a wait is spun. */
const SLEEP_SLACK_US = 100;

type Done = (error: Error | null, count?: number) => void;

function spinUntil(endUs: number): void {
  while (nowUs() < endUs);
}

const koffi = createRequire(__filename)('koffi') as typeof import('koffi');

function sleepers() {
  const usleep = koffi.load(null).func('int usleep(unsigned int)');
  const sleepUs = (endUs: number): number => Math.max(0, Math.floor(endUs - nowUs() - SLEEP_SLACK_US));
  return {
    block: (endUs: number): void => {
      usleep(sleepUs(endUs));
      spinUntil(endUs);
    },
    onPoolThread: (endUs: number, done: () => void): void => {
      usleep.async(sleepUs(endUs), () => {
        spinUntil(endUs);
        done();
      });
    },
  };
}

export function standIns(root: string): Record<string, object | undefined> {
  const { i2cHz, isAway } = readBoard(root);
  const { block, onPoolThread } = sleepers();
  const trace = new Trace(root);

  /** Returns when the last byte ends. */
  function putOnWire(line: number, bytes: Iterable<number>, byteUs: number, startUs = nowUs()): number {
    let atUs = startUs;
    for (const byte of bytes) trace.add((atUs += byteUs), line, byte);
    return atUs;
  }

  function putOnI2c(address: number, bytes: Iterable<number>): number {
    const clockUs = 1e6 / i2cHz;
    const addressedUs = putOnWire(LINE.i2cAddress, [address], 9 * clockUs, nowUs() + clockUs);
    return (isAway ? addressedUs : putOnWire(LINE.i2cData, bytes, 9 * clockUs, addressedUs)) + clockUs;
  }

  const i2cWrite = (address: number, length: number, bytes: Iterable<number>, done: Done): void =>
    onPoolThread(putOnI2c(address, bytes), () =>
      done(isAway ? Object.assign(new Error('EREMOTEIO'), { code: 'EREMOTEIO' }) : null, length),
    );
  const i2cBus = {
    i2cWrite,
    i2cRead: (): never => {
      throw new Error('the benchmark reads nothing');
    },
    sendByte: (address: number, byte: number, done: Done) => i2cWrite(address, 1, [byte], done),
    sendByteSync: (address: number, byte: number) => block(putOnI2c(address, [byte])),
    i2cWriteSync: (address: number, _length: number, bytes: Buffer) => block(putOnI2c(address, bytes)),
    // An OLED's status byte: as long on the wire as a control byte that nothing follows.
    i2cReadSync: (address: number) => block(putOnI2c(address, [0])),
    closeSync: () => undefined,
  };

  class Gpio {
    constructor(private readonly pin: number) {}

    writeSync(level: number): void {
      const endUs = nowUs() + PIN_WRITE_US;
      trace.add(endUs, this.pin, level);
      spinUntil(endUs);
    }

    unexport = (): undefined => undefined;
  }

  function openSerial({ baudRate }: { baudRate: number }) {
    let endUs = 0;
    return Promise.resolve({
      read: () => new Promise(() => undefined),
      write: (bytes: Buffer) => Promise.resolve((endUs = putOnWire(LINE.serial, bytes, 10e6 / baudRate))),
      drain: () => new Promise<void>((resolve) => onPoolThread(endUs, resolve)),
      close: () => Promise.resolve(),
    });
  }

  function transferSpi(message: { sendBuffer: Buffer; speedHz: number; microSecondDelay: number }[], done: Done): void {
    const endUs = message.reduce(
      (atUs, piece) => putOnWire(LINE.serial, piece.sendBuffer, 8e6 / piece.speedHz, atUs) + piece.microSecondDelay,
      nowUs(),
    );
    onPoolThread(endUs, () => done(null));
  }

  return {
    'i2c-bus': { openSync: () => i2cBus },
    koffi: addGpioChip(koffi, root, trace),
    onoff: { Gpio },
    serialport: { SerialPort: { binding: { open: openSerial } } },
    'spi-device': { openSync: () => ({ transfer: transferSpi, closeSync: () => undefined }) },
    sleep: { usleep: (us: number) => block(nowUs() + us) },
  };
}
