// The glass colour chosen for each display. It is only a way of looking, so it is kept in the browser and not the flow.
import { GLASS_COLORS, type GlassColor } from '../../../lib/preview/render';

const keyOf = (displayId: string): string => `lcd-glass-${displayId}`;

export const glassColorOf = (displayId: string): GlassColor =>
  GLASS_COLORS.find((color) => color === localStorage.getItem(keyOf(displayId))) ?? GLASS_COLORS[0];

export const setGlassColor = (displayId: string, color: string): void => localStorage.setItem(keyOf(displayId), color);
