// An SSD1306 with 128×64 dots.
import { type Figure, median, rounded } from './figure';
import { drawSpeckles } from './samples';
import { sendEach, timeFromMessage, USUAL_BOARD } from './speed';
import type { Workshop } from './workshop';

const PICTURE_BYTES = 1024;

const RACES = [
  { name: 'I2C 100 kHz', setup: 'oled', i2cHz: 100_000, byteUs: 90, ratio: 1.15 },
  { name: 'I2C 400 kHz', setup: 'oled', i2cHz: 400_000, byteUs: 22.5, ratio: 1.35 },
  { name: 'SPI 8 MHz', setup: 'oledOnSpi', i2cHz: 100_000, byteUs: 1, mostMs: 8 },
] as const;

export async function* oled(workshop: Workshop): AsyncGenerator<Figure> {
  const readings = ['21.5', '21.6'].map((value) => [`Kitchen ${value}`]);
  for (const rival of [undefined, 'oled-i2c-bus'] as const) {
    const [, digit] = await sendEach(workshop, USUAL_BOARD, 'oledText', readings, rival);
    const value = digit?.events.length ?? NaN;
    yield {
      work: 'OLED: a line with one changed digit, I2C',
      rival,
      value,
      unit: 'bytes',
      target: rival ? undefined : 16,
    };
  }
  for (const race of RACES) {
    const { name, setup, i2cHz, byteUs } = race;
    const limitMs = (PICTURE_BYTES * byteUs) / 1000;
    const target = 'ratio' in race ? race.ratio * limitMs : race.mostMs;
    for (const rival of setup === 'oled' ? ([undefined, 'oled-i2c-bus'] as const) : [undefined]) {
      const pictures = Array.from({ length: rival ? 11 : 61 }, (_, n) => drawSpeckles(n, 64));
      const value = median((await sendEach(workshop, { i2cHz }, setup, pictures, rival)).map(timeFromMessage)) / 1000;
      const note = `${rounded(value / limitMs)}× the wire's ${rounded(limitMs)} ms`;
      yield {
        work: `OLED: a picture, ${name}, from the message`,
        rival,
        value,
        unit: 'ms',
        target: rival ? undefined : target,
        note,
      };
    }
  }
}
