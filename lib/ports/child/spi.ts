import fs from 'node:fs';
import { promisify } from 'node:util';
import { spiPath, type Part } from '../names';
import { failed, hasCode, isDenied, MissingModule, noPermission, notEnabled } from './errors';
import { libcOf, writeRequest, type Libc } from './libc';
import { watched } from './overdue';
import type { Queue } from './queue';
import type { System } from './system';

/** On arm64 each transfer takes 128 bytes of spidev's 4096. */
const MOST_TRANSFERS = 32;
/** A message holds the bus, so one with long delays is cut short for the sake of the other chip selects. */
const LONGEST_MESSAGE_US = 20_000;

// From <linux/spi/spidev.h>. struct spi_ioc_transfer is the same on 32 and 64 bits.
const SPI_IOC_MAGIC = 0x6b;
const SPI_IOC_WR_MODE = writeRequest(SPI_IOC_MAGIC, 1, 1);
const TRANSFER = { size: 32, txBuf: 0, len: 16, speedHz: 20, delayUsecs: 24, bitsPerWord: 26, csChange: 27 };

interface Channel {
  /** One message, with a transfer for each byte. On the last, "change chip select" would keep the chip selected. */
  send(bytes: Uint8Array, delaysUs: Uint16Array): Promise<unknown>;
  close(): void;
}

function throughModule(module: typeof import('spi-device'), { bus, chipSelect, speedHz }: Part<'spi'>): Channel {
  const device = module.openSync(bus, chipSelect, { mode: 0, maxSpeedHz: speedHz });
  const transfer = promisify(device.transfer.bind(device));
  return {
    send: (bytes, delaysUs) =>
      transfer(
        Array.from(bytes, (_, n) => ({
          sendBuffer: Buffer.from(bytes.buffer, bytes.byteOffset + n, 1),
          byteLength: 1,
          speedHz,
          microSecondDelay: delaysUs[n],
          chipSelectChange: n < bytes.length - 1,
        })),
      ),
    close: () => device.closeSync(),
  };
}

function throughLibc(libc: Libc, file: string, speedHz: number): Channel {
  const fd = fs.openSync(file, 'r+');
  try {
    libc.ioctl(fd, SPI_IOC_WR_MODE, Buffer.of(0));
  } catch (error) {
    fs.closeSync(fd);
    throw error;
  }
  // The bytes follow the transfers that point at them, so that neither can be collected without the other.
  const dataOffset = MOST_TRANSFERS * TRANSFER.size;
  const message = Buffer.alloc(dataOffset + MOST_TRANSFERS);
  const dataAddress = libc.addressOf(message) + BigInt(dataOffset);
  return {
    send(bytes, delaysUs) {
      message.set(bytes, dataOffset);
      delaysUs.forEach((delayUs, n) => {
        const at = n * TRANSFER.size;
        message.writeBigUInt64LE(dataAddress + BigInt(n), at + TRANSFER.txBuf);
        message.writeUInt32LE(1, at + TRANSFER.len);
        message.writeUInt32LE(speedHz, at + TRANSFER.speedHz);
        message.writeUInt16LE(delayUs, at + TRANSFER.delayUsecs);
        message.writeUInt8(8, at + TRANSFER.bitsPerWord);
        message.writeUInt8(Number(n < bytes.length - 1), at + TRANSFER.csChange);
      });
      return libc.ioctlAsync(fd, writeRequest(SPI_IOC_MAGIC, 0, bytes.length * TRANSFER.size), message);
    },
    close: () => fs.closeSync(fd),
  };
}

function explain(error: unknown, spec: Part<'spi'>): Error {
  const file = spiPath(spec);
  if (error instanceof MissingModule) return error;
  if (hasCode(error, 'ENOENT', 'ENODEV', 'ENXIO')) return notEnabled(`SPI bus ${spec.bus}`, file, 'SPI');
  return isDenied(error) ? noPermission(file, 'spi') : failed(file, error);
}

export class SpiDevice {
  private readonly channel: Channel;
  private readonly queue: Queue;

  constructor(
    system: System,
    private readonly spec: Part<'spi'>,
  ) {
    const file = system.path(spiPath(spec));
    try {
      fs.accessSync(file, fs.constants.R_OK | fs.constants.W_OK);
      const spiDevice = system.optional('spi-device');
      this.channel = spiDevice
        ? throughModule(spiDevice, spec)
        : throughLibc(libcOf(system, spiPath(spec), 'spi-device'), file, spec.speedHz);
    } catch (error) {
      throw explain(error, spec);
    }
    this.queue = system.queueFor(`SPI bus ${spec.bus}`);
  }

  async write(bytes: Uint8Array, delaysUs: Uint16Array): Promise<void> {
    const byteUs = 8e6 / this.spec.speedHz;
    let start = 0;
    let wireTimeUs = 0;
    for (let end = 1; end <= bytes.length; end++) {
      wireTimeUs += byteUs + (delaysUs[end - 1] ?? 0);
      if (end < bytes.length && end - start < MOST_TRANSFERS && wireTimeUs < LONGEST_MESSAGE_US) continue;
      await this.send(bytes.subarray(start, end), delaysUs.subarray(start, end), wireTimeUs);
      start = end;
      wireTimeUs = 0;
    }
  }

  close(): void {
    this.channel.close();
  }

  private async send(bytes: Uint8Array, delaysUs: Uint16Array, wireTimeUs: number): Promise<void> {
    const endTurn = await this.queue.turn();
    try {
      await watched(spiPath(this.spec), wireTimeUs, this.channel.send(bytes, delaysUs));
    } catch (error) {
      throw explain(error, this.spec);
    } finally {
      endTurn();
    }
  }
}
