// What the inspector shows while no element is selected: the page's settings, and pages to start from.
import { LAYOUT_PAGE } from '../../../../lib/layout/parse';
import { previewPage } from '../../../../lib/layout/preview';
import { capture } from '../../../../lib/preview/capture';
import { element, useArrowKeys } from '../../../editor/elements';
import { GlassView } from '../../../editor/glass/view';
import { combine, createLine, declareField, type Piece, type Subject } from './settings-grid';
import { listStarters, type Starter } from './starters';
import { hasTwin, namePage } from './tabs';
import type { Workbench } from './workbench';

/** Pixels a dot; at this the dots have no gaps between them. */
const THUMBNAIL_SCALE = 2;

/** It fills an empty page, and else becomes a new one. */
function createStarterButton(bench: Workbench, { id, elements }: Starter): JQuery {
  const { layout, panel, color, t } = bench;
  const name = t(`starter.${id}`);
  const glass = capture(panel, previewPage(panel, elements).frame);
  const start = (): void => {
    if (layout.page.elements.length > 0) bench.addPage({ name: name.toLowerCase(), elements });
    else if (layout.hasRoomFor(0, elements.length)) layout.editPage({ elements });
    else bench.sayLimits();
  };
  return element('button')
    .attr({ type: 'button', 'aria-label': name })
    .append(new GlassView().show(glass, color, THUMBNAIL_SCALE).element, element('span', '', name))
    .on('click', start);
}

function createStarters(bench: Workbench): Piece {
  const { layout, panel, t } = bench;
  const title = element('h4');
  const buttons = listStarters(panel, t).map((starter) => createStarterButton(bench, starter));
  return {
    element: element('div').append(title, useArrowKeys(element('div', 'lcd-starters').append(buttons), 2)),
    update: () => title.text(t(layout.page.elements.length > 0 ? 'starter.add' : 'starter.fill')),
  };
}

export function createPageSettings(subject: Subject): Piece {
  const { bench } = subject;
  const { layout, t } = bench;
  const name = declareField('name', LAYOUT_PAGE.name, { fallback: () => namePage({}, layout.pageIndex) });
  const unique: typeof name = {
    ...name,
    checksBlank: true,
    check: (value, context) =>
      hasTwin(layout.pages, layout.pageIndex) ? { text: t('problem.twin') } : name.check?.(value ?? '', context),
  };
  const line = createLine(subject, [unique, declareField('seconds', LAYOUT_PAGE.seconds)]);
  return combine(element('div'), [line, createStarters(bench)]);
}
