// The two ways to one chip select of an SPI bus: spi-device, or koffi where that did not build.
import fs from 'node:fs';
import { promisify } from 'node:util';
import { spiPath, type Part } from '../names';
import { loadLibc, writeRequest, type Libc } from './libc';
import type { System } from './system';

/** On arm64 each transfer takes 128 bytes of spidev's buffer. */
export const TRANSFER_ALIGNMENT = 128;
/** spidev's buffer, unless it was told otherwise at boot. A larger one is not used: a message holds the bus. */
export const BUFFER_SIZE = 4096;

// From <linux/spi/spidev.h>. struct spi_ioc_transfer is the same on 32 and 64 bits.
const SPI_IOC_MAGIC = 0x6b;
const SPI_IOC_WR_MODE = writeRequest(SPI_IOC_MAGIC, 1, 1);
const TRANSFER = { size: 32, txBuf: 0, len: 16, speedHz: 20, delayUsecs: 24, bitsPerWord: 26, csChange: 27 };

/** Bytes under one chip select, which is released `delayUs` after them. */
export interface Piece {
  bytes: Uint8Array;
  delayUs: number;
}

export interface Channel {
  /** One message. On its last transfer, "change chip select" would keep the chip selected. */
  send(pieces: Piece[]): Promise<unknown>;
  close(): void;
}

function throughModule(module: typeof import('spi-device'), spec: Part<'spi'>): Channel {
  const { bus, chipSelect, speedHz, mode = 0 } = spec;
  const device = module.openSync(bus, chipSelect, { mode, maxSpeedHz: speedHz });
  const transfer = promisify(device.transfer.bind(device));
  return {
    send: (pieces) =>
      transfer(
        pieces.map(({ bytes, delayUs }, n) => ({
          sendBuffer: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
          byteLength: bytes.length,
          speedHz,
          microSecondDelay: delayUs,
          chipSelectChange: n < pieces.length - 1,
        })),
      ),
    close: () => device.closeSync(),
  };
}

function throughLibc(libc: Libc, file: string, { speedHz, mode = 0 }: Part<'spi'>): Channel {
  const fd = fs.openSync(file, 'r+');
  try {
    libc.ioctl(fd, SPI_IOC_WR_MODE, Buffer.of(mode));
  } catch (error) {
    fs.closeSync(fd);
    throw error;
  }
  // The bytes follow the transfers that point at them, so that neither can be collected without the other.
  const dataOffset = (BUFFER_SIZE / TRANSFER_ALIGNMENT) * TRANSFER.size;
  const message = Buffer.alloc(dataOffset + BUFFER_SIZE);
  const address = libc.findAddress(message);
  return {
    send(pieces) {
      let dataAt = dataOffset;
      pieces.forEach(({ bytes, delayUs }, n) => {
        const at = n * TRANSFER.size;
        message.set(bytes, dataAt);
        message.writeBigUInt64LE(address + BigInt(dataAt), at + TRANSFER.txBuf);
        message.writeUInt32LE(bytes.length, at + TRANSFER.len);
        message.writeUInt32LE(speedHz, at + TRANSFER.speedHz);
        message.writeUInt16LE(delayUs, at + TRANSFER.delayUsecs);
        message.writeUInt8(8, at + TRANSFER.bitsPerWord);
        message.writeUInt8(Number(n < pieces.length - 1), at + TRANSFER.csChange);
        dataAt += bytes.length;
      });
      return libc.ioctlAsync(fd, writeRequest(SPI_IOC_MAGIC, 0, pieces.length * TRANSFER.size), message);
    },
    close: () => fs.closeSync(fd),
  };
}

export function openChannel(system: System, spec: Part<'spi'>): Channel {
  const file = system.path(spiPath(spec));
  fs.accessSync(file, fs.constants.R_OK | fs.constants.W_OK);
  const spiDevice = system.optional('spi-device');
  return spiDevice
    ? throughModule(spiDevice, spec)
    : throughLibc(loadLibc(system, spiPath(spec), 'spi-device'), file, spec);
}
