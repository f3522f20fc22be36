import { moveCursor } from '../scene/page';
import { stepCursor } from '../scene/typing';
import { flag, keyword, position } from '../settings/schema';
import { type Drawing, onPage } from './action';

const schema = {
  row: position('rows'),
  column: position('columns'),
  move: keyword(['left', 'right', 'home']),
  style: keyword(['off', 'underline', 'blink', 'both']),
  direction: keyword(['ltr', 'rtl']),
  autoShift: flag,
};

export const setCursor: Drawing<typeof schema> = {
  schema,
  prepare:
    (_, { row, column, move, style, direction, autoShift }) =>
    (pen) => {
      const { page } = pen;
      const { cursor } = page;
      if (row !== undefined || column !== undefined) moveCursor(page, row ?? cursor.row, column ?? cursor.column);
      if (move === 'home') moveCursor(page, 0, 0);
      else if (move) stepCursor(pen, move === 'left' ? -1 : 1);
      if (style) {
        cursor.underline = style === 'underline' || style === 'both';
        cursor.blink = style === 'blink' || style === 'both';
      }
      if (direction) cursor.step = direction === 'ltr' ? 1 : -1;
      cursor.autoShift = autoShift ?? cursor.autoShift;
    },
};

export const cursor = onPage(setCursor);
