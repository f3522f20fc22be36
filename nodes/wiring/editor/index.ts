import { PROFILES } from '../../../lib/drivers/modules';
import { isHeaderChip } from '../../../lib/links/bus-pins';
import { backpackOnI2c } from '../../../lib/links/expander/link';
import { hex, toAddress, toBackpackMap, toDataPins, toPin } from '../../../lib/links/parse';
import { PARALLEL_SETTINGS } from '../../../lib/links/parallel/link';
import { WIRING_SETTINGS } from '../../../lib/links/settings';
import { isBlank } from '../../../lib/settings/errors';
import type { Setting } from '../../../lib/settings/schema';
import { element, warning } from '../../editor/elements';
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
import {
  type Condition,
  type Context,
  type Field,
  findProblem,
  listFields,
  type NodeForm,
  type Part,
} from '../../editor/form/model';
import { isEnv, orUndefined, toText } from '../../editor/saved';
import { hardware } from './discovery';
import { header } from './header';
import { kindSwitch } from './kinds';
import { explainMismatch } from './mismatch';
import { ALL_LINKS, listLinks, listPinUses, signalsOn } from './pins';
import { scanner } from './scanner';

const common = fromSchema(WIRING_SETTINGS);
const on = (...kinds: string[]): Condition => mayBe('kind', ...kinds);
const isKind =
  (kind: string): Condition =>
  (context) =>
    wordIn(context, 'kind') === kind;

function pinCheck(name: string, parser: (name: string, value: unknown) => unknown, key: string): Field['check'] {
  return (value, context) => {
    const hasBusPins = isHeaderChip(toText(context.values.gpioChip));
    const uses = listPinUses(context.values, context.profile).filter(({ setting }) => hasBusPins || setting);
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
  const findOwn = (context: Context) =>
    context.profile &&
    listRelated(context)
      .map((link) => findRole(link, context))
      .find(Boolean);
  const label: Field['label'] = (context) => (['rs', 'e', 'rw'].includes(name) ? findOwn(context)?.signal : undefined);
  const hint: Field['hint'] = (context) => {
    const { t } = context;
    const signal = label(context) ?? t(`field.${name}`);
    const tiedTo = listRelated(context)
      .map((link) => findRole(link, context)?.tiedTo)
      .find(Boolean);
    if (tiedTo && !isRequired(context)) return t(`pinHint.${tiedTo}`, { signal });
    if (listRelated(context).some(({ chosenBy }) => chosenBy === name)) return t('pinHint.threeWires');
    return name === 'e2' ? t('pinHint.e2') : undefined;
  };
  return text(name, { check: pinCheck(name, toPin, 'pin'), when, required: isRequired, label, hint });
}

function listBackpacks(context: Context): string[] {
  const links = hasBackpack(context) ? listRelated(context) : [backpackOnI2c];
  const names = links.flatMap(({ settings: { backpack } }) =>
    backpack ? [...(backpack.fallback === undefined ? [''] : []), ...(backpack.options ?? []).map(String)] : [],
  );
  const unique = [...new Set(names)];
  return unique.toSorted((a, b) => Number(b === '') - Number(a === ''));
}

const hasSetting = (context: Context, name: string): boolean =>
  listRelated(context).some(({ settings }) => name in settings);
const hasBackpack: Condition = (context) => hasSetting(context, 'backpack');
/** Glass that glows has none, but what is set is acted on, and so it shows. */
const mayHaveBacklight: Condition = ({ panel, values }) =>
  (panel?.glass ?? 'lcd') === 'lcd' || !isBlank(values.pwmChannel) || !isBlank(values.backlight);
const suggestAddress = ({ profile = PROFILES[0] }: Context): string => hex(profile.address);

const checkKind: Field['check'] = (value, context) => {
  const { profile, t } = context;
  const kind = wordIn(context, 'kind');
  const kinds = [...new Set(profile?.driver.links.map((link): string => link.kind))];
  if (!profile || kind === 'simulated' || kinds.includes(kind)) return common('kind').check?.(value, context);
  return { text: t('problem.lacksKind', { kinds: kinds.map((one) => t(`kindName.${one}`)).join(', ') }) };
};

/** Where a field says what is wrong, that is enough. */
const mismatch: Part = {
  kind: 'part',
  mount(form) {
    const view = warning('');
    form.onChange((context) => {
      const isSaid = listFields(wiring.items).some((field) => findProblem(field, context));
      const reason = isSaid ? undefined : explainMismatch(context.values, context.display);
      view.text(reason === undefined ? '' : context.t('mismatch', { reason }));
    });
    return view;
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
    common('kind', { initial: 'simulated', check: checkKind }),
    mismatch,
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
    header,
    section(
      'wiring',
      common('readBack', {
        when: (context) =>
          on('', 'simulated', 'i2c', 'gpio', 'uart')(context) && (!context.panel || context.panel.isReadable === true),
      }),
      fromSchema(PARALLEL_SETTINGS)('handshake', {
        // A module that lacks it refuses it, so it shows while it is set.
        when: (context) =>
          on('gpio')(context) &&
          (hasSetting(context, 'handshake') || !['', 'm68'].includes(wordIn(context, 'handshake'))),
      }),
      linkField('speedHz'),
      ...onlyIf(
        (context) => on('i2c', 'gpio', 'spi', 'uart')(context) && mayHaveBacklight(context),
        row('pwm', common('pwmChannel'), common('pwmChip'), common('pwmPin')),
        common('backlightActiveLow'),
      ),
      ...onlyIf(
        (context) => listRelated(context).some((link) => link.listPins(context.values).length > 0),
        common('gpioDriver'),
        common('gpioChip'),
      ),
    ),
    kindSwitch,
  ],
};
