// What the machine that runs Node-RED has: its buses and serial ports.
import type { Hardware } from '../../../lib/ports/port';
import { button, element } from '../../editor/elements';
import { explainError } from '../../editor/explain';
import { wordIn } from '../../editor/form/fields';
import type { OpenForm, Part } from '../../editor/form/model';
import { request } from '../../editor/server';

type Find = [label: string, settings: Record<string, string | number>];

const KINDS = ['i2c', 'spi', 'uart'] as const;

/** Says `<key>.some` before a button for each find, or `<key>.none`. */
function offer(form: OpenForm, key: string, finds: Find[]): JQuery {
  const buttons = finds.map(([label, settings]) =>
    button(label, () => form.set(settings)).addClass('red-ui-button-small'),
  );
  return element('div', 'lcd-hint lcd-finds', form.context().t(`${key}.${finds.length > 0 ? 'some' : 'none'}`)).append(
    buttons,
  );
}

function listFinds({ i2c, spi, serial }: Hardware): Record<(typeof KINDS)[number], Find[]> {
  return {
    i2c: i2c.map((bus) => [`i2c-${bus}`, { bus }]),
    spi: spi.map(({ bus, chipSelect }) => [`spidev${bus}.${chipSelect}`, { bus, chipSelect }]),
    uart: serial.map((path) => [path, { path }]),
  };
}

export const hardware: Part = {
  kind: 'part',
  when: (context) => KINDS.some((kind) => kind === wordIn(context, 'kind')),
  mount(form) {
    const view = element('div', 'lcd-indented');
    const show = (found: Hardware): void => {
      for (const kind of KINDS) {
        const list = offer(form, `found.${kind}`, listFinds(found)[kind]).appendTo(view);
        list.prop('hidden', wordIn(form.context(), 'kind') !== kind);
        form.onChange((context) => list.prop('hidden', wordIn(context, 'kind') !== kind));
      }
    };
    request<Hardware>('hardware').then(show, (error: unknown) => {
      view.append(element('div', 'lcd-hint', form.context().t('request.failed', { reason: explainError(error) })));
    });
    return view;
  },
};
