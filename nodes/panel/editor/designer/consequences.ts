// What else changes with a setting, so that the element goes on looking right.
import { FONT_CELLS, isFontName } from '../../../../lib/fonts/table';
import type { Size } from '../../../../lib/panel/bitmap';
import type { Panel } from '../../../../lib/panel/panel';
import { SHADING } from '../../../../lib/settings/drawing';
import { readBoolean } from '../../../../lib/settings/values';
import { formatClock } from '../../../../lib/text/clock';
import { toText } from '../../../editor/saved';
import type { Draft } from '../drafts';
import { convertPicture, findOriginal } from './pictures';
import { type Box, findBox, keepOnGlass, measureIn, measureStep, readType, spellBox } from './places';

const PICTURE_SETTINGS = ['fit', ...Object.keys(SHADING)];
/** A day with long names and two digits everywhere. */
const WIDEST_TIME = Date.UTC(2000, 8, 27, 22, 22, 22);

const graphemes = new Intl.Segmenter();

function readWriting(draft: Draft): string {
  if (readType(draft) === 'text') return toText(draft.text);
  const format = toText(draft.format) || 'HH:mm';
  return formatClock(WIDEST_TIME, { format, locale: undefined, timeZone: 'UTC' }).text;
}

/** The size that just holds a text or a clock; of a value, only the height. */
function measureContent(draft: Draft, { unit }: Box, panel: Panel): Partial<Size> {
  const { cell, dots } = panel;
  const name = toText(draft.font);
  const font = dots && isFontName(name) ? FONT_CELLS[name] : cell;
  const step = measureStep(panel, unit);
  const height = Math.ceil(font.height / step.height);
  if (readType(draft) === 'value') return { height };
  const length = Math.max(1, [...graphemes.segment(readWriting(draft))].length);
  if (readType(draft) === 'clock' && readBoolean(draft.big)) {
    const big = dots
      ? { width: 17 * length, height: 32 }
      : { width: 3.4 * length * cell.width, height: 2 * cell.height };
    return { width: Math.ceil(big.width / step.width), height: Math.ceil(big.height / step.height) };
  }
  return { width: Math.ceil((length * font.width) / step.width), height };
}

/** A box that just held its content goes on doing so. One that the user has sized only grows for a taller font. */
function refit(before: Draft, after: Draft, panel: Panel): Draft {
  const box = findBox(before, panel);
  const [old, wanted] = [measureContent(before, box, panel), measureContent(after, box, panel)];
  if (old.width === wanted.width && old.height === wanted.height) return {};
  const room = measureIn(panel, box.unit).width - box.x;
  const isRestyled = old.height !== wanted.height;
  const isSnug = box.width === Math.min(old.width ?? 0, room);
  const width = isSnug ? (wanted.width ?? box.width) : Math.max(box.width, isRestyled ? (wanted.width ?? 0) : 0);
  const height = box.height === old.height ? (wanted.height ?? 1) : Math.max(box.height, wanted.height ?? 1);
  if (isRestyled) return spellBox(keepOnGlass({ ...box, width, height }, panel));
  return isSnug ? { width: Math.min(width, room) } : {};
}

function redrawPicture(before: Draft, after: Draft, panel: Panel): Draft {
  const [old, box] = [findBox(before, panel), findBox(after, panel)];
  const isResized = old.width !== box.width || old.height !== box.height;
  if (!isResized && PICTURE_SETTINGS.every((name) => before[name] === after[name])) return {};
  const pixels = findOriginal(before, panel);
  const picture = pixels && convertPicture(pixels, after, panel);
  return picture ? { picture } : {};
}

/** `changes`, and those that follow from them. */
export function addConsequences(before: Draft, changes: Draft, panel: Panel): Draft {
  const [type, after] = [readType(before), { ...before, ...changes }];
  if (type === 'image' && !('picture' in changes)) return { ...changes, ...redrawPicture(before, after, panel) };
  const isWritten = type === 'text' || type === 'clock' || type === 'value';
  return isWritten && !('width' in changes) ? { ...refit(before, after, panel), ...changes } : changes;
}
