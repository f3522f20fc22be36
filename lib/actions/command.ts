// A command is what one node does to a screen. It checks all of its input first, so a refusal changes nothing.
import type { Geometry } from '../drivers/geometry';
import type { Link } from '../drivers/link';
import { InputError } from '../settings/errors';
import type { Settings } from '../settings/settings';
import { MAIN_PAGE } from '../scene/book';
import type { Region } from '../scene/cell';
import type { Stale } from '../scene/live-field';
import type { Page } from '../scene/page';
import type { Screen } from '../scene/screen';

export interface Stage {
  screen: Screen;
  link: Link;
  isSimulated: boolean;
}

/** Returns the page that it drew on, if it changed nothing else. */
export type Command = (stage: Stage, settings: Settings, payload: unknown) => Page | undefined;

/** Input that has been checked, and can be drawn on any page without failing. */
export type Painter = (page: Page) => void;
export type Drawing = (stage: Stage, settings: Settings, payload: unknown) => Painter;

const LONGEST_TIME_S = 366 * 24 * 3600;

export const pageNameOf = (settings: Settings): string => settings.name('page')?.toLowerCase() ?? MAIN_PAGE;

/** The command that puts a drawing on the page that the settings name. */
export const onPage =
  (drawing: Drawing): Command =>
  (stage, settings, payload) => {
    const paint = drawing(stage, settings, payload);
    const page = stage.screen.book.edit(pageNameOf(settings));
    paint(page);
    return page;
  };

/** A setting in seconds, as milliseconds. */
export function durationOf(settings: Settings, name: string): number | undefined {
  const seconds = settings.number(name, { min: 0, max: LONGEST_TIME_S });
  return seconds === undefined ? undefined : seconds * 1000;
}

/** From `row` and `column` (1) over `width` (to the row's end) and `height` rows, clipped to the glass. */
export function regionOf(settings: Settings, { rows, columns }: Geometry, height = rows): Region {
  const row = settings.position('row', rows) ?? 0;
  const column = settings.position('column', columns) ?? 0;
  const width = Math.min(settings.integer('width', { min: 1 }) ?? columns, columns - column);
  return { row, column, width, height: Math.min(height, rows - row) };
}

export function staleOf(screen: Screen, settings: Settings): Stale | undefined {
  const afterMs = durationOf(settings, 'staleAfter');
  return afterMs ? { afterMs, placeholder: screen.cellsOf(settings.name('placeholder') ?? '--') } : undefined;
}

/** Refuses settings that only the VFD has. */
export function refuseOnLcd({ screen }: Stage, settings: Settings, names: readonly string[], instead: string): void {
  const name = screen.device.isVfd ? undefined : names.find((candidate) => settings.has(candidate));
  if (name) throw new InputError(`${name} is for the graphic VFD only: on a character LCD use ${instead}`);
}
