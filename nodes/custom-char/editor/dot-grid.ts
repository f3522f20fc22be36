// The grid to draw a glyph on, and the built-in icons to start from. Both only ever write the pattern's text.
import { isBlank } from '../../../lib/settings/errors';
import { CELL_WIDTH } from '../../../lib/scene/cell';
import { findFontGlyph, ICONS } from '../../../lib/text/font';
import { button, element, useArrowKeys } from '../../editor/elements';
import type { OpenForm, Part } from '../../editor/form/model';
import { glyphGlass, countGlyphRows } from '../../editor/glass/samples';
import { drawPicture } from '../../editor/glass/view';
import { formatPattern, readRows } from './pattern';

/** As in the style sheet. */
const ICONS_IN_A_ROW = 9;

const findBit = (index: number): number => 1 << (CELL_WIDTH - 1 - (index % CELL_WIDTH));
const findRow = (index: number): number => Math.floor(index / CELL_WIDTH);

function currentRows(form: OpenForm): number[] {
  const context = form.context();
  return readRows(context.values.pattern, context) ?? Array<number>(countGlyphRows(context.panel)).fill(0);
}

function grid(form: OpenForm): JQuery {
  const { t } = form.context();
  const dots = element('div', 'lcd-dots').attr({ role: 'group', 'aria-label': t('grid.label') });
  const isLit = (index: number, rows = currentRows(form)): boolean =>
    ((rows[findRow(index)] ?? 0) & findBit(index)) !== 0;
  const paint = (index: number, lit: boolean): void => {
    const painted = (bits: number): number => (lit ? bits | findBit(index) : bits & ~findBit(index));
    form.set({
      pattern: formatPattern(currentRows(form).map((bits, y) => (y === findRow(index) ? painted(bits) : bits))),
    });
  };

  let strokeLights = true;
  const dot = (index: number): HTMLElement => {
    const control = Object.assign(document.createElement('button'), { type: 'button' });
    control.ariaLabel = t('grid.dot', { row: findRow(index) + 1, column: (index % CELL_WIDTH) + 1 });
    control.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      // A finger is otherwise tied to the dot where it came down.
      control.releasePointerCapture(event.pointerId);
      strokeLights = !isLit(index);
      paint(index, strokeLights);
    });
    control.addEventListener('pointerenter', ({ buttons }) => {
      if (buttons === 1) paint(index, strokeLights);
    });
    control.addEventListener('click', ({ detail }) => {
      const isFromKeyboard = detail === 0;
      if (isFromKeyboard) paint(index, !isLit(index));
    });
    return control;
  };

  form.onChange(() => {
    const rows = currentRows(form);
    const count = rows.length * CELL_WIDTH;
    if (dots.children().length !== count) {
      useArrowKeys(dots.empty().append(Array.from({ length: count }, (_, index) => dot(index))), CELL_WIDTH);
    }
    dots.children().attr('aria-pressed', (index) => String(isLit(index, rows)));
  });
  return dots;
}

function icons(form: OpenForm): JQuery {
  let suggested = '';
  const choose = (icon: string, rows: readonly number[]): void => {
    const { char } = form.context().values;
    const keepsChar = !isBlank(char) && char !== suggested;
    suggested = icon;
    form.set({ pattern: formatPattern(rows), ...(!keepsChar && { char: icon }) });
  };
  const buttons = ICONS.map((icon) => {
    const rows = findFontGlyph(icon) ?? [];
    return button('', () => choose(icon, rows))
      .attr({ title: icon, 'aria-label': icon })
      .append(drawPicture(glyphGlass([rows])));
  });
  const gallery = element('div', 'lcd-icons').attr({ role: 'group', 'aria-label': form.context().t('grid.icons') });
  return useArrowKeys(gallery.append(buttons), ICONS_IN_A_ROW);
}

export const dotGrid: Part = {
  kind: 'part',
  mount(form) {
    const { t } = form.context();
    const clear = button(t('grid.clear'), () => form.set({ pattern: '' }));
    return element('div', 'lcd-glyph-editor').append(
      element('div').append(element('div', 'lcd-hint', t('grid.label')), grid(form), clear),
      element('div').append(element('div', 'lcd-hint', t('grid.icons')), icons(form)),
    );
  },
};
