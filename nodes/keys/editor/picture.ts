// The header with the keys on it, beside the display's own pins.
import { element, warning } from '../../editor/elements';
import { wordIn } from '../../editor/form/fields';
import type { Part } from '../../editor/form/model';
import { drawHeader, isOnHeader } from '../../wiring/editor/header-table';
import { listDisplayPins, listKeyPins } from './pins';

export const picture: Part = {
  kind: 'part',
  mount(form) {
    const view = element('div');
    form.onChange((context) => {
      const { t } = context;
      const own = listKeyPins(context);
      const isToSupply = wordIn(context, 'pull') === 'down';
      const warnings = [
        t(isToSupply ? 'volts.supply' : 'volts.ground'),
        ...own.filter(({ pin }) => !isOnHeader(pin)).map(({ pin }) => t('problem.offHeader', { pin })),
      ];
      const common = { signal: t('common'), to: isToSupply ? (3.3 as const) : ('ground' as const) };
      view.empty().append(warnings.map(warning), drawHeader([...own, ...listDisplayPins(context)], [common]));
    });
    return view;
  },
};
