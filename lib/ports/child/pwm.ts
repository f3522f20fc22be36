import fs from 'node:fs';
import { PortError } from '../errors';
import { pwmName, type Part } from '../names';
import { explainDenial, failed, hasCode, isDenied } from './errors';
import { readAttribute, untilWritable, writeAttribute } from './sysfs';
import type { System } from './system';

/** 1 kHz: no flicker, and slow enough for any backlight transistor. */
const PERIOD_NS = 1_000_000;

const chipFolder = (chip: number): string => `/sys/class/pwm/pwmchip${chip}`;

function explain(error: unknown, spec: Part<'pwm'>): Error {
  if (isDenied(error)) return explainDenial(error, chipFolder(spec.chip), 'gpio');
  if (hasCode(error, 'EBUSY')) {
    return new PortError(
      `${pwmName(spec)} is in use by a kernel driver. Choose another channel, or remove that overlay`,
      { key: 'pwmInUse' },
    );
  }
  if (!hasCode(error, 'ENOENT', 'ENODEV')) return failed(pwmName(spec), error);
  return new PortError(
    `${pwmName(spec)} is not enabled. Add "dtoverlay=pwm-2chan" to /boot/firmware/config.txt and reboot, or correct the numbers: on a Pi 5, GPIO 18 and 19 are channels 2 and 3`,
    { key: 'noPwm', values: { channel: spec.channel } },
  );
}

/** It outlives the program that set it, and "inversed" would turn the brightness upside down. */
function resetPolarity(folder: string): void {
  const file = `${folder}/polarity`;
  if (!fs.existsSync(file) || readAttribute(file) === 'normal') return;
  // Most drivers change it only while the channel is off.
  writeAttribute(`${folder}/enable`, 0);
  writeAttribute(file, 'normal');
}

/** A channel of the kernel's PWM. It has no close: it stays exported, so that the backlight keeps its level. */
export class Pwm {
  private constructor(
    private readonly folder: string,
    private readonly spec: Part<'pwm'>,
  ) {}

  static async open(system: System, spec: Part<'pwm'>): Promise<Pwm> {
    const chip = system.path(chipFolder(spec.chip));
    const folder = `${chip}/pwm${spec.channel}`;
    try {
      if (!fs.existsSync(folder)) writeAttribute(`${chip}/export`, spec.channel);
      await untilWritable(folder, ['period', 'duty_cycle', 'enable']);
      // The kernel refuses a period that is shorter than the duty cycle.
      if (Number(readAttribute(`${folder}/duty_cycle`)) > PERIOD_NS) writeAttribute(`${folder}/duty_cycle`, 0);
      writeAttribute(`${folder}/period`, PERIOD_NS);
      resetPolarity(folder);
    } catch (error) {
      throw explain(error, spec);
    }
    return new Pwm(folder, spec);
  }

  set(duty: number): void {
    try {
      writeAttribute(`${this.folder}/duty_cycle`, Math.round(duty * PERIOD_NS));
      writeAttribute(`${this.folder}/enable`, 1);
    } catch (error) {
      throw explain(error, this.spec);
    }
  }
}
