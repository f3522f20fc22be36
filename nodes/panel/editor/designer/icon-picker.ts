// The built-in icons, as the glass shows them, to put into a text box at its caret.
import type { GlassColor } from '../../../../lib/preview/render';
import { findFontGlyph, ICONS } from '../../../../lib/text/font';
import { element, iconButton, useArrowKeys } from '../../../editor/elements';
import { glyphGlass } from '../../../editor/glass/samples';
import { GlassView } from '../../../editor/glass/view';
import type { Translate } from '../../../editor/strings';

const COLUMNS = 9;
/** Pixels a dot. */
const SCALE = 2;
const SIGNS = Array.from('°←→↑↓');

/** Puts its button after `input`, and gives the grid that the button opens. */
export function createIconPicker(input: JQuery, t: Translate, color?: GlassColor): JQuery {
  const grid = element('div', 'lcd-icon-grid')
    .attr({ role: 'group', 'aria-label': t('icons') })
    .prop('hidden', true);
  const show = (isOpen: boolean): void => {
    grid.prop('hidden', !isOpen);
    toggle.attr('aria-expanded', String(isOpen));
  };
  const insert = (icon: string): void => {
    const box = input[0] as HTMLInputElement;
    box.setRangeText(icon, box.selectionStart ?? 0, box.selectionEnd ?? 0, 'end');
    show(false);
    input.trigger('input').trigger('focus');
  };
  const createButton = (icon: string): JQuery =>
    element('button')
      .attr({ type: 'button', title: icon, 'aria-label': icon })
      .append(new GlassView().show(glyphGlass([findFontGlyph(icon)]), color, SCALE).element)
      .on('click', () => insert(icon));
  const toggle = iconButton('smile-o', t('icons'), () => {
    if (grid.is(':empty')) useArrowKeys(grid.append([...ICONS, ...SIGNS].map(createButton)), COLUMNS);
    show(Boolean(grid.prop('hidden')));
    grid.children('[tabindex=0]').trigger('focus');
  });
  input.after(toggle.attr('aria-expanded', 'false'));
  return grid.on('keydown', (event) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    show(false);
    toggle.trigger('focus');
  });
}
