import { formatChoices } from '../../settings/errors';
import { PortError } from '../errors';
import { spiPath, type Part } from '../names';
import { explainDenial, failed, hasCode, isDenied, notEnabled } from './errors';
import { BUFFER_SIZE, openChannel, TRANSFER_ALIGNMENT, type Channel, type Piece } from './spi-channel';
import { namesIn, readAttribute } from './sysfs';
import type { SharedBus, System } from './system';

/** A message holds the bus, so one with long delays is cut short for the sake of the other chip selects. */
const LONGEST_MESSAGE_US = 20_000;

function explainMissing(system: System, spec: Part<'spi'>): PortError {
  const { bus, chipSelect } = spec;
  const others = namesIn(system.path('/dev'), new RegExp(`^spidev${bus}\\.\\d+$`))
    .map((name) => Number(name.split('.')[1]))
    .filter((other) => other !== chipSelect);
  if (others.length > 0) {
    return new PortError(
      `SPI bus ${bus} has no chip select ${chipSelect}: there is no ${spiPath(spec)}. Use chip select ${formatChoices(others)}, or remove the overlay that has taken this one`,
      { key: 'noChipSelect', values: { chipSelect } },
    );
  }
  const status = { key: 'noSpiBus', values: { bus } };
  if (bus === 0) return notEnabled('SPI bus 0', spiPath(spec), 'SPI', status);
  const advice = `Use bus 0, or add "dtoverlay=spi${bus}-${chipSelect + 1}cs" to /boot/firmware/config.txt and reboot`;
  return new PortError(`SPI bus ${bus} is not enabled: there is no ${spiPath(spec)}. ${advice}`, status);
}

function explain(system: System, error: unknown, spec: Part<'spi'>): PortError {
  if (hasCode(error, 'ENOENT', 'ENODEV', 'ENXIO')) return explainMissing(system, spec);
  return isDenied(error) ? explainDenial(error, spiPath(spec), 'spi') : failed(spiPath(spec), error);
}

/** How many bytes spidev takes in one message. */
function readBufferSize(system: System): number {
  try {
    const size = Number(readAttribute(system.path('/sys/module/spidev/parameters/bufsiz')));
    return size >= TRANSFER_ALIGNMENT ? Math.min(BUFFER_SIZE, size - (size % TRANSFER_ALIGNMENT)) : BUFFER_SIZE;
  } catch {
    return BUFFER_SIZE;
  }
}

/** A chip on an SPI bus. Each message waits for a turn on the bus, unless `takeBus` has one already. */
export class SpiDevice {
  private readonly channel: Channel;
  private readonly bus: SharedBus;
  private readonly bufferSize: number;
  private readonly byteUs: number;
  private endTurn: (() => void) | undefined;

  constructor(
    private readonly system: System,
    readonly spec: Part<'spi'>,
  ) {
    this.bus = system.bus(`SPI bus ${spec.bus}`, { key: 'spiStuck', values: { bus: spec.bus } });
    this.bus.guard.throwIfStuck();
    try {
      this.channel = openChannel(system, spec);
    } catch (error) {
      throw explain(system, error, spec);
    }
    this.bufferSize = readBufferSize(system);
    this.byteUs = 8e6 / spec.speedHz;
  }

  /** Pulses chip select for each byte. */
  async writeSingly(bytes: Uint8Array, delaysUs: Uint16Array): Promise<void> {
    let pieces: Piece[] = [];
    let wireTimeUs = 0;
    for (let n = 0; n < bytes.length; n++) {
      const delayUs = delaysUs[n] ?? 0;
      pieces.push({ bytes: bytes.subarray(n, n + 1), delayUs });
      wireTimeUs += this.byteUs + delayUs;
      const hasRoom = pieces.length * TRANSFER_ALIGNMENT < this.bufferSize && wireTimeUs < LONGEST_MESSAGE_US;
      if (hasRoom && n < bytes.length - 1) continue;
      await this.send(pieces, wireTimeUs);
      pieces = [];
      wireTimeUs = 0;
    }
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length; at += this.bufferSize) {
      const part = bytes.subarray(at, at + this.bufferSize);
      await this.send([{ bytes: part, delayUs: 0 }], part.length * this.byteUs);
    }
  }

  async takeBus(): Promise<void> {
    this.endTurn ??= await this.bus.queue.turn();
  }

  releaseBus(): void {
    this.endTurn?.();
    this.endTurn = undefined;
  }

  close(): void {
    this.channel.close();
  }

  private async send(pieces: Piece[], wireTimeUs: number): Promise<void> {
    const endOwnTurn = this.endTurn ? undefined : await this.bus.queue.turn();
    try {
      await this.bus.guard.watch(wireTimeUs, () => this.channel.send(pieces));
    } catch (error) {
      throw explain(this.system, error, this.spec);
    } finally {
      endOwnTurn?.();
    }
  }
}
