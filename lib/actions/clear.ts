import { BLANK } from '../scene/cell';
import { type Drawing, regionOf } from './command';

/** Columns without a row are blanked on every row. */
export const clear: Drawing = ({ screen }, settings) => {
  if (!['row', 'column', 'width'].some((name) => settings.has(name))) return (page) => page.clear();
  const region = regionOf(settings, screen.device.geometry, settings.has('row') ? 1 : undefined);
  return (page) => page.fill(region, BLANK);
};
