// An action is what one node does to a scene: a schema of its settings, and a change. All input is checked before the
// change is made, so a refusal changes nothing.
import type { Grid, Panel, Region } from '../panel/panel';
import type { Mark } from '../scene/mark';
import type { Choice } from '../scene/menu';
import type { Page, Pen } from '../scene/page';
import { ensurePage, MAIN_PAGE } from '../scene/pages';
import type { Scene } from '../scene/scene';
import { InputError } from '../settings/errors';
import {
  fingerprintSettings,
  flagOff,
  having,
  integer,
  parsed,
  position,
  readSettings,
  type Schema,
  shortText,
  type Values,
} from '../settings/schema';
import type { Source } from '../settings/source';

export interface ActionContext {
  scene: Scene;
  panel: Panel;
  /** Says who acts, and how new the message is. */
  mark: Mark;
  isSimulated: boolean;
}

/** What a message holds beside its settings. */
export interface Input {
  payload?: unknown;
  /** What an error calls the payload. */
  name?: string;
  topic?: unknown;
  /** The whole message, for a template. */
  data?: Source;
  /** Node-RED's environment variables. */
  env?: (name: string) => unknown;
}

export interface Effect {
  /** The page that it drew on, if it changed nothing else. */
  page?: Page;
  choice?: Choice;
  /** A menu's value that was set from outside. */
  assigned?: Choice;
}

export type Change = () => Effect;

interface Declaration<Declared extends Schema, Result> {
  schema: Declared;
  /** It spells no text, and its caller relies on its result at once: it does not wait for a font file. */
  isImmediate?: true;
  prepare(context: ActionContext, settings: Values<Declared>, input: Input): Result;
  /** Defaults that depend on other settings, and undefined for the settings that have no effect on what is drawn. */
  normalize?(settings: Values<Declared>, panel: Panel): Source;
}

/** One that is slow to decode gives a promise; of nothing, if it was dropped in a burst. */
export type Action<Declared extends Schema = Schema> = Declaration<Declared, Change | Promise<Change | undefined>>;

/** Input that has been checked, and can be drawn on any page without failing. */
export type Painter = (pen: Pen) => void;
export type Drawing<Declared extends Schema, Result = Painter> = Declaration<Declared, Result>;

export const toPageName = (name: string, value: unknown): string => shortText.parse(name, value).toLowerCase();

export const PAGE = { page: having(parsed(toPageName), { fallback: MAIN_PAGE }) };

export const FIELD = {
  row: position('rows'),
  column: having(position('columns'), { fallback: 0 }),
  width: integer({ min: 1 }),
};

/** Every node that reads settings from the message has it. */
export const MESSAGE = { ignoreMessageSettings: having(flagOff, { nodeOnly: true }) };

/** From `row` and `column` over `width` (to the row's end) and `height` rows, clipped to the glass. */
export function readRegion(settings: Values<typeof FIELD>, { rows, columns }: Grid, height = rows): Region {
  const [row, column] = [settings.row ?? 0, settings.column];
  return {
    row,
    column,
    width: Math.min(settings.width ?? columns, columns - column),
    height: Math.min(height, rows - row),
  };
}

/** Refuses settings that need dots, on a display that has only cells. */
export function requireDots<Name extends string>(
  { dots }: Panel,
  settings: { has(name: Name): boolean },
  names: readonly Name[],
  instead: string,
): void {
  const name = dots ? undefined : names.find((candidate) => settings.has(candidate));
  if (name) {
    throw new InputError(
      `${name} is for a graphic display, such as an OLED or the VFD: on a character LCD use ${instead}`,
    );
  }
}

/** Draws on the page of that name, which is made if need be. */
export function paintPage({ scene, panel, mark }: ActionContext, name: string, paint: Painter): Effect {
  const page = ensurePage(scene.pages, panel.grid, name);
  scene.pages.drawn.set(name, true);
  if (page.blankedBy <= mark.order) paint({ panel, page, mark, now: scene.now });
  return { page };
}

/** The action that puts a drawing on the page that its settings name. */
export function onPage<Declared extends Schema>(
  drawing: Drawing<Declared, Painter | Promise<Painter | undefined>>,
): Action<Declared & typeof PAGE> {
  return {
    ...(drawing as Pick<Action<Declared & typeof PAGE>, 'normalize'>),
    schema: { ...drawing.schema, ...PAGE },
    prepare(context, settings, input) {
      const name = (settings as Values<typeof PAGE>).page;
      const paint = drawing.prepare(context, settings, input);
      if (!(paint instanceof Promise)) return () => paintPage(context, name, paint);
      // The page is made now, so that clearing or removing it meanwhile leaves a trace.
      const { pages } = context.scene;
      paint.catch(() => undefined); // not left unhandled if the page is refused
      const page = ensurePage(pages, context.panel.grid, name);
      return paint.then(
        (late) => late && (() => (pages.byName.get(name) === page ? paintPage(context, name, late) : {})),
      );
    },
  };
}

/** For one drawing that is said in terms of another. */
export const prepareWith = <Declared extends Schema, Result>(
  drawing: Drawing<Declared, Result>,
  context: ActionContext,
  own: Source,
  input: Input = {},
): Result => drawing.prepare(context, readSettings(drawing.schema, { own, panel: context.panel }), input);

/** For `normalize`: settings that have no effect. */
export const leaveOut = (names: readonly string[] = []): Source =>
  Object.fromEntries(names.map((name) => [name, undefined]));

/** Equal for two nodes that would draw the same, whichever defaults they spell out. */
export function fingerprintAction<Declared extends Schema>(
  action: Action<Declared>,
  own: Source,
  panel: Panel,
): string {
  let overrides: Source | undefined;
  try {
    overrides = action.normalize?.(readSettings(action.schema, { own, panel }), panel);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return fingerprintSettings({ ...action.schema, ...MESSAGE }, own, panel, overrides);
}
