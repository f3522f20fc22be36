// The settings of an lcd-wiring, made into the Wiring of one device. Settings of other links are ignored.
import type { Device } from '../drivers/driver';
import type { GpioLine, PortSpec } from '../ports/transfers';
import { InputError, isBlank, formatChoices } from '../settings/errors';
import { readSettings } from '../settings/schema';
import type { Source } from '../settings/source';
import { isHeaderChip, listBusPins } from './bus-pins';
import type { LinkType, Wiring, WiringKind } from './link';
import { hex } from './parse';
import { parsePinRole, refuseRepeatedPins } from './pins';
import { WIRING_SETTINGS } from './settings';

const INTERFACE_NAMES = { i2c: 'I2C', gpio: 'parallel bus', spi: 'SPI of its own', uart: 'UART' };

export const findLinkType = (links: readonly LinkType[], kind: string, source: Source): LinkType | undefined =>
  links.find((link) => link.kind === kind && (link.chosenBy === undefined || !isBlank(source[link.chosenBy])));

function refuseKind({ chip, links }: Device['driver'], kind: WiringKind): InputError {
  const titles = new Set(links.map(({ title }) => title));
  return new InputError(`the ${chip} has no ${INTERFACE_NAMES[kind]}: use ${formatChoices([...titles])}`, {
    key: 'lacksKind',
    values: { chip, kind: kind.toUpperCase() },
  });
}

function parseLines(link: LinkType, source: Source, chip: string): GpioLine[] {
  const roles = link.listPins(source);
  if (link.kind !== 'i2c' && !isBlank(source.busy) && !roles.some(({ setting }) => setting === 'busy')) {
    const poll = link.kind === 'gpio' ? ', or wire rw and turn on readBack to poll its busy flag' : '';
    throw new InputError(`the ${chip} has no busy pin: leave busy blank${poll}`, {
      key: 'lacksBusy',
      values: { chip },
    });
  }
  const lines = roles.flatMap((role) => parsePinRole(role, source));
  refuseRepeatedPins(lines);
  return lines;
}

/** Most kernels hand such a pin out, and its bus is then dead until a reboot. */
function refuseBusPins(spec: PortSpec, readBack: boolean): void {
  const { chip, lines = [] } = spec.gpio ?? {};
  if (!isHeaderChip(chip)) return;
  for (const { pin, signal } of listBusPins(spec, readBack)) {
    const line = lines.find((one) => one.pin === pin);
    if (!line) continue;
    const isPwm = signal === 'PWM';
    const holder = isPwm ? 'PWM channel' : `bus (${signal})`;
    const otherwise = isPwm ? ', or set pwmPin to the pin that your overlay gives the channel' : '';
    throw new InputError(
      `GPIO pin ${pin} belongs to this wiring's own ${holder}, so ${line.signal} cannot have it: choose another pin${otherwise}`,
      { key: isPwm ? 'pwmPin' : 'busPin', values: { pin, signal, use: line.signal } },
    );
  }
}

function describeSpec({ i2c, spi, uart, gpio }: PortSpec): string {
  if (i2c) return `I2C ${i2c.bus}, ${hex(i2c.address)}`;
  if (spi) return `SPI ${spi.bus}.${spi.chipSelect}`;
  if (uart) return `${uart.path}, ${uart.baud} baud`;
  const lines = gpio?.lines ?? [];
  const strobe = lines.find(({ signal }) => signal === 'E' || signal === '/WR');
  const width = lines.filter(({ signal }) => /^D\d$/.test(signal)).length;
  return `GPIO, ${width} bits, ${strobe?.signal ?? 'E'} on pin ${strobe?.pin ?? '?'}`;
}

export const isSimulatedWiring = (own: Source): boolean => readSettings(WIRING_SETTINGS, { own }).kind === 'simulated';

/** The kind `simulated` stands for the usual way to connect the device. */
export function parseWiring(source: Source, device: Device): Wiring {
  const { driver } = device;
  const settings = readSettings(WIRING_SETTINGS, { own: source });
  const { kind, readBack } = settings;
  if (kind === 'simulated') return parseWiring({ ...driver.suggestWiring(device, readBack), readBack }, device);
  const link = findLinkType(driver.links, kind, source);
  if (!link) throw refuseKind(driver, kind);
  const framing = link.connect(source, device);
  const { backlightActiveLow, pwmChannel, gpioDriver, gpioChip } = settings;
  const lines = parseLines(link, source, driver.chip);
  const backlight = lines.find(({ signal }) => signal === 'backlight');
  if (backlight && backlightActiveLow) backlight.start = 'low';

  const spec: PortSpec = { ...framing.spec };
  if (lines.length > 0) spec.gpio = { driver: gpioDriver, chip: gpioChip, lines };
  if (pwmChannel !== undefined) spec.pwm = { chip: settings.pwmChip, channel: pwmChannel, pin: settings.pwmPin };
  refuseBusPins(spec, readBack);
  const lights = framing.backpack?.lights.length ?? 0;
  return {
    ...framing,
    kind,
    spec,
    readBack,
    backlightActiveLow,
    light: spec.pwm || framing.lightChip ? 'dimmed' : lights > 0 || backlight ? 'switched' : 'fixed',
    hasColor: framing.lightChip?.hasColor ?? lights === 3,
    description: describeSpec(spec),
  };
}
