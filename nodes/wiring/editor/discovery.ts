// What the machine that runs Node-RED has: its buses and serial ports, and on request the backpacks on a bus.
import { isBlank, describeError } from '../../../lib/settings/errors';
import { readNumber } from '../../../lib/settings/values';
import type { Hardware } from '../../../lib/ports/port';
import { hex } from '../../../lib/links/parse';
import { button, element, requestButton } from '../../editor/elements';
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
      view.append(element('div', 'lcd-hint', form.context().t('request.failed', { reason: describeError(error) })));
    });
    return view;
  },
};

export const scanner: Part = {
  kind: 'part',
  mount(form) {
    const { t } = form.context();
    const output = element('div')
      .attr('aria-live', 'polite')
      .append(element('div', 'lcd-hint', t('scan.hint')));
    const scan = async (): Promise<JQuery[]> => {
      const typed = form.context().values.bus;
      const bus = isBlank(typed) ? 1 : readNumber(typed);
      if (bus === undefined) throw new Error(t('scan.needsNumber'));
      const addresses = (await request<{ addresses: number[] }>('scan', { bus })).addresses.map(hex);
      return [
        offer(
          form,
          'scan',
          addresses.map((address) => [address, { address }]),
        ),
      ];
    };
    return element('div', 'lcd-indented').append(requestButton(t, t('scan.button'), output, scan), output);
  },
};
