// A scene that was drawn for the parallel bus can be resumed on a serial line, where three byte values are commands.
import { pasteBitmap } from '../../panel/bitmap';
import type { Frame, Label } from '../../panel/frame';
import type { ShownLabel } from '../appearance';
import { hasReservedByte, isReserved } from './instructions';

const QUESTION_MARK = 0x3f;

const isSendable = ({ encoded }: Label): boolean => !hasReservedByte(encoded as ShownLabel);

function drawUnsendableLabels(graphics: Frame['graphics']): Frame['graphics'] {
  if (!graphics || graphics.labels.every(isSendable)) return graphics;
  const bitmap = { ...graphics.bitmap, dots: graphics.bitmap.dots.slice() };
  for (const label of graphics.labels) if (!isSendable(label)) pasteBitmap(bitmap, label.x, label.y, label.bitmap);
  return { bitmap, labels: graphics.labels.filter(isSendable) };
}

/** Such a label is drawn in our font. Such a raw code, whose dots are not known, becomes a question mark. */
export const avoidReservedBytes = (frame: Frame): Frame => ({
  ...frame,
  cells: frame.cells.map((row) => row.map((cell) => (isReserved(cell.code) ? { ...cell, code: QUESTION_MARK } : cell))),
  graphics: drawUnsendableLabels(frame.graphics),
});
