// The glass colour chosen for each display. It is only a way of looking, so it is kept in the browser and not the flow.
import { GLASS_COLORS, type GlassColor } from '../../../lib/preview/render';

const toKey = (displayId: string): string => `lcd-glass-${displayId}`;

/** Undefined until one is chosen: the glass then has its module's usual look. */
export const readGlassColor = (displayId: string): GlassColor | undefined =>
  GLASS_COLORS.find((color) => color === localStorage.getItem(toKey(displayId)));

export const setGlassColor = (displayId: string, color: string): void => localStorage.setItem(toKey(displayId), color);
