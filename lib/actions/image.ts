import { loadImage } from '../image/load';
import { onPage, PAGE } from './action';
import { IMAGE, placeImage, readBox } from './place-image';

/** A large picture is decoded off the event loop. */
export const image = onPage({
  schema: { ...IMAGE, ...PAGE },
  prepare({ panel, mark }, settings, { payload }) {
    const { x, y, width, height } = readBox(settings, panel);
    const { fit, dither, invert, threshold, page } = settings;
    const [lightDots, place] = [panel.dots?.lightDots ?? true, JSON.stringify([mark.owner, page, x, y, width, height])];
    const loaded = loadImage(payload, { width, height, fit, dither, invert, threshold, lightDots, place });
    if (!(loaded instanceof Promise)) return placeImage(panel, x, y, loaded);
    return loaded.then((bitmap) => bitmap && placeImage(panel, x, y, bitmap));
  },
  normalize: (settings, panel) => ({ ...readBox(settings, panel), row: undefined, column: undefined }),
});
