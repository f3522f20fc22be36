import { BACKPACKS } from '../../../lib/links/backpacks';
import { hex, toAddress, toBackpackMap, toDataPins, toPin } from '../../../lib/links/parse';
import { element } from '../../editor/elements';
import {
  choice,
  flag,
  integer,
  list,
  mayBe,
  onlyIf,
  parsedBy,
  row,
  section,
  text,
  wordIn,
} from '../../editor/form/fields';
import type { Condition, Context, Field, NodeForm, Panel } from '../../editor/form/model';
import { isEnv, orUndefined, textOf } from '../../editor/saved';
import { hardware, scanner } from './discovery';
import { header } from './header';
import { pinUsesOf, signalsOn, USUAL_DATA_PINS } from './pins';

const KINDS = ['simulated', 'i2c', 'gpio', 'spi', 'uart'];
const BUS_NUMBER = { min: 0, max: 255 };
/** With the usual data pins, the wiring of most tutorials. */
const USUAL_PINS = { rs: '25', e: '24' };

const on = (...kinds: string[]): Condition => mayBe('kind', ...kinds);
const isKind =
  (kind: string): Condition =>
  (context) =>
    wordIn(context, 'kind') === kind;

function pinCheck(name: string, parser: (name: string, value: unknown) => unknown, key: string): Field['check'] {
  return (value, context) => {
    const uses = pinUsesOf(context.values);
    const clash = uses.find(({ pin, setting }) => setting === name && signalsOn(pin, uses).length > 1);
    if (!clash) return parsedBy(() => parser(name, value), key)?.(value, context);
    return { text: context.t('problem.twice', { pin: clash.pin, signals: signalsOn(clash.pin, uses).join(' + ') }) };
  };
}

const pin = (name: string, more?: Partial<Field>): Field =>
  text(name, { check: pinCheck(name, toPin, 'pin'), ...more });

function backpacksOf(context: Context): string[] {
  const all = Object.entries(BACKPACKS);
  const names = (onSpi: boolean) =>
    all.filter(([, { expander }]) => (expander === '74hc595') === onSpi).map(([name]) => name);
  if (isEnv(context.values.kind)) return ['', ...names(false), ...names(true), 'custom'];
  return [...(isKind('spi')(context) ? ['', ...names(true)] : names(false)), 'custom'];
}

/** GPIO needs these two pins, but on SPI a filled-in RS means a fourth wire: so they come and go with the kind. */
const usualPins: Panel = {
  kind: 'panel',
  when: () => false,
  mount(form) {
    let wasGpio = isKind('gpio')(form.context());
    let offered: [string, string][] = [];
    form.onChange((context) => {
      if (isKind('gpio')(context) === wasGpio) return;
      wasGpio = !wasGpio;
      if (wasGpio) offered = Object.entries(USUAL_PINS).filter(([name]) => context.values[name] === '');
      const untouched = offered.filter(([name, usual]) => wasGpio || context.values[name] === usual);
      form.set(Object.fromEntries(untouched.map(([name, usual]) => [name, wasGpio ? usual : ''])));
    });
    return element('div');
  },
};

const simulatedTip: Panel = {
  kind: 'panel',
  when: isKind('simulated'),
  mount: (form) => element('div', 'form-tips', form.context().t('simulatedTip')),
};

const hasRs: Condition = (context) => on('gpio')(context) || (on('spi')(context) && mayBe('backpack', '')(context));

function label(context: Context): string {
  const setting = (name: string, fallback: string): string => textOf(context.values[name]) || fallback;
  const address = orUndefined(() => hex(toAddress('address', context.values.address))) ?? setting('address', '0x27');
  const labels = new Map([
    ['i2c', `I2C ${setting('bus', '1')}, ${address}`],
    ['gpio', `GPIO, RS ${setting('rs', '?')}, E ${setting('e', '?')}`],
    ['spi', `SPI ${setting('bus', '0')}.${setting('chipSelect', '0')}`],
    ['uart', setting('path', '/dev/serial0')],
  ]);
  return labels.get(wordIn(context, 'kind')) ?? (isEnv(context.values.kind) ? setting('kind', '') : context.t('label'));
}

export const wiring: NodeForm = {
  type: 'lcd-wiring',
  isConfig: true,
  label,
  items: [
    text('name'),
    choice('kind', KINDS, { initial: 'simulated' }),
    simulatedTip,
    integer('bus', BUS_NUMBER, { when: on('i2c', 'spi'), fallback: (context) => (isKind('spi')(context) ? 0 : 1) }),
    integer('chipSelect', BUS_NUMBER, { when: on('spi'), fallback: 0 }),
    text('path', { when: on('uart'), fallback: '/dev/serial0' }),
    hardware,
    choice('baud', ['9600', '19200', '38400'], { when: on('uart') }),
    ...onlyIf(
      on('i2c'),
      text('address', {
        fallback: '0x27',
        check: parsedBy((value) => toAddress('address', value), 'address'),
        // As text, the number 39 could be hex or decimal.
        show: (saved) => (typeof saved === 'number' ? hex(saved) : undefined),
      }),
      scanner,
    ),
    ...onlyIf(
      on('i2c', 'spi'),
      choice('backpack', backpacksOf),
      text('map', {
        control: 'lines',
        when: mayBe('backpack', 'custom'),
        required: (context) => wordIn(context, 'backpack') === 'custom',
        fallback: 'rs=0, rw=1, e=2, d4=4, d5=5, d6=6, d7=7, backlight=3',
        check: parsedBy((value) => toBackpackMap('map', value), 'map', { detailed: true }),
      }),
    ),
    row(
      'control',
      pin('rs', { when: hasRs, required: isKind('gpio') }),
      ...onlyIf(on('gpio'), pin('e', { required: isKind('gpio') }), pin('rw'), pin('e2')),
    ),
    list('data', { when: on('gpio'), fallback: USUAL_DATA_PINS, check: pinCheck('data', toDataPins, 'data') }),
    row(
      'extra',
      pin('backlight', { when: on('gpio', 'spi') }),
      ...onlyIf(on('gpio', 'spi', 'uart'), pin('reset'), pin('busy')),
    ),
    flag('readBack', { when: on('', 'simulated', 'i2c', 'gpio', 'uart') }),
    section(
      'more',
      choice('handshake', ['m68', 'i80'], { when: on('gpio') }),
      integer('speedHz', { min: 1000, max: 10_000_000 }, { when: on('spi') }),
      ...onlyIf(
        on('i2c', 'gpio', 'spi', 'uart'),
        row('pwm', integer('pwmChannel', BUS_NUMBER), integer('pwmChip', BUS_NUMBER, { fallback: 0 })),
      ),
      ...onlyIf(on('gpio', 'spi', 'uart'), choice('gpioDriver', ['auto', 'chardev', 'sysfs']), text('gpioChip')),
    ),
    header,
    usualPins,
  ],
};
