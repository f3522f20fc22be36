// The elements that are written: fixed text, a labelled value and a clock.
import type { Element } from '../../layout/elements';
import { findMapped, formatValue, isMissing, type ValueText } from '../../layout/reading';
import { BLANK } from '../../scene/cell';
import { formatClock } from '../../text/clock';
import { plainCells, wrap } from '../cell-line';
import {
  alignRun,
  drawScrolling,
  drawWhole,
  type ElementContext,
  type Look,
  markOverflow,
  openTypesetter,
  takeFitting,
} from './look';
import { drawBigDigits } from './widgets';

const BLINK = { periodMs: 1000, onMs: 600 };

export function viewText(context: ElementContext, element: Element<'text'>): Look {
  const { text = '', align, scroll } = element;
  const setter = openTypesetter(context, element);
  const whole = setter.toCells(text);
  if (scroll && setter.measure(whole) > setter.room) return drawScrolling(setter, whole, context);
  const columns = Math.max(1, Math.floor(setter.room / setter.pitch));
  const rows =
    setter.lines === 1
      ? [whole]
      : text
          .split(/\r\n?|\n/, setter.lines + 1)
          .flatMap((line) => wrap(plainCells(setter.toCells(line)), columns, setter.lines + 1))
          .map(({ cells }) => cells);
  const look = setter.draw(rows.slice(0, setter.lines).map((cells, line) => alignRun(setter, cells, align, line)));
  const isCut = rows.length > setter.lines || rows.some((cells) => setter.measure(cells) > setter.room);
  return { ...look, isCut: isCut || look.isCut };
}

/** A mapped text stands without the unit. */
function readValue({ reading }: ElementContext, element: Element<'value'>): ValueText & { isMapped?: true } {
  const mapped = reading && !reading.problem ? findMapped(element, reading.value) : undefined;
  const value =
    !reading || isMissing(reading.value) || (reading.value === '' && element.unit !== undefined)
      ? { text: element.placeholder, isNumber: false }
      : formatValue(reading.value, element);
  return mapped === undefined ? value : { text: mapped, isNumber: false, number: value.number, isMapped: true };
}

export function viewValue(context: ElementContext, element: Element<'value'>): Look {
  const { now, reading, lastReading } = context;
  const { low = -Infinity, high = Infinity } = element;
  const setter = openTypesetter(context, element);
  const { text, isNumber, number, isMapped } = readValue(context, element);
  // An entity's unit is wrong for a value that has been scaled.
  const unitText = isMapped ? '' : (element.unit ?? (element.factor === 1 ? lastReading?.unit : undefined) ?? '');
  const unit = setter.toCells(unitText);
  let value = [...setter.toCells(text), ...unit];

  const isCut = setter.measure(value) > setter.room;
  if (isCut && !isNumber) return drawScrolling(setter, value, context, reading?.changedAt);
  if (isCut) {
    const marks = markOverflow(setter, setter.room - setter.measure(unit));
    value = marks.length > 0 ? [...marks, ...unit] : markOverflow(setter);
  }
  const whole = setter.toCells(element.label ?? lastReading?.label ?? '');
  const label = takeFitting(setter, whole, setter.room - setter.measure([BLANK, ...value]));
  const runs = [{ cells: label, at: 0 }, alignRun(setter, value, whole.length > 0 ? 'right' : element.align)];

  const blinks = number !== undefined && (number < low || number > high);
  const phase = now % BLINK.periodMs;
  const isDark = blinks && phase >= BLINK.onMs;
  const look = setter.draw(isDark ? runs.slice(0, 1) : runs);
  const until = blinks ? now - phase + (isDark ? BLINK.periodMs : BLINK.onMs) : undefined;
  return { ...look, until, isCut: isCut || look.isCut };
}

export function viewClock(context: ElementContext, element: Element<'clock'>): Look {
  const { now, wallClock } = context;
  const { text, stepMs } = formatClock(wallClock, element);
  const look = element.big
    ? drawBigDigits(context, element, text)
    : drawWhole(openTypesetter(context, element), text, element.align);
  return { ...look, until: now + stepMs - (wallClock % stepMs) };
}
