import { stepCursor } from '../scene/typing';
import type { Drawing } from './command';

export const cursor: Drawing = ({ screen }, settings) => {
  const { rows, columns } = screen.device.geometry;
  const [row, column] = [settings.position('row', rows), settings.position('column', columns)];
  const move = settings.keyword('move', ['left', 'right', 'home']);
  const style = settings.keyword('style', ['off', 'underline', 'blink', 'both']);
  const direction = settings.keyword('direction', ['ltr', 'rtl']);
  const autoShift = settings.boolean('autoShift');
  return (page) => {
    const { cursor } = page;
    if (row !== undefined || column !== undefined) page.moveCursor(row ?? cursor.row, column ?? cursor.column);
    if (move === 'home') page.moveCursor(0, 0);
    else if (move) stepCursor(page, move === 'left' ? -1 : 1);
    if (style) {
      cursor.underline = style === 'underline' || style === 'both';
      cursor.blink = style === 'blink' || style === 'both';
    }
    if (direction) cursor.step = direction === 'ltr' ? 1 : -1;
    cursor.autoShift = autoShift ?? cursor.autoShift;
  };
};
