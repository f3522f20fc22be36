// GPIO through /sys/class/gpio, for machines without koffi or without the character device.
import fs from 'node:fs';
import type { Edge, Gpio } from 'onoff';
import type { GpioLine, GpioSpec } from '../transfers';
import { gpioName, pinName } from '../names';
import { explainDenial, failed, hasCode, isDenied } from './errors';
import { chooseChip, maskStarting, NoGpioChip, pinInUse, type Chip, type Lines } from './gpio-lines';
import { namesIn, readAttribute, untilWritable, writeAttribute } from './sysfs';
import type { ModuleName, System } from './system';

const FOLDER = '/sys/class/gpio';
const CHIP_NAME = /^gpiochip\d+$/;

/** Here a chip is named after its first line. Its own number shows only in the folder of its device. */
function findChipNumber(chipFolder: string): number | undefined {
  const [name, ...others] = namesIn(`${chipFolder}/device`, CHIP_NAME);
  return name && others.length === 0 ? Number(name.replace('gpiochip', '')) : undefined;
}

function listChips(folder: string): (Chip & { base: number })[] {
  return namesIn(folder, CHIP_NAME).map((name) => ({
    number: findChipNumber(`${folder}/${name}`),
    label: readAttribute(`${folder}/${name}/label`),
    lineCount: Number(readAttribute(`${folder}/${name}/ngpio`)),
    base: Number(readAttribute(`${folder}/${name}/base`)),
  }));
}

function explain(error: unknown, line: GpioLine): Error {
  if (hasCode(error, 'EBUSY')) return pinInUse(line);
  return isDenied(error) ? explainDenial(error, `${pinName(line)} in ${FOLDER}`, 'gpio') : failed(pinName(line), error);
}

/** A pin that is exported already is taken over: an I/O process that was killed leaves its pins so. */
async function claim(folder: string, Pin: typeof Gpio, number: number, line: GpioLine, edge: Edge): Promise<Gpio> {
  const pinFolder = `${folder}/gpio${number}`;
  // onoff would export it too, but then block every display while it waits for udev, and give up too soon.
  if (!fs.existsSync(pinFolder)) writeAttribute(`${folder}/export`, number);
  try {
    await untilWritable(pinFolder, ['direction', 'value', 'active_low', ...(edge === 'none' ? [] : ['edge'])]);
    // "high" and "low" set direction and level in one step, where "out" would drive it low first.
    return new Pin(number, line.start === 'input' ? 'in' : line.start, edge, { activeLow: false });
  } catch (error) {
    writeAttribute(`${folder}/unexport`, number);
    throw error;
  }
}

export function freePin(pin: Gpio & { _poller?: { close(): void } }): void {
  pin.unexport();
  // onoff leaves its native poller open, which would leak 2 kB a pin at every attempt to reconnect.
  pin._poller?.close();
}

function asLines(pins: Gpio[], inputsAtStart: number): Lines {
  let inputs = inputsAtStart;
  const each = (mask: number, act: (pin: Gpio, bit: number) => void): void =>
    pins.forEach((pin, n) => {
      if (mask & (1 << n)) act(pin, 1 << n);
    });
  return {
    write: (mask, levels) => each(mask, (pin, bit) => pin.writeSync(levels & bit ? 1 : 0)),
    read(mask) {
      let levels = 0;
      each(mask, (pin, bit) => (levels |= pin.readSync() * bit));
      return levels;
    },
    configure(wanted, levels) {
      each(inputs ^ wanted, (pin, bit) => pin.setDirection(wanted & bit ? 'in' : levels & bit ? 'high' : 'low'));
      inputs = wanted;
    },
    close: () => pins.forEach(freePin),
  };
}

/** `missing` is a module that would have served instead of onoff. */
export async function claimPins(system: System, spec: GpioSpec, edge: Edge, missing?: ModuleName): Promise<Gpio[]> {
  const folder = system.path(FOLDER);
  const chips = listChips(folder);
  const chip = chooseChip(system, chips, spec);
  if (!chip) throw new NoGpioChip(spec, chips);
  const onoff = system.required('onoff', gpioName(spec), missing);
  const pins: Gpio[] = [];
  for (const line of spec.lines) {
    try {
      pins.push(await claim(folder, onoff.Gpio, chip.base + line.pin, line, edge));
    } catch (error) {
      pins.forEach(freePin);
      throw explain(error, line);
    }
  }
  return pins;
}

export async function openSysfs(system: System, spec: GpioSpec, missing?: ModuleName): Promise<Lines> {
  return asLines(await claimPins(system, spec, 'none', missing), maskStarting(spec.lines, 'input'));
}
