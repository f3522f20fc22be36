// A setting means something else on each kind of wiring, so none is carried from one kind to another.
import type { Device } from '../../../lib/drivers/driver';
import { USUAL_PARALLEL_WIRING } from '../../../lib/links/parallel/link';
import { USUAL_SPI_WIRING } from '../../../lib/links/spi-dc/link';
import { isBlank } from '../../../lib/settings/errors';
import type { Source } from '../../../lib/settings/source';
import { element } from '../../editor/elements';
import { wordIn } from '../../editor/form/fields';
import type { Part } from '../../editor/form/model';
import { findDevice, toText } from '../../editor/saved';
import { ALL_LINKS } from './pins';

type Texts = Record<string, string>;

const KINDS = [...new Set(ALL_LINKS.map(({ kind }) => kind))];
/** They take more than a wire, or do nothing without another setting: a newcomer starts without them. */
const EXTRAS = ['backlight', 'rw'];

const listSettings = (kind: string): string[] =>
  ALL_LINKS.filter((link) => link.kind === kind).flatMap((link) => [
    ...Object.keys(link.settings),
    ...link.listPins({}).map(({ setting }) => setting),
  ]);

const BLANKS: Texts = Object.fromEntries(KINDS.flatMap(listSettings).map((name) => [name, '']));

const spell = (wiring: Source): Texts =>
  Object.fromEntries(
    Object.entries(wiring)
      .filter(([name]) => !EXTRAS.includes(name))
      .map(([name, value]) => [name, Array.isArray(value) ? value.join(', ') : toText(value)]),
  );

function suggestForKind(device: Device | undefined, kind: string): Source {
  const usual = device?.driver.suggestWiring(device, false);
  if (usual?.kind === kind) return usual;
  if (kind === 'gpio') return USUAL_PARALLEL_WIRING;
  const links = device?.driver.links.filter((link) => link.kind === kind) ?? [];
  const plain = links.find(({ chosenBy }) => chosenBy === undefined);
  if (plain) return plain.listPins({}).some(({ isRequired }) => isRequired) ? USUAL_SPI_WIRING : {};
  const chosenBy = links[0]?.chosenBy;
  return chosenBy === undefined ? {} : { [chosenBy]: links[0]?.settings[chosenBy]?.options?.[0] };
}

/** The module's usual wiring, with every other setting of the links blank. */
export const suggestSettings = (device: Device): Texts => ({
  ...BLANKS,
  ...spell(device.driver.suggestWiring(device, false)),
});

/** A simulated wiring keeps the settings of the kind that it last had, which is the one that knows most of them. */
function guessKind(values: Source): string | undefined {
  const count = (kind: string): number => new Set(listSettings(kind).filter((name) => !isBlank(values[name]))).size;
  // GPIO has most of SPI's pins too, so it loses a draw.
  const gpioLast = KINDS.toSorted((a, b) => Number(a === 'gpio') - Number(b === 'gpio'));
  return gpioLast.filter((kind) => count(kind) > 0).toSorted((a, b) => count(b) - count(a))[0];
}

/** When the user chooses another kind. While the form is open, one that is chosen again gets its settings back. */
export const kindSwitch: Part = {
  kind: 'part',
  when: () => false,
  mount(form) {
    const kept = new Map<string | undefined, Texts>();
    let before = form.context().values;
    let current: string | undefined;
    form.onChange((context, cause) => {
      const kind = KINDS.find((one) => one === wordIn(context, 'kind'));
      const [left, leftValues] = [current ?? guessKind(before), before];
      [current, before] = [kind ?? current, context.values];
      if (cause !== 'user' || kind === undefined || kind === left) return;
      kept.set(left, Object.fromEntries(Object.keys(BLANKS).map((name) => [name, toText(leftValues[name])])));
      form.set({ ...BLANKS, ...(kept.get(kind) ?? spell(suggestForKind(findDevice(context.display), kind))) });
    });
    return element('div');
  },
};
