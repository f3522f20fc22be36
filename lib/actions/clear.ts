import { BLANK } from '../scene/cell';
import { disown } from '../scene/mark';
import { blankPage, fillCells, moveCursor, unshiftPage } from '../scene/page';
import { type Action, type Drawing, FIELD, PAGE, paintPage, readRegion } from './action';

/** Columns without a row are blanked on every row. */
export const wipe: Drawing<typeof FIELD> = {
  schema: FIELD,
  prepare({ panel }, settings) {
    if (settings.has('row', 'column', 'width')) {
      const region = readRegion(settings, panel.grid, settings.has('row') ? 1 : undefined);
      return (pen) => fillCells({ ...pen, mark: disown(pen.mark) }, region, BLANK);
    }
    return (pen) => {
      blankPage(pen);
      moveCursor(pen.page, 0, 0);
      unshiftPage(pen.page);
    };
  },
};

const schema = { ...FIELD, ...PAGE };

/** A page that is not there is not made. */
export const clear: Action<typeof schema> = {
  schema,
  prepare(context, settings, input) {
    const [paint, name] = [wipe.prepare(context, settings, input), settings.page];
    return () => (context.scene.pages.byName.has(name) ? paintPage(context, name, paint) : {});
  },
};
