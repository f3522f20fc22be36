// Repeatable noise in a module's memory and modes.
import { type Hd44780, LINE_LAYOUTS } from './chips/hd44780';
import { Ks0078 } from './chips/ks0078';
import { Sa8016 } from './chips/sa8016';
import type { Module } from './module';
import { Vfd } from './vfd/vfd';

/** Returns a whole number below `count`. */
type Random = (count: number) => number;

/** A linear congruential generator, read from its high bits. */
function randomFrom(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

function fill(memory: Uint8Array | Uint16Array, count: number, random: Random): void {
  memory.set(memory.map(() => random(count)));
}

function scrambleVfd(vfd: Vfd, random: Random): void {
  vfd.underline = false;
  vfd.luminance = 25 * (1 + random(4));
  vfd.textLines = 2 + random(3);
  vfd.graphicsMode = random(2) === 1;
  vfd.style = { font: 'ABCDEFabcdef'.charAt(random(12)), pitch: random(2) ? 'P' : 'M', gap: random(2) ? 1 : 2 };
  vfd.drawCharacters();
  fill(vfd.frame.dots, 2, random);
}

function scrambleController(chip: Hd44780, random: Random): void {
  const flag = (): boolean => random(2) === 1;
  fill(chip.ddram, chip instanceof Sa8016 ? 512 : 256, random);
  fill(chip.cgram, 256, random);
  for (const mode of ['inCgram', 'increment', 'autoShift', 'power', 'underline', 'blink', 'eightBit'] as const) {
    chip[mode] = flag();
  }
  chip.address = random(chip.inCgram ? 64 : 128);
  if (!(chip instanceof Vfd)) chip.lines = flag() ? 1 : 2;
  if (chip instanceof Sa8016) {
    chip.blink = false;
    chip.extended = flag();
    chip.fontPage = random(2);
    chip.bias = random(4);
    chip.mirror = random(16);
  } else if (chip instanceof Ks0078) {
    chip.extended = flag();
    chip.fourLines = flag();
    if (chip.fourLines) chip.lines = 4;
  } else {
    chip.tallFont = chip.lines === 1 && flag();
  }
  chip.shift = random(LINE_LAYOUTS[chip.lines].length);
  if (chip instanceof Vfd) scrambleVfd(chip, random);
}

export function scrambleModule({ controllers, parallel }: Module, seed: number): void {
  const random = randomFrom(seed);
  controllers.forEach((controller, unit) => {
    scrambleController(controller, random);
    const pins = parallel[unit];
    if (pins) pins.firstNibble = controller.eightBit || random(2) ? undefined : random(16) << 4;
  });
}

export function scrambleCgram({ controllers }: Module, seed: number): void {
  const random = randomFrom(seed);
  for (const { cgram } of controllers) fill(cgram, 256, random);
}
