// A value's `map`: which word is shown for which value.
import { LIMITS } from '../../../../lib/layout/limits';
import { isRecord } from '../../../../lib/settings/source';
import { button, element, iconButton } from '../../../editor/elements';
import { toText } from '../../../editor/saved';
import type { Draft } from '../drafts';
import type { Piece, Subject } from './settings-grid';

export function createMapEditor(subject: Subject): Piece {
  const { t, layout } = subject.bench;
  const rows = element('div');
  const read = (): Draft[] => {
    const { map } = subject.read();
    return Array.isArray(map) ? map.filter(isRecord) : [];
  };
  const write = (map: Draft[], gesture?: string): void =>
    subject.write({ map: map.length > 0 ? map : undefined }, gesture);
  const add = button(t('map.add'), () => {
    write([...read(), { value: '', text: '' }]);
    rows.children().last().children().first().trigger('focus');
  });
  const createBox = (index: number, part: 'value' | 'text'): JQuery => {
    const box = $('<input type="text" autocomplete="off" spellcheck="false">');
    return box
      .attr({ placeholder: t(`map.${part}`), 'aria-label': t(`map.${part}`), name: part })
      .on('input', () => write(read().with(index, { ...read()[index], [part]: box.val() }), 'map'))
      .on('blur', () => layout.endGesture());
  };
  const createRow = (index: number): JQuery => {
    const remove = iconButton('times', t('map.remove'), () => {
      add.prop('disabled', false).trigger('focus');
      write(read().toSpliced(index, 1));
    });
    const arrow = element('i', 'fa fa-long-arrow-right');
    return element('div', 'lcd-map-row').append(createBox(index, 'value'), arrow, createBox(index, 'text'), remove);
  };
  return {
    element: element('div', 'lcd-map').append(rows, add.addClass('red-ui-button-small').attr('title', t('hint.map'))),
    update() {
      const map = read();
      rows.children().slice(map.length).remove();
      for (let n = rows.children().length; n < map.length; n++) rows.append(createRow(n));
      map.forEach((entry, index) => {
        for (const box of rows.children().eq(index).children<HTMLInputElement>('input')) {
          const text = toText(entry[box.name]);
          if (box.value !== text) box.value = text;
        }
      });
      add.prop('disabled', map.length >= LIMITS.mapEntries);
    },
  };
}
