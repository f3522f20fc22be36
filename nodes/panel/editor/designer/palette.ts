// The kinds of element that the display can show.
import { ELEMENT_TYPES, type ElementType, NEEDS_DOTS } from '../../../../lib/layout/elements';
import { element, useArrowKeys } from '../../../editor/elements';
import { createDraft } from './new-elements';
import { offer } from './offer';
import type { Artboard } from './artboard';
import type { Workbench } from './workbench';

const ICONS: Record<ElementType, string> = {
  text: 'font',
  value: 'thermometer-half',
  clock: 'clock-o',
  bar: 'battery-half',
  'big-number': 'hashtag',
  sparkline: 'area-chart',
  gauge: 'tachometer',
  qr: 'qrcode',
  image: 'picture-o',
  line: 'minus',
  box: 'square-o',
};

export const createTypeIcon = (type: ElementType | undefined): JQuery =>
  element('i', `fa fa-${type ? ICONS[type] : 'question'}`).attr('aria-hidden', 'true');

export function createPalette(bench: Workbench, artboard: Artboard): JQuery {
  const { t, panel } = bench;
  const tools = ELEMENT_TYPES.filter((type) => panel.dots ?? !NEEDS_DOTS.includes(type)).map((type) => {
    const caption = t(`type.${type}`);
    const tool = element('button', 'lcd-tool')
      .attr({ title: t(`about.${type}`), 'data-type': type })
      .append(createTypeIcon(type), element('span', '', caption));
    return offer(tool, bench, artboard, { caption, create: () => createDraft(type, t) });
  });
  const palette = element('div', 'lcd-palette').attr({ role: 'toolbar', 'aria-label': t('elements') });
  return useArrowKeys(palette.append(tools), 1);
}
