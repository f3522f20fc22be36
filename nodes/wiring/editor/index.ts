import { PROFILES } from '../../../lib/drivers/modules';
import { backpackOnI2c } from '../../../lib/links/expander/link';
import { hex, toAddress, toBackpackMap, toDataPins, toPin } from '../../../lib/links/parse';
import { PARALLEL_SETTINGS, USUAL_PARALLEL_WIRING } from '../../../lib/links/parallel/link';
import { WIRING_SETTINGS } from '../../../lib/links/settings';
import type { Setting } from '../../../lib/settings/schema';
import { element } from '../../editor/elements';
import {
  choice,
  declared,
  fromSchema,
  list,
  mayBe,
  onlyIf,
  parsedBy,
  row,
  section,
  text,
  wordIn,
} from '../../editor/form/fields';
import type { Condition, Context, Field, NodeForm, Part } from '../../editor/form/model';
import { isEnv, orUndefined, toText } from '../../editor/saved';
import { hardware, scanner } from './discovery';
import { header } from './header';
import { ALL_LINKS, listLinks, listPinUses, signalsOn } from './pins';

const USUAL_PINS = { rs: String(USUAL_PARALLEL_WIRING.rs), e: String(USUAL_PARALLEL_WIRING.e) };

const common = fromSchema(WIRING_SETTINGS);
const on = (...kinds: string[]): Condition => mayBe('kind', ...kinds);
const isKind =
  (kind: string): Condition =>
  (context) =>
    wordIn(context, 'kind') === kind;

function pinCheck(name: string, parser: (name: string, value: unknown) => unknown, key: string): Field['check'] {
  return (value, context) => {
    const uses = listPinUses(context.values, context.profile);
    const clash = uses.find(({ pin, setting }) => setting === name && signalsOn(pin, uses).length > 1);
    if (!clash) return parsedBy(() => parser(name, value), key)?.(value, context);
    return { text: context.t('problem.twice', { pin: clash.pin, signals: signalsOn(clash.pin, uses).join(' + ') }) };
  };
}

/** The links that the settings may stand for. */
const listCandidates = ({ values, profile }: Context) => (isEnv(values.kind) ? ALL_LINKS : listLinks(values, profile));

/** Those and, since a setting may choose between them, the module's other links of that kind. */
function listRelated(context: Context) {
  const candidates = listCandidates(context);
  const others = (context.profile?.driver.links ?? ALL_LINKS).filter(({ kind }) => kind === candidates[0]?.kind);
  return [...candidates, ...others];
}

/** A setting of the links, shown where the one that is meant has it. */
function linkField(name: string, more?: Partial<Field>): Field {
  const findIn = (links: typeof ALL_LINKS): Setting | undefined =>
    links.find(({ settings }) => name in settings)?.settings[name];
  const find = (context: Context): Setting | undefined => findIn(listRelated(context));
  const first = findIn(ALL_LINKS);
  if (!first) throw new Error(`no link declares ${name}`);
  return declared(name, first, { when: (context) => find(context) !== undefined, ...more }, find);
}

function pin(name: string): Field {
  const findRole = (link: (typeof ALL_LINKS)[number], { values }: Context) =>
    link.listPins(values).find(({ setting }) => setting === name);
  const isRequired = (context: Context): boolean => {
    const links = listCandidates(context);
    return links.length > 0 && links.every((link) => findRole(link, context)?.isRequired && link.chosenBy !== name);
  };
  const when: Condition = (context) => {
    // A backpack has pins of its own.
    const links = mayBe('backpack', '')(context) ? listRelated(context) : listCandidates(context);
    return links.some((link) => findRole(link, context));
  };
  return text(name, { check: pinCheck(name, toPin, 'pin'), when, required: isRequired });
}

function listBackpacks(context: Context): string[] {
  const links = hasBackpack(context) ? listRelated(context) : [backpackOnI2c];
  const names = links.flatMap(({ settings: { backpack } }) =>
    backpack ? [...(backpack.fallback === undefined ? [''] : []), ...(backpack.options ?? []).map(String)] : [],
  );
  const unique = [...new Set(names)];
  return unique.toSorted((a, b) => Number(b === '') - Number(a === ''));
}

const hasBackpack: Condition = (context) => listRelated(context).some(({ settings }) => 'backpack' in settings);
const suggestAddress = ({ profile = PROFILES[0] }: Context): string => hex(profile.address);

/** GPIO needs these two pins, but on SPI a filled-in RS means a fourth wire: so they come and go with the kind. */
const usualPins: Part = {
  kind: 'part',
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

const simulatedTip: Part = {
  kind: 'part',
  when: isKind('simulated'),
  mount: (form) => element('div', 'form-tips', form.context().t('simulatedTip')),
};

function label(context: Context): string {
  const setting = (name: string, fallback: string): string => toText(context.values[name]) || fallback;
  const address =
    orUndefined(() => hex(toAddress('address', context.values.address))) ?? setting('address', suggestAddress(context));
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
    common('kind', { initial: 'simulated' }),
    simulatedTip,
    linkField('bus'),
    linkField('chipSelect'),
    linkField('path'),
    hardware,
    linkField('baud'),
    ...onlyIf(
      on('i2c'),
      text('address', {
        fallback: suggestAddress,
        check: parsedBy((value) => toAddress('address', value), 'address'),
        // As text, the number 39 could be hex or decimal.
        show: (saved) => (typeof saved === 'number' ? hex(saved) : undefined),
      }),
      scanner,
    ),
    ...onlyIf(
      hasBackpack,
      choice('backpack', listBackpacks),
      text('map', {
        control: 'lines',
        when: mayBe('backpack', 'custom'),
        required: (context) => wordIn(context, 'backpack') === 'custom',
        fallback: 'rs=0, rw=1, e=2, d4=4, d5=5, d6=6, d7=7, backlight=3',
        check: parsedBy((value) => toBackpackMap('map', value), 'map', { detailed: true }),
      }),
    ),
    row('control', pin('rs'), pin('e'), pin('rw'), pin('e2'), pin('selectPin')),
    list('data', {
      when: on('gpio'),
      fallback: PARALLEL_SETTINGS.data.fallback.join(),
      check: pinCheck('data', toDataPins, 'data'),
    }),
    row('extra', pin('backlight'), pin('reset'), pin('busy')),
    common('readBack', {
      when: (context) => on('', 'simulated', 'i2c', 'gpio', 'uart')(context) && context.panel?.isReadable !== false,
    }),
    section(
      'more',
      fromSchema(PARALLEL_SETTINGS)('handshake', { when: on('gpio') }),
      linkField('speedHz'),
      ...onlyIf(
        on('i2c', 'gpio', 'spi', 'uart'),
        row('pwm', common('pwmChannel'), common('pwmChip')),
        common('backlightActiveLow'),
      ),
      ...onlyIf(
        (context) => listRelated(context).some((link) => link.listPins(context.values).length > 0),
        common('gpioDriver'),
        common('gpioChip'),
      ),
    ),
    header,
    usualPins,
  ],
};
