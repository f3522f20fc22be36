// The GPIO character device, version 2.
import fs from 'node:fs';
import type { GpioLine, GpioSpec } from '../transfers';
import type { InputSpec } from '../inputs';
import { gpioName } from '../names';
import { explainDenial, failed, hasCode, isDenied, Unavailable } from './errors';
import { chooseChip, maskStarting, NoGpioChip, pinInUse, type Chip, type Lines } from './gpio-lines';
import { exchangeRequest, loadLibc, readRequest, type Libc } from './libc';
import { namesIn } from './sysfs';
import type { System } from './system';

// Sizes and offsets from <linux/gpio.h>. It aligns every 64-bit field itself, so they hold on 32-bit ARM too.
const NAME_SIZE = 32;
const CHIP_INFO = { size: 68, label: 32, lines: 64 };
const LINE_INFO = { size: 256, consumer: 32, offset: 64 };
const LINE_REQUEST = { size: 592, consumer: 256, config: 288, numLines: 560, eventBufferSize: 564, fd: 588 };
const LINE_CONFIG = { size: 272, flags: 0, numAttrs: 8, attrs: 32 };
const ATTRIBUTE = { size: 24, id: 0, value: 8, mask: 16 };
const LINE_VALUES = { size: 16, bits: 0, mask: 8 };

const FLAG_INPUT = 1 << 2;
const FLAG_OUTPUT = 1 << 3;
const FLAG_BOTH_EDGES = (1 << 4) | (1 << 5);
const FLAG_PULL = { up: 1 << 8, down: 1 << 9, none: 1 << 10 };
const ATTRIBUTE_FLAGS = 1;
const ATTRIBUTE_OUTPUT_VALUES = 2;

const GPIO = 0xb4;
const GET_CHIP_INFO = readRequest(GPIO, 0x01, CHIP_INFO.size);
const GET_LINE_INFO = exchangeRequest(GPIO, 0x05, LINE_INFO.size);
const GET_LINE = exchangeRequest(GPIO, 0x07, LINE_REQUEST.size);
const SET_CONFIG = exchangeRequest(GPIO, 0x0d, LINE_CONFIG.size);
const GET_VALUES = exchangeRequest(GPIO, 0x0e, LINE_VALUES.size);
const SET_VALUES = exchangeRequest(GPIO, 0x0f, LINE_VALUES.size);

/** Shown by gpioinfo, and in the errors of other programs. */
const CONSUMER = 'node-red-lcd';

const nameAt = (struct: Buffer, at: number): string => struct.toString('utf8', at, at + NAME_SIZE).replace(/\0.*/s, '');

function withFile<T>(file: string, use: (fd: number) => T): T {
  const fd = fs.openSync(file, 'r+');
  try {
    return use(fd);
  } finally {
    fs.closeSync(fd);
  }
}

function findChip(system: System, libc: Libc, spec: GpioSpec): string {
  const chips: (Chip & { file: string })[] = [];
  let denial: Error | undefined;
  for (const name of namesIn(system.path('/dev'), /^gpiochip\d+$/)) {
    const file = system.path(`/dev/${name}`);
    const info = Buffer.alloc(CHIP_INFO.size);
    try {
      withFile(file, (fd) => libc.ioctl(fd, GET_CHIP_INFO, info));
    } catch (error) {
      // It matters only if no other chip is the wanted one.
      if (isDenied(error)) denial ??= explainDenial(error, `/dev/${name}`, 'gpio');
      continue;
    }
    const number = Number(name.replace('gpiochip', ''));
    chips.push({ file, number, label: nameAt(info, CHIP_INFO.label), lineCount: info.readUInt32LE(CHIP_INFO.lines) });
  }
  const chip = chooseChip(system, chips, spec);
  if (!chip) throw denial ?? new NoGpioChip(spec, chips);
  return chip.file;
}

/** There are at most 16 lines, so the upper half of each 64-bit field stays zero. */
function lineConfig(count: number, inputs: number, levels: number): Buffer {
  const attributes = [
    { id: ATTRIBUTE_FLAGS, value: FLAG_OUTPUT },
    { id: ATTRIBUTE_OUTPUT_VALUES, value: levels },
  ];
  const config = Buffer.alloc(LINE_CONFIG.size);
  config.writeUInt32LE(FLAG_INPUT, LINE_CONFIG.flags);
  config.writeUInt32LE(attributes.length, LINE_CONFIG.numAttrs);
  attributes.forEach(({ id, value }, n) => {
    const at = LINE_CONFIG.attrs + n * ATTRIBUTE.size;
    config.writeUInt32LE(id, at + ATTRIBUTE.id);
    config.writeUInt32LE(value, at + ATTRIBUTE.value);
    config.writeUInt32LE(((1 << count) - 1) & ~inputs, at + ATTRIBUTE.mask);
  });
  return config;
}

/** Returns the descriptor that holds the lines. Without `config`, it leaves their direction and level alone. */
function requestLines(libc: Libc, chip: number, lines: GpioLine[], config?: Buffer, queueLength = 0): number {
  const request = Buffer.alloc(LINE_REQUEST.size);
  lines.forEach(({ pin }, n) => request.writeUInt32LE(pin, 4 * n));
  request.write(CONSUMER, LINE_REQUEST.consumer);
  config?.copy(request, LINE_REQUEST.config);
  request.writeUInt32LE(lines.length, LINE_REQUEST.numLines);
  request.writeUInt32LE(queueLength, LINE_REQUEST.eventBufferSize);
  libc.ioctl(chip, GET_LINE, request);
  return request.readInt32LE(LINE_REQUEST.fd);
}

/** Who holds the line, or '' if the kernel has no name for them. Undefined from a kernel before 5.10. */
function findConsumer(libc: Libc, chip: number, pin: number): string | undefined {
  const info = Buffer.alloc(LINE_INFO.size);
  info.writeUInt32LE(pin, LINE_INFO.offset);
  try {
    libc.ioctl(chip, GET_LINE_INFO, info);
    return nameAt(info, LINE_INFO.consumer);
  } catch {
    return undefined;
  }
}

function isRefused(libc: Libc, chip: number, line: GpioLine): boolean {
  try {
    fs.closeSync(requestLines(libc, chip, [line]));
    return false;
  } catch {
    return true;
  }
}

function claim(libc: Libc, chip: number, spec: GpioSpec, config: Buffer, queueLength?: number): number {
  const { lines } = spec;
  try {
    return requestLines(libc, chip, lines, config, queueLength);
  } catch (error) {
    if (!hasCode(error, 'EBUSY') && findConsumer(libc, chip, 0) === undefined) {
      throw new Unavailable(`This kernel is too old for ${gpioName(spec)} through chardev. Set gpioDriver to sysfs`, {
        key: 'oldKernel',
      });
    }
    // The kernel does not say which line it refused, so each is asked for alone. One that a bus has can give EINVAL.
    const busy = hasCode(error, 'EBUSY', 'EINVAL') && lines.find((line) => isRefused(libc, chip, line));
    throw busy ? pinInUse(busy, findConsumer(libc, chip, busy.pin)) : failed(gpioName(spec), error);
  }
}

/** No debouncing is asked for: a Pi's goes by ticks of up to 10 ms, and would swallow a knob's steps. */
export function claimWithEdges(system: System, libc: Libc, spec: InputSpec, queueLength: number): number {
  const config = Buffer.alloc(LINE_CONFIG.size);
  config.writeUInt32LE(FLAG_INPUT | FLAG_BOTH_EDGES | FLAG_PULL[spec.pull], LINE_CONFIG.flags);
  return withFile(findChip(system, libc, spec), (chip) => claim(libc, chip, spec, config, queueLength));
}

const values = Buffer.alloc(LINE_VALUES.size);

function exchangeValues(libc: Libc, fd: number, request: number, mask: number, bits: number): number {
  values.writeUInt16LE(bits, LINE_VALUES.bits);
  values.writeUInt16LE(mask, LINE_VALUES.mask);
  libc.ioctl(fd, request, values);
  return values.readUInt16LE(LINE_VALUES.bits);
}

export const readLevels = (libc: Libc, fd: number, mask: number): number =>
  exchangeValues(libc, fd, GET_VALUES, mask, 0);

export function openChardev(system: System, spec: GpioSpec): Lines {
  const { lines } = spec;
  const libc = loadLibc(system, gpioName(spec));
  const config = lineConfig(lines.length, maskStarting(lines, 'input'), maskStarting(lines, 'high'));
  const fd = withFile(findChip(system, libc, spec), (chip) => claim(libc, chip, spec, config));
  return {
    write: (mask, levels) => void exchangeValues(libc, fd, SET_VALUES, mask, levels),
    read: (mask) => readLevels(libc, fd, mask),
    configure: (inputs, levels) => libc.ioctl(fd, SET_CONFIG, lineConfig(lines.length, inputs, levels)),
    close: () => fs.closeSync(fd),
  };
}
